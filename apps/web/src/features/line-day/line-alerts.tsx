import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { usePlant } from '../../shell/plant.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { Callout } from '../../ui/callout.tsx';
import { fromLinePage, isUnfinished } from '../replan/from-line-address.ts';

export const lineAlertsFragment = graphql(`
  fragment LineAlerts on Line {
    id
    currentRelease {
      skids
      loadedSkids
    }
    alerts {
      code
      message
    }
  }
`);

/** Parts that are merely on no list can wait for the next one. */
const CAN_WAIT = 'openNotListed';

/** What calls for a new plan, each with the way to it. */
export function LineAlerts({ line }: { line: FragmentOf<typeof lineAlertsFragment> }): ReactNode {
  const t = useTranslations('lineDay');
  const { canEdit, path } = usePlant();
  const { id, currentRelease, alerts } = readFragment(lineAlertsFragment, line);
  return alerts.map(({ code, message }) => {
    const when = code !== 'queuedListBroken' && isUnfinished(currentRelease) ? 'NOW' : 'AFTER_CURRENT';
    return (
      <Callout
        key={message}
        tone={code === CAN_WAIT ? 'warning' : 'danger'}
        actions={
          canEdit && (
            <ButtonLink size="sm" href={path(fromLinePage(id, { when }))}>
              {t(`plan.${when}`)}
            </ButtonLink>
          )
        }
      >
        {message}
      </Callout>
    );
  });
}
