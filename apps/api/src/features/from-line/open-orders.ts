import {
  type DemandedRow,
  isPainted,
  type OpenRow,
  type OrderRow,
  openRows,
  type Problem,
  rowOfItem,
  type Tally,
} from '@paintloop/model';
import type { Transaction } from '../../platform/database/client.ts';
import type { Line, Order } from '../../platform/database/generated/client.ts';
import { loadDictionary } from '../catalogue/dictionary.ts';
import { type OrderProgress, progressOnLine } from '../line-log/progress.ts';
import { fullLoadsOn } from '../line-log/run-list.ts';
import { blocksBetween } from '../line-log/stream.ts';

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
  alsoOrderIds: readonly string[] = [],
): Promise<OrderOnLine[]> {
  const begun = await progressOnLine(tx, line.id, alsoOrderIds);
  const fresh = [...new Set(alsoOrderIds)].filter((id) => !begun.some(({ orderId }) => orderId === id));
  if (begun.length + fresh.length === 0) return [];
  const dictionary = await loadDictionary(tx, line.plantId);
  const fullLoadOf = await fullLoadsOn(tx, line);
  const isBehind = listedTo < line.position;
  const [from, to] = isBehind ? [listedTo, line.position] : [line.position, listedTo];
  const between = (await blocksBetween(tx, line.id, from, to, dictionary)).filter(isPainted);

  const orders: OrderOnLine[] = [];
  const all: Partial<OrderProgress>[] = [...begun, ...fresh.map((orderId) => ({ orderId }))];
  for (const { orderId, runId, beganAt, rows: loaded = [] } of all) {
    const { rows, ...demand } = orderId ? await orderedBy(tx, orderId) : await sentWith(tx, runId ?? '');
    const inSkids = demand.kind === 'sequence';
    const tallies: Tally[] = [
      ...loaded.map((row) => {
        // A skid that has lost any of its parts is open again.
        const skids =
          row.scrapped + row.missing > 0 ? Math.floor(row.good / fullLoadOf(row.category)) : row.skids;
        return inSkids ? { ...row, good: skids } : row;
      }),
      ...between
        .filter((block) => block.orderId === orderId)
        .map((block) => {
          const quantity = block.skids * (inSkids ? 1 : block.load);
          return isBehind ? { ...block, good: -quantity } : { ...block, listed: quantity };
        }),
    ];
    const spelt = rows.map((row) => ({
      ...row,
      category: dictionary.category.spell(row.category),
      colour: dictionary.colour.spell(row.colour),
    }));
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

/** What is open and on no list. */
export function unlistedOf({ open, listed }: OpenRow): number {
  return Math.max(0, open - listed);
}
