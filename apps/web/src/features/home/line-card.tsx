import { ArrowRight, Monitor } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { usePlant } from '../../shell/plant.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { RowLink } from '../../ui/link.tsx';
import { LineAlerts, lineAlertsFragment } from '../line-day/line-alerts.tsx';
import { NoList, ReleasedList, releasedListFragment } from '../line-day/released-list.tsx';
import { ReleaseStateBadge } from '../runs/release-badge.tsx';
import { runPage, useRunName } from '../runs/run-name.ts';
import { LineProgress } from '../station/line-progress.tsx';

export const lineCardFragment = graphql(
  `
    fragment LineCard on Line {
      id
      name
      currentRelease {
        ...ReleasedList
      }
      queuedRelease {
        run {
          id
          number
          name
        }
      }
      ...LineAlerts
    }
  `,
  [releasedListFragment, lineAlertsFragment],
);

export function LineCard(props: { line: FragmentOf<typeof lineCardFragment> }): ReactElement {
  const t = useTranslations();
  const { path } = usePlant();
  const runName = useRunName();
  const line = readFragment(lineCardFragment, props.line);
  const { id, currentRelease: current, queuedRelease: queued } = line;
  return (
    <Card
      title={line.name}
      actions={
        <>
          {current && (
            <ButtonLink icon={Monitor} href={path(`lines/${id}/station`)}>
              {t('station.title')}
            </ButtonLink>
          )}
          <ButtonLink icon={ArrowRight} href={path(`lines/${id}`)}>
            {t('lineDay.open')}
          </ButtonLink>
        </>
      }
    >
      {current ? (
        <div className="flex flex-col gap-3">
          <LineProgress lineId={id} />
          <ReleasedList release={current} />
          {queued && (
            <p className="wrap-anywhere">
              <ReleaseStateBadge state="QUEUED" />{' '}
              <RowLink href={path(runPage(queued.run))}>{runName(queued.run)}</RowLink>
            </p>
          )}
          <LineAlerts line={line} />
        </div>
      ) : (
        <NoList>{t('lineDay.list.nothingReleased')}</NoList>
      )}
    </Card>
  );
}
