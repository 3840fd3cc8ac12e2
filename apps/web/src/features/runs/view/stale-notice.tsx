import { Play } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { usePlant } from '../../../shell/plant.tsx';
import { ButtonLink } from '../../../ui/button.tsx';
import { Callout } from '../../../ui/callout.tsx';
import { linePageLike, type RunSources, startPageLike } from '../start/start-address.ts';

/** A result is true of the order and the rules as they were. Says so once either has moved on. */
export function StaleNotice({ run }: { run: RunSources }): ReactElement | null {
  const t = useTranslations('runs.stale');
  const plant = usePlant();
  const { order, orderVersion, ruleSetVersion: version } = run;
  const orderChanged = order && orderVersion !== null && orderVersion !== order.version;
  const rulesChanged = version && version.number !== version.ruleSet.version;
  if (!orderChanged && !rulesChanged) return null;
  const linePage = linePageLike(run);
  return (
    <Callout
      actions={
        plant.canEdit && (
          <ButtonLink href={plant.path(linePage ?? startPageLike(run))} icon={Play}>
            {t('solve')}
          </ButtonLink>
        )
      }
    >
      {t(orderChanged && rulesChanged ? 'both' : orderChanged ? 'order' : 'rules')}
    </Callout>
  );
}
