import { LIMITS } from '@paintloop/model';
import { countIn, type Kind, type Row } from './rows.ts';

/** What an order's line can carry. */
export interface Capacity {
  skidsPerLap: number | null;
  partsPerSkid: number | null;
  primerSkids: number;
  /** The catalogue's entry for a category, however that is spelt. */
  categoryOf: (name: string) => { partsPerSkid: number | null; fixtureStock: number | null } | undefined;
}

export function canPlan({ skidsPerLap, partsPerSkid }: Capacity): boolean {
  return skidsPerLap !== null && partsPerSkid !== null;
}

/**
 * The fewest laps that hold an order's parts with a primer for each colour, within the fixture
 * stocks and up to its last due lap. Undefined for a line that cannot have a plan.
 */
export function fittingLaps(
  items: readonly { category: string; colour: string; quantity: number; dueLap?: number | null }[],
  { skidsPerLap, partsPerSkid, primerSkids, categoryOf }: Capacity,
): number | undefined {
  if (skidsPerLap === null || partsPerSkid === null || items.length === 0) return undefined;
  const partsOf = new Map<ReturnType<typeof categoryOf>, number>();
  let skids = primerSkids * (new Set(items.map(({ colour }) => colour)).size - 1);
  for (const { category: name, quantity } of items) {
    const category = categoryOf(name);
    partsOf.set(category, (partsOf.get(category) ?? 0) + quantity);
    skids += Math.ceil(quantity / (category?.partsPerSkid ?? partsPerSkid));
  }
  const needs = [
    skids / skidsPerLap,
    ...[...partsOf].map(([category, parts]) => parts / (category?.fixtureStock || Infinity)),
    ...items.map(({ dueLap }) => dueLap ?? 0),
  ];
  return Math.min(Math.ceil(Math.max(...needs)), Math.max(1, Math.floor(LIMITS.skids / skidsPerLap)));
}

/**
 * The rows in the unit of an order of `kind`: skids are taken to be full, and parts are rounded up
 * to skids. Undefined when it is not known how many parts of some row go on a skid.
 */
export function convertRows(rows: readonly Row[], kind: Kind, capacity: Capacity): Row[] | undefined {
  const converted: Row[] = [];
  for (const row of rows) {
    const count = countIn(row.quantity);
    const perSkid = capacity.categoryOf(row.category)?.partsPerSkid ?? capacity.partsPerSkid;
    if (count === undefined) converted.push(row);
    else if (perSkid === null) return undefined;
    else
      converted.push({
        ...row,
        quantity: String(kind === 'PLAN' ? count * perSkid : Math.ceil(count / perSkid)),
      });
  }
  return converted;
}
