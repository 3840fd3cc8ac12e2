import { RefreshCw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { graphql } from '../../../graphql/graphql.ts';
import { useData } from '../../../graphql/use-data.ts';
import { usePlant } from '../../../shell/plant.tsx';
import { ButtonLink } from '../../../ui/button.tsx';
import { Callout } from '../../../ui/callout.tsx';
import { fromLinePage, isUnfinished } from '../../replan/from-line-address.ts';

const progressQuery = graphql(`
  query LineUnderWay($id: ID!) {
    line(id: $id) {
      name
      currentRelease {
        skids
        loadedSkids
        lastReportAt
        run {
          order {
            id
          }
        }
      }
    }
  }
`);

/** An ordinary run starts from an empty line, which one that is being loaded is not. */
export function MidListNotice({ lineId, orderId }: { lineId: string; orderId: string | null }): ReactNode {
  const t = useTranslations();
  const { path } = usePlant();
  const line = useData(progressQuery, { id: lineId }).data?.line;
  const current = line?.currentRelease;
  if (!current || (current.loadedSkids === 0 && !current.lastReportAt)) return null;
  const when = current.run.order?.id === orderId ? 'NOW' : 'AFTER_CURRENT';
  return (
    <Callout
      tone={isUnfinished(current) ? 'warning' : 'info'}
      actions={
        <ButtonLink icon={RefreshCw} href={path(fromLinePage(lineId, { when, order: orderId }))}>
          {t('replan.title')}
        </ButtonLink>
      }
    >
      {t(isUnfinished(current) ? 'runs.start.midList' : 'runs.start.afterList', { line: line.name })}
    </Callout>
  );
}
