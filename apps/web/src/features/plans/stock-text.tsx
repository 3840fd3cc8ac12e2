import { type FixtureLimits, type PlanProblem, timetableOf } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { usePlaceName } from '../results/use-place-name.ts';

/** A category's opening stock, and under it each change with its place and time. */
export function StockText({
  problem,
  stock,
  changes,
}: { problem: PlanProblem } & Pick<FixtureLimits, 'stock' | 'changes'>): ReactElement {
  const t = useTranslations('plans.fixtures');
  const format = useFormat();
  const placeName = usePlaceName(problem.line.skidsPerLap);
  const timetable = changes.length > 0 ? timetableOf(problem) : undefined;
  return (
    <>
      {stock === Infinity ? t('unlimited') : format.number(stock)}
      {changes.map(({ fromSkid, stock: next }) => (
        <span key={fromSkid} className="block whitespace-nowrap text-muted text-xs">
          {t('change', { stock: next, place: placeName(fromSkid) })}
          {timetable && ` · ${format.weekdayTime(timetable.loadedAt(fromSkid))}`}
        </span>
      ))}
    </>
  );
}
