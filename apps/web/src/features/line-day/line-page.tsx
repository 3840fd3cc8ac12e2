'use client';

import { Monitor, RefreshCw, SkipForward } from 'lucide-react';
import { useParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Badge } from '../../ui/badge.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { NotFoundState } from '../../ui/not-found-state.tsx';
import { PageHeader } from '../../ui/page-header.tsx';
import { fromLinePage, isUnfinished } from '../replan/from-line-address.ts';
import { ReleaseButton, releaseButtonFragment } from '../runs/view/release-button.tsx';
import { LineProgress } from '../station/line-progress.tsx';
import { FixturesOut, fixturesOutFragment } from './fixtures-out.tsx';
import { LineAlerts, lineAlertsFragment } from './line-alerts.tsx';
import { LineLog } from './line-log.tsx';
import { OpenDemand, openDemandFragment } from './open-demand.tsx';
import { NoList, ReleasedList, releasedListFragment } from './released-list.tsx';
import { WithdrawButton } from './withdraw-button.tsx';

const lineQuery = graphql(
  `
    query LineDay($id: ID!) {
      line(id: $id) {
        id
        name
        archivedAt
        plant {
          id
        }
        currentRelease {
          id
          run {
            number
          }
          skids
          loadedSkids
          ...ReleasedList
        }
        queuedRelease {
          id
          run {
            number
            ...ReleaseButton
          }
          ...ReleasedList
        }
        openDemand {
          open
        }
        ...LineAlerts
        ...OpenDemand
        ...FixturesOut
      }
    }
  `,
  [releasedListFragment, releaseButtonFragment, lineAlertsFragment, openDemandFragment, fixturesOutFragment],
);

export function LinePage(): ReactElement {
  const { lineId } = useParams<{ lineId: string }>();
  const plant = usePlant();
  return (
    <Loaded query={useData(lineQuery, { id: lineId }, { live: true })}>
      {({ line }) => (line?.plant.id === plant.id ? <LineDay line={line} /> : <NotFoundState />)}
    </Loaded>
  );
}

function LineDay({ line }: { line: NonNullable<ResultOf<typeof lineQuery>['line']> }): ReactElement {
  const t = useTranslations('lineDay');
  const words = useTranslations();
  const { path, canEdit } = usePlant();
  const { id, currentRelease: current, queuedRelease: queued } = line;
  const canPlan = canEdit && !line.archivedAt;
  const isRunning = isUnfinished(current);
  // With nothing to plan, no other run can take the place of the current list.
  const isUnwanted = isRunning && !queued && line.openDemand.length === 0;
  return (
    <>
      <PageHeader
        title={line.name}
        back={{ href: path('lines'), label: words('shell.sections.lines') }}
        badges={line.archivedAt && <Badge>{words('common.archived')}</Badge>}
        actions={
          <>
            <ButtonLink icon={Monitor} href={path(`lines/${id}/station`)}>
              {words('station.title')}
            </ButtonLink>
            {canPlan && isRunning && (
              <ButtonLink icon={RefreshCw} href={path(fromLinePage(id))}>
                {t('plan.NOW')}
              </ButtonLink>
            )}
            {canPlan && (
              <ButtonLink
                variant={isRunning ? 'secondary' : 'primary'}
                icon={SkipForward}
                href={path(fromLinePage(id, { when: 'AFTER_CURRENT' }))}
              >
                {t('plan.AFTER_CURRENT')}
              </ButtonLink>
            )}
          </>
        }
      />
      <LineAlerts line={line} />
      <div className="grid gap-4 lg:grid-cols-[3fr_2fr]">
        <Card
          title={t('list.current')}
          actions={
            current &&
            canPlan &&
            isUnwanted && <WithdrawButton key={current.id} release={current} list="current" />
          }
        >
          {current ? (
            <div className="flex flex-col gap-3">
              <LineProgress lineId={id} />
              <ReleasedList release={current} />
            </div>
          ) : (
            <NoList>{t('list.nothingReleased')}</NoList>
          )}
        </Card>
        <Card
          title={t('list.queued')}
          description={queued && t('list.queuedHint')}
          actions={
            queued &&
            canPlan && (
              <>
                <ReleaseButton run={queued.run} size="sm" />
                <WithdrawButton key={queued.id} release={queued} list="queued" />
              </>
            )
          }
        >
          {queued ? <ReleasedList release={queued} /> : <NoList>{t('list.nothingQueued')}</NoList>}
        </Card>
      </div>
      <OpenDemand line={line} />
      <div className="grid items-start gap-4 xl:grid-cols-[1fr_2fr]">
        <FixturesOut line={line} />
        <LineLog lineId={id} />
      </div>
    </>
  );
}
