import type { Transaction } from '../../platform/database/client.ts';
import type { Line, Order, Release } from '../../platform/database/generated/client.ts';
import { refuse, refuseArchived } from '../../platform/input/refuse.ts';
import { lineStateOf } from '../line-log/line-state.ts';
import { ordersOf } from '../line-log/run-list.ts';
import { loadRun, type StoredRun } from '../runs/stored-run.ts';
import { type OrderOnLine, ordersOnLine, unlistedOf } from './open-orders.ts';

export interface FromLineSource {
  lineId: string;
  when?: 'NOW' | 'AFTER_CURRENT' | null;
  addOrderIds?: string[] | null;
  leaveOutOrderIds?: string[] | null;
  /** Null asks for none. */
  ruleSetId?: string | null;
  frozenSkids?: number | null;
  laps?: number | null;
  changeLittle?: boolean | null;
  fixtureChangeCost?: number | null;
}

/** The position at which a plan begins, and the list that the line is on. */
export interface Outset {
  line: Line;
  start: number;
  current: (Release & { run: StoredRun }) | undefined;
  queued: Release | undefined;
  /** Whether it takes the place of skids of that list. */
  isReplan: boolean;
}

/** @throws InputError */
export async function outsetOf(tx: Transaction, { lineId, when }: FromLineSource): Promise<Outset> {
  const { line, current: release, queued } = await lineStateOf(tx, lineId);
  refuseArchived('lineId', line);
  const current = release && { ...release, run: await loadRun(tx, release.runId) };
  const end = Math.max(line.position, current ? current.startsAt + current.skids : 0);
  const start = when === 'AFTER_CURRENT' ? end : line.position;
  return { line, start, current, queued, isReplan: start < end };
}

/**
 * The orders with parts to plan, and those that were added in vain.
 * @throws InputError when there are none
 */
export async function chosenOrders(
  tx: Transaction,
  { line, start, queued, isReplan }: Outset,
  { addOrderIds, leaveOutOrderIds }: FromLineSource,
): Promise<{ orders: OrderOnLine[]; finished: Order[] }> {
  const [added, leftOut] = [new Set(addOrderIds), new Set(leaveOutOrderIds)];
  // What is planned in place of the queued list keeps that list's orders.
  const replaced = queued && !isReplan ? ordersOf(await loadRun(tx, queued.runId)) : [];
  const orders: OrderOnLine[] = [];
  const finished: Order[] = [];
  for (const candidate of await ordersOnLine(tx, line, start, [...added, ...replaced])) {
    const { order, rows } = candidate;
    if (order && leftOut.has(order.id)) continue;
    const isAdded = order && added.has(order.id);
    if (isAdded) refuseArchived('addOrderIds', order);
    if (!order?.archivedAt && rows.some((row) => unlistedOf(row) > 0)) orders.push(candidate);
    else if (isAdded) finished.push(order);
  }
  if (orders.length > 0) return { orders, finished };
  const stop = isReplan
    ? { en: ', or have the station stop loading', zh: '，或让上件工位停止上线' }
    : { en: '', zh: '' };
  return refuse('addOrderIds', 'nothingOpen', {
    en: `${line.name} has nothing left to paint from there on. Add an order that has open parts${stop.en}.`,
    zh: `${line.name}在此之后没有待喷涂的零件。请添加仍有未完成零件的订单${stop.zh}。`,
  });
}

/** The order that the run is filed under: that of the list which it goes on with, or else the first that is new. */
export function leadingOrder({ current, isReplan }: Outset, orders: OrderOnLine[]): Order | undefined {
  const leader = orders.find(({ order, beganAt }) =>
    isReplan ? order && order.id === current?.run.orderId : beganAt === undefined,
  );
  return (leader ?? orders.findLast(({ order }) => order))?.order;
}
