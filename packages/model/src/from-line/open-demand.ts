import { groupBy } from '../group-by.ts';
import { type Identified, identityOf } from '../replan/match-items.ts';
import type { OrderRow, PlanItem } from '../schema/order-row.ts';

/** A row of an order, or an item of a problem that stands in for one. */
export type DemandedRow = OrderRow & Pick<PlanItem, 'dueSkid'>;

/** In the unit of the order's rows. `listed` are on a list and not yet loaded. */
type Counts = Record<'good' | 'scrapped' | 'missing' | 'listed', number>;

/** What has become of the parts of one category, colour and reference. Those of one identity add up. */
export type Tally = Identified & Partial<Counts>;

export interface OpenRow extends Counts {
  row: DemandedRow;
  /** Ordered, less good. It includes `listed`. */
  open: number;
}

/**
 * Sets what the line has done against an order's rows. Rows of one identity are served earliest due
 * first, and the last of them takes what is over, as when an order has been cut below what is loaded.
 */
export function openRows(rows: readonly DemandedRow[], tallies: readonly Tally[]): OpenRow[] {
  const talliesOf = groupBy(tallies, identityOf);
  const result = rows.map((row) => ({
    row,
    good: 0,
    scrapped: 0,
    missing: 0,
    listed: 0,
    open: row.quantity,
  }));
  for (const [identity, twins] of groupBy(result, ({ row }) => identityOf(row))) {
    const total = (count: keyof Counts): number =>
      (talliesOf.get(identity) ?? []).reduce((sum, tally) => sum + (tally[count] ?? 0), 0);
    twins.sort((a, b) => byDue(a.row, b.row));
    const share = (count: 'good' | 'listed'): void => {
      let left = Math.max(0, total(count));
      for (const twin of twins) {
        twin[count] = twin === twins.at(-1) ? left : Math.min(left, twin.open);
        left -= twin[count];
      }
    };
    share('good');
    for (const twin of twins) twin.open = Math.max(0, twin.row.quantity - twin.good);
    share('listed');
    // Losses are shown on the row that they leave open.
    const loser = twins.find(({ open }) => open > 0) ?? twins[twins.length - 1];
    loser.scrapped = total('scrapped');
    loser.missing = total('missing');
  }
  return result;
}

/** Laps, then dates, then rows with neither. */
function byDue(a: DemandedRow, b: DemandedRow): number {
  const placeOf = ({ dueLap, dueSkid }: DemandedRow): number => dueSkid ?? dueLap ?? Number.MAX_SAFE_INTEGER;
  // A date alone means the end of its day.
  const timeOf = ({ due = '9' }: DemandedRow): string => (due.includes('T') ? due : `${due}T24`);
  return placeOf(a) - placeOf(b) || Number(timeOf(a) > timeOf(b)) - Number(timeOf(a) < timeOf(b));
}
