import {
  counted,
  describeItem,
  grouped,
  listOf,
  type PartCounts,
  type PlanOutcome,
  type PlanProblem,
  type Result,
} from '@paintloop/model';

const ITEMS_SHOWN = 20;

/** Milliseconds since 1970 as text. There is one when the line has a clock. */
export type ShowTime = (time: number) => string;

const COST_NAMES: Record<keyof PlanOutcome['costs'], string> = {
  changeover: 'colour changes',
  fixture: 'fixture changes',
  holding: 'early parts',
  late: 'late parts',
};

/** "12 parts short" and so on, for each count that is not 0. */
export function partsAmiss(counts: PartCounts): string[] {
  return (['short', 'late', 'waiting'] as const).flatMap((count) =>
    counts[count] > 0 ? `${counted(counts[count], 'part')} ${count}` : [],
  );
}

export function planVerdict({ totals, costs }: PlanOutcome, fixtureChanges: number): string[] {
  const parts = [...(totals.short === 0 ? ['Nothing short'] : []), ...partsAmiss(totals)];
  const lines = [`${parts.join(', ')}; ${counted(fixtureChanges, 'fixture change')}.`];
  if (costs.holding + costs.late === 0) return lines;
  const shares = (Object.keys(costs) as (keyof typeof costs)[]).flatMap((part) =>
    costs[part] > 0 ? `${costs[part]} for ${COST_NAMES[part]}` : [],
  );
  return [...lines, `The cost is ${listOf(shares).en}.`];
}

/** Why parts are short, then the items that are late or waiting. */
export function deliveryLines(
  problem: PlanProblem,
  { shortages = [] }: Result,
  { deliveries }: PlanOutcome,
  show: ShowTime | undefined,
): string[] {
  const linesFor = (count: 'late' | 'waiting'): string[] => {
    const lines = deliveries.flatMap((delivery, item) => {
      if (delivery[count] === 0) return [];
      const { due, dueLap, dueSkid } = problem.items[item];
      const what = `${counted(delivery[count], 'part')} of ${describeItem(problem, item).en}`;
      const place = dueSkid === undefined ? `in lap ${dueLap}` : `within ${counted(dueSkid, 'skid')}`;
      const when = due && show ? show(Date.parse(due)) : place;
      if (count === 'waiting') return `Waiting: ${what}, not due until after this plan (${when}).`;
      const off =
        show && delivery.lastOffAt !== undefined ? `; the last comes off ${show(delivery.lastOffAt)}` : '';
      return `Late: ${what}, due ${when}${off}.`;
    });
    const hidden = lines.length - ITEMS_SHOWN;
    return hidden > 0 ? [...lines.slice(0, ITEMS_SHOWN), `… and ${grouped(hidden)} more ${count}.`] : lines;
  };
  const short = shortages.filter(({ item }) => deliveries[item].short > 0).map(({ message }) => message);
  return [...short, ...linesFor('late'), ...linesFor('waiting')];
}
