import {
  type DemandedRow,
  type OpenRow,
  type OrderRow,
  openRows,
  type Problem,
  rowOfItem,
  type Tally,
} from '@paintloop/model';
import type { Transaction } from '../../platform/database/client.ts';
import type { Line, Order } from '../../platform/database/generated/client.ts';
import { loadDictionary, respelt } from '../catalogue/dictionary.ts';
import type { LineState } from '../line-log/line-state.ts';
import { type Pass, passesOnLine } from '../line-log/passes.ts';
import { rowsBetween } from '../line-log/rows-between.ts';
import { fullLoadsOn } from '../line-log/run-list.ts';

/** An order, or the items of a sent problem in place of one, set against what the line has done. */
export interface OrderOnLine {
  order: Order | undefined;
  /** The problem that stands in for an order. */
  sent: Problem | undefined;
  kind: Problem['kind'];
  laps: number | null;
  /** The position from which its parts count. Undefined until it has been current. */
  beganAt: number | undefined;
  /** Names are as the catalogue spells them today. */
  rows: OpenRow[];
}

/**
 * The orders that are open on a line, oldest first, and then those of `alsoOrderIds` that are new to it.
 * The skids from the line's position up to `listedTo` count as listed. If it is behind the line, those since count as not loaded.
 */
export async function ordersOnLine(
  tx: Transaction,
  line: Line,
  listedTo: number,
  alsoOrderIds: readonly (string | null)[] = [],
): Promise<OrderOnLine[]> {
  const also = [...new Set(alsoOrderIds)];
  const orders = await ordersOfPasses(tx, line, await passesOnLine(tx, line, also), listedTo);
  return orders.filter((each) => isOpen(each) || (each.order && also.includes(each.order.id)));
}

/** The open orders of a line and those of `alsoOrderIds`, with what its lists have of them. */
export async function openOrdersOf(
  tx: Transaction,
  { line, current, queued }: LineState,
  alsoOrderIds?: string[],
): Promise<OrderOnLine[]> {
  // Only a list from the line goes on with what is open. Any other paints its order afresh.
  const goesOn = queued && (await tx.run.count({ where: { id: queued.runId, lineStart: { not: null } } }));
  return ordersOnLine(tx, line, (goesOn ? queued : current)?.ownTo ?? line.position, alsoOrderIds);
}

export async function ordersOfPasses(
  tx: Transaction,
  line: Line,
  passes: readonly Pass[],
  listedTo: number,
): Promise<OrderOnLine[]> {
  if (passes.length === 0) return [];
  const dictionary = await loadDictionary(tx, line.plantId);
  const fullLoadOf = await fullLoadsOn(tx, line);
  const isBehind = listedTo < line.position;
  const [from, to] = isBehind ? [listedTo, line.position] : [line.position, listedTo];

  const orders: OrderOnLine[] = [];
  for (const { orderId, runId, beganAt } of passes) {
    const { rows, ...demand } = orderId ? await orderedBy(tx, orderId) : await sentWith(tx, runId ?? '');
    const inSkids = demand.kind === 'sequence';
    const painting = { lineId: line.id, orderId };
    const loaded = await rowsBetween(tx, painting, beganAt ?? line.position, line.position, dictionary);
    const tallies: Tally[] = [
      ...loaded.map((row) => {
        // A skid that has lost any of its parts is open again.
        const skids =
          row.scrapped + row.missing > 0 ? Math.floor(row.good / fullLoadOf(row.category)) : row.skids;
        return inSkids ? { ...row, good: skids } : row;
      }),
      ...(await rowsBetween(tx, painting, from, to, dictionary)).map(
        ({ skids, good, scrapped, missing, ...names }) => {
          const quantity = inSkids ? skids : good + scrapped + missing;
          return isBehind ? { ...names, good: -quantity } : { ...names, listed: quantity };
        },
      ),
    ];
    const spelt = rows.map((row) => respelt(row, dictionary));
    orders.push({ ...demand, beganAt, rows: openRows(spelt, tallies) });
  }
  return orders;
}

type Demand = Omit<OrderOnLine, 'beganAt' | 'rows'> & { rows: DemandedRow[] };

async function orderedBy(tx: Transaction, id: string): Promise<Demand> {
  const order = await tx.order.findUniqueOrThrow({ where: { id } });
  const isPlan = order.kind === 'PLAN';
  const rows = order.items as OrderRow[];
  return {
    order,
    sent: undefined,
    kind: isPlan ? 'plan' : 'sequence',
    laps: isPlan ? order.laps : null,
    rows,
  };
}

async function sentWith(tx: Transaction, runId: string): Promise<Demand> {
  const run = await tx.run.findUniqueOrThrow({ where: { id: runId }, select: { problem: true } });
  const sent = run.problem as Problem;
  const laps = sent.kind === 'plan' ? sent.line.laps : null;
  return { order: undefined, sent, kind: sent.kind, laps, rows: sent.items.map(rowOfItem) };
}

export function isOpen({ rows }: OrderOnLine): boolean {
  return rows.some(({ open }) => open > 0);
}

/** What is open and on no list. */
export function unlistedOf({ open, listed }: OpenRow): number {
  return Math.max(0, open - listed);
}
