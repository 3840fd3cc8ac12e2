import type { Problem, Result } from '@paintloop/model';
import { RefreshCw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { usePlant } from '../../../shell/plant.tsx';
import { ButtonLink } from '../../../ui/button.tsx';
import { Callout } from '../../../ui/callout.tsx';
import { setbackOf } from '../../replan/earlier-attempt.tsx';
import { useSkidsBefore } from '../../results/skid-numbers.ts';
import { usePlaceName } from '../../results/use-place-name.ts';

interface LineNoticesProps {
  problem: Problem;
  result: Result;
  /** The page that plans it again, within the plant. */
  planPage: string;
}

/** For a run from the line: the way back when it falls short, and how its skids are numbered. */
export function LineNotices({ problem, result, planPage }: LineNoticesProps): ReactElement {
  const t = useTranslations('replan');
  const { canEdit, path } = usePlant();
  const before = useSkidsBefore();
  const placeName = usePlaceName(problem.kind === 'plan' ? problem.line.skidsPerLap : undefined);
  const setback = result.algorithm === 'manual' ? undefined : setbackOf(result);
  return (
    <>
      {canEdit && setback && (
        <Callout
          tone="warning"
          actions={
            <ButtonLink icon={RefreshCw} href={path(planPage)}>
              {t('attempt.again')}
            </ButtonLink>
          }
        >
          {t(`attempt.${setback}.advice`)}
        </Callout>
      )}
      {before > 0 && (
        <Callout tone="neutral">
          {t(`numbering.${problem.kind}`, { place: placeName(0), number: before + 1 })}
        </Callout>
      )}
    </>
  );
}
