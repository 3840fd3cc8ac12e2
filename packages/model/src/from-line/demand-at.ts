import { LIMITS } from '../limits.ts';
import { dueFrom } from './list.ts';
import type { DemandedRow } from './open-demand.ts';

/** What is left of an order. */
export interface OpenOrder {
  /** Null for the items of a run that has no order. */
  id: string | null;
  kind: 'sequence' | 'plan';
  /** Each with its open quantity, which may be 0. */
  rows: readonly DemandedRow[];
  laps: number | null;
  /** How many skids before the new plan's first its first lap began. */
  skidsAgo: number;
}

/** A line and its fixtures, as they are today. */
export interface Capacity {
  skidsPerLap: number;
  primerSkids: number;
  limitsOf(category: string): { partsPerSkid: number; stock: number };
}

export interface Demand {
  rows: DemandedRow[];
  itemOrders: (string | null)[];
  /** Of a plan. */
  laps?: number;
  /** Where the orders' laps end, which need not be where a lap of this plan does. */
  skids?: number;
  /** Where the day ends. Undefined if it may take all the laps. */
  end?: number;
}

/** In a replan, what the current list has from the plan's first skid on. */
export interface Listed {
  /** Up to its last painted skid. */
  skids: number;
  frozenSkids: number;
}

/** The open rows of several orders as one. With a capacity they are a plan's, in which an ordered skid is a full one. */
export function demandAt(orders: readonly OpenOrder[], capacity?: Capacity, listed?: Listed): Demand {
  const open = orders
    .map((order) => ({ ...order, rows: order.rows.filter(({ quantity }) => quantity > 0) }))
    .filter(({ rows }) => rows.length > 0);
  const itemOrders = open.flatMap(({ id, rows }) => rows.map(() => id));
  if (!capacity) return { rows: open.flatMap(({ rows }) => rows), itemOrders };

  const { skidsPerLap, limitsOf } = capacity;
  const rowsOf = ({ kind, rows, skidsAgo }: OpenOrder): DemandedRow[] =>
    rows.map((row) =>
      kind === 'plan'
        ? dueFrom(row, skidsAgo, skidsPerLap)
        : { ...row, quantity: row.quantity * limitsOf(row.category).partsPerSkid },
    );
  const rows = open.flatMap(rowsOf);
  const skids = Math.max(0, ...orders.map(({ laps, skidsAgo }) => (laps ?? 0) * skidsPerLap - skidsAgo));
  // Laps that a planner has added stay.
  const end = Math.max(skids, listed?.skids ?? 0);
  const lapless = open.filter(({ laps }) => laps === null).flatMap(rowsOf);
  const rush = listed ? rows.filter(isRush) : [];
  // What has to fit gets a lap to spare, for rules and the loaded ring.
  const roomFor = (due: DemandedRow[]): number =>
    due.length > 0 ? (listed?.frozenSkids ?? 0) / skidsPerLap + lapsNeeded(due, capacity) + 1 : 0;
  const laps = Math.max(end / skidsPerLap + lapsNeeded(lapless, capacity), roomFor(skids > 0 ? rush : rows));
  const most = Math.max(1, Math.floor(LIMITS.skids / skidsPerLap));
  return {
    rows,
    itemOrders,
    laps: Math.min(Math.ceil(laps), most),
    skids: Math.min(skids, most * skidsPerLap),
    end: skids > 0 && lapless.length === 0 ? end : undefined,
  };
}

/** A row that goes before others when not all fit. */
export function isRush({ rush, priority = 1 }: Pick<DemandedRow, 'rush' | 'priority'>): boolean {
  return rush === true || priority > 1;
}

/** By counting skids and fixtures. */
function lapsNeeded(rows: readonly DemandedRow[], { skidsPerLap, primerSkids, limitsOf }: Capacity): number {
  const parts = new Map<string, number>();
  let skids = 0;
  for (const { category, quantity } of rows) {
    parts.set(category, (parts.get(category) ?? 0) + quantity);
    skids += Math.ceil(quantity / limitsOf(category).partsPerSkid) + primerSkids;
  }
  const byStock = [...parts].map(([category, count]) => count / (limitsOf(category).stock || Infinity));
  return Math.max(skids / skidsPerLap, ...byStock);
}
