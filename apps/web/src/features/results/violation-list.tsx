import { localise, type Problem, type Violation } from '@paintloop/model';
import { CircleX } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { usePlaceName } from './use-place-name.ts';

const MOST_LISTED = 50;

interface ViolationListProps {
  problem: Problem;
  violations: readonly Violation[];
  onPick: (position: number) => void;
}

export function ViolationList({ problem, violations, onPick }: ViolationListProps): ReactElement {
  const t = useTranslations('results');
  const locale = useLocale();
  const placeName = usePlaceName(problem.kind === 'plan' ? problem.line.skidsPerLap : undefined);
  return (
    <ul className="flex max-h-110 flex-col gap-2 overflow-y-auto p-0.5">
      {violations.slice(0, MOST_LISTED).map(({ position, ...violation }) => (
        <li key={[violation.code, position, violation.rule, violation.item].join()} className="flex gap-2">
          <CircleX className="mt-0.5 size-4 shrink-0 text-danger" />
          <p className="wrap-anywhere">
            {position !== undefined && (
              <button
                type="button"
                onClick={() => onPick(position)}
                className="mr-1.5 font-medium text-accent underline decoration-accent/40 underline-offset-2"
              >
                {placeName(position)}
              </button>
            )}
            {localise(violation, locale)}
          </p>
        </li>
      ))}
      {violations.length > MOST_LISTED && (
        <li className="text-muted">{t('andMore', { count: violations.length - MOST_LISTED })}</li>
      )}
    </ul>
  );
}
