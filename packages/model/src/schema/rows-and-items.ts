import { dueInstant } from '../calendar/plant-time.ts';
import {
  type Item,
  isDated,
  type OrderRow,
  type PlanItem,
  planItemSchema,
  quantityOf,
  type SequenceItem,
  sequenceItemSchema,
  UNIT_OF,
} from './order-row.ts';
import type { Prices } from './prices.ts';
import type { Problem } from './problem.ts';

type ItemOf<Kind> = Kind extends 'plan' ? PlanItem : SequenceItem;

/** Takes only what an item of that kind has. */
export function itemOfRow<Kind extends Problem['kind']>(row: OrderRow, kind: Kind): ItemOf<Kind> {
  const values: Record<string, unknown> = { ...row, [UNIT_OF[kind]]: row.quantity };
  const keys = Object.keys((kind === 'plan' ? planItemSchema : sequenceItemSchema).shape);
  return Object.fromEntries(
    keys.flatMap((key) => (values[key] === undefined ? [] : [[key, values[key]]])),
  ) as never;
}

/** Puts the terms that its choices stand for into a row. Figures of the row's own come first. */
function priced({ mayBeLate, rush, ...row }: OrderRow, prices: Prices): OrderRow {
  // Without a date, a holding cost would only push the row to the end of the plan.
  const dated = isDated(row);
  return {
    ...row,
    lateCost: row.lateCost ?? (dated && mayBeLate ? prices.lateCost : undefined),
    holdingCost: row.holdingCost ?? (dated && prices.holdingCost > 0 ? prices.holdingCost : undefined),
    priority: row.priority ?? (rush ? prices.rushPriority : undefined),
  };
}

/** Rows as a problem has them: choices priced, and due dates made instants. Without a zone they have no dates. */
export function itemsOfRows<Kind extends Problem['kind']>(
  rows: readonly OrderRow[],
  kind: Kind,
  prices: Prices,
  timeZone: string | undefined,
): ItemOf<Kind>[] {
  // Thousands of rows share a few dates, and a time zone is slow to ask.
  const dues = new Set(rows.map(({ due }) => due));
  const instants = new Map([...dues].map((due) => [due, due && timeZone && dueInstant(due, timeZone)]));
  return rows.map((row) => itemOfRow(priced({ ...row, due: instants.get(row.due) }, prices), kind));
}

export function rowOfItem(item: Item): OrderRow {
  const { skids: _skids, parts: _parts, ...fields } = { skids: 0, parts: 0, ...item };
  return { ...fields, quantity: quantityOf(item) };
}
