import {
  type Block,
  type Capacity,
  cutText,
  DEFAULT_PRICES,
  type Demand,
  demandAt,
  grouped,
  LIMITS,
  type LineTiming,
  type Message,
  message,
  type Problem,
  parseProblem,
  parseWith,
  problemFromLine,
  restOf,
  skidCountSchema,
  startTimeOf,
  timetableOf,
} from '@paintloop/model';
import { respell } from '@paintloop/sheets';
import { z } from 'zod';
import type { Transaction } from '../../platform/database/client.ts';
import type { Derivation, Line, Order, Release } from '../../platform/database/generated/client.ts';
import { refuse, refuseArchived } from '../../platform/input/refuse.ts';
import { loadDictionary } from '../catalogue/dictionary.ts';
import { lineStateOf } from '../line-log/line-state.ts';
import { ordersOf } from '../line-log/run-list.ts';
import { timingOf } from '../orders/order-clock.ts';
import { assembleProblem, fixturesOf, type SourcedProblem } from '../orders/order-problem.ts';
import { loadRun, type StoredRun, validScheduleOf } from '../runs/stored-run.ts';
import { pastAt, withFixturesOf } from './line-today.ts';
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

export interface PlanFromLine extends SourcedProblem {
  startFrom: Block[] | undefined;
  parentId: string | undefined;
  derivation: Derivation | undefined;
  lineStart: number;
  lineSkids: number;
  itemOrders: (string | null)[];
  /** Those that have parts in it. */
  orders: Order[];
  ruleSetId: string | null;
  firstNumber: number;
  notices: Message[];
}

export const MOST_ADDED_ORDERS = 100;

const sourceSchema = z.object({
  addOrderIds: z.array(z.string()).max(MOST_ADDED_ORDERS).nullish(),
  frozenSkids: z.int().min(0).max(LIMITS.skids).nullish(),
  laps: skidCountSchema.nullish(),
});

/** The position at which a plan begins, and the list that the line is on. */
interface Outset {
  line: Line;
  start: number;
  current: (Release & { run: StoredRun }) | undefined;
  /** Whether it takes the place of skids of that list. */
  isReplan: boolean;
}

/**
 * The problem of painting what is open on a line, from where it is or from the end of its current list.
 * @throws InputError
 */
export async function planFromLine(tx: Transaction, source: FromLineSource): Promise<PlanFromLine> {
  parseWith(sourceSchema, source);
  const { line, current: release, queued } = await lineStateOf(tx, source.lineId);
  refuseArchived('lineId', line);
  const current = release && { ...release, run: await loadRun(tx, release.runId) };
  const end = Math.max(line.position, current ? current.startsAt + current.skids : 0);
  const start = source.when === 'AFTER_CURRENT' ? end : line.position;
  const outset = { line, start, current, isReplan: start < end };

  // What is planned in place of the queued list keeps that list's orders.
  const replaced = queued && !outset.isReplan ? ordersOf(await loadRun(tx, queued.runId)) : [];
  const { orders, finished } = await chosenOrders(tx, outset, source, replaced);
  const isPlan = orders.some(({ kind }) => kind === 'plan');
  const demand = demandAt(
    orders.map(({ order, kind, laps, beganAt = start, rows }) => ({
      ...{ id: order?.id ?? null, kind, laps, skidsAgo: start - beganAt },
      rows: rows.map((each) => ({ ...each.row, quantity: unlistedOf(each) })),
    })),
    isPlan ? await capacityOf(tx, line, orders) : undefined,
  );
  const stored = orders.flatMap(({ order }) => order ?? []);
  const leading = leadingOrder(outset, orders);
  const { sourced, ruleSetId, lateCost } = await problemToday(tx, outset, source, orders, demand);

  const firstNumber = current && outset.isReplan ? current.firstNumber + start - current.startsAt : 1;
  const list = current &&
    outset.isReplan && { ...validScheduleOf('lineId', current.run), itemOrders: ordersOf(current.run) };
  const spell = await spellerOf(tx, line);
  const { problem, startFrom, notices } = problemFromLine(
    { problem: sourced.problem, itemOrders: demand.itemOrders },
    {
      past: await pastAt(tx, line, start, sourced.problem),
      rest: list
        ? restOf({ ...list, problem: spell(list.problem) }, start - current.startsAt, current.skids)
        : undefined,
      frozenSkids: source.frozenSkids ?? line.frozenSkids,
      changeLittle: source.changeLittle ?? false,
      ...{ firstNumber, lateCost },
    },
  );
  return {
    ...sourced,
    ...{ problem, ruleSetId, firstNumber, orders: stored, itemOrders: demand.itemOrders },
    orderId: leading?.id,
    orderVersion: leading?.version,
    startFrom: startFrom.length > 0 ? startFrom : undefined,
    parentId: current?.runId,
    derivation: current && (outset.isReplan ? 'REPLAN' : 'NEXT_SHIFT'),
    lineStart: start,
    lineSkids: demand.skids ?? 0,
    notices: [...unreported(outset, firstNumber), ...finished.map(alreadyPainted), ...notices],
  };
}

async function chosenOrders(
  tx: Transaction,
  { line, start }: Outset,
  { addOrderIds, leaveOutOrderIds }: FromLineSource,
  replaced: (string | null)[],
): Promise<{ orders: OrderOnLine[]; finished: Order[] }> {
  const [added, leftOut] = [new Set(addOrderIds), new Set(leaveOutOrderIds)];
  const also = [...new Set([...added, ...replaced.flatMap((id) => id ?? [])])];
  const orders: OrderOnLine[] = [];
  const finished: Order[] = [];
  for (const candidate of await ordersOnLine(tx, line, start, also)) {
    const { order, rows } = candidate;
    if (order && leftOut.has(order.id)) continue;
    const isAdded = order && added.has(order.id);
    if (isAdded) refuseArchived('addOrderIds', order);
    if (!order?.archivedAt && rows.some((row) => unlistedOf(row) > 0)) orders.push(candidate);
    else if (isAdded) finished.push(order);
  }
  if (orders.length > 0) return { orders, finished };
  return refuse('addOrderIds', 'nothingOpen', {
    en: `${line.name} has nothing left to paint from there on. Add an order that has open parts.`,
    zh: `${line.name}在此之后没有待喷涂的零件。请添加仍有未完成零件的订单。`,
  });
}

/** The order that the run is filed under: that of the list which it goes on with, or else the first that is new. */
function leadingOrder({ current, isReplan }: Outset, orders: OrderOnLine[]): Order | undefined {
  const leader = orders.find(({ order, beganAt }) =>
    isReplan ? order && order.id === current?.run.orderId : beganAt === undefined,
  );
  return (leader ?? orders.findLast(({ order }) => order))?.order;
}

/** A line without geometry is refused when the problem is assembled. */
async function capacityOf(tx: Transaction, line: Line, orders: OrderOnLine[]): Promise<Capacity> {
  const rows = orders.flatMap((order) => order.rows.map(({ row }) => row));
  const fixtures = new Map(
    (await fixturesOf(tx, line.plantId, line, rows)).map((each) => [each.category, each]),
  );
  return {
    skidsPerLap: line.skidsPerLap ?? 1,
    primerSkids: line.primerSkids,
    limitsOf(category) {
      const { stock = Infinity, partsPerSkid = line.partsPerSkid ?? 1 } = fixtures.get(category) ?? {};
      return { stock, partsPerSkid };
    },
  };
}

/** The demand under today's rules, prices, geometry, stocks and clock. */
async function problemToday(
  tx: Transaction,
  outset: Outset,
  source: FromLineSource,
  orders: OrderOnLine[],
  demand: Demand,
): Promise<{ sourced: SourcedProblem; ruleSetId: string | null; lateCost: number }> {
  const { line, current } = outset;
  const leading = leadingOrder(outset, orders);
  const { ruleSetId = await usualRuleSet(tx, outset, orders) } = source;
  const timing = await timingOf(tx, line);
  const sourced = await assembleProblem(
    tx,
    line.plantId,
    {
      name: leading?.name ?? cutText(current?.run.name ?? line.name, LIMITS.nameLength),
      kind: demand.laps === undefined ? 'SEQUENCE' : 'PLAN',
      items: demand.rows,
      laps: source.laps ?? demand.laps ?? null,
      start: timing ? startOf(timing, outset, orders) : null,
      lineId: line.id,
      ruleSetId,
    },
    { fixtureChangeCost: source.fixtureChangeCost },
  );
  const { ruleSetVersionId: id } = sourced;
  const { lateCost } = id
    ? await tx.ruleSetVersion.findUniqueOrThrow({ where: { id }, select: { lateCost: true } })
    : DEFAULT_PRICES;

  // A sent problem brought its own rules and fixtures, which hold until the plant has some.
  const ownRules = !id && source.ruleSetId === undefined && current && !current.run.ruleSetVersionId;
  const sent =
    orders.find((order) => order.sent)?.sent ?? (ownRules ? (current.run.problem as Problem) : undefined);
  if (!sent) return { sourced, ruleSetId, lateCost };
  const own = (await spellerOf(tx, line))(sent);
  const { problem } = sourced;
  const merged = parseProblem({
    ...problem,
    ...(ownRules && { rules: own.rules, changeover: own.changeover }),
    ...(problem.kind === 'plan' &&
      own.kind === 'plan' &&
      orders.some((order) => order.sent) && {
        fixtures: withFixturesOf(own, problem.fixtures),
        ...(ownRules && { fixtureChangeCost: source.fixtureChangeCost ?? own.fixtureChangeCost }),
      }),
  });
  return { sourced: { ...sourced, problem: merged }, ruleSetId, lateCost };
}

/** A replan stays under its list's rule set. A new list is under that of its order, if that has one. */
async function usualRuleSet(tx: Transaction, outset: Outset, orders: OrderOnLine[]): Promise<string | null> {
  const id = outset.current?.run.ruleSetVersionId;
  const ofList =
    id && (await tx.ruleSetVersion.findUnique({ where: { id }, select: { ruleSetId: true } }))?.ruleSetId;
  const ofOrder = leadingOrder(outset, orders)?.ruleSetId;
  const candidates = outset.isReplan ? [ofList, ofOrder] : [ofOrder, ofList];
  return [...candidates, ...orders.map(({ order }) => order?.ruleSetId)].find(Boolean) ?? null;
}

function startOf(
  timing: LineTiming,
  { line, start, current, isReplan }: Outset,
  orders: OrderOnLine[],
): string {
  const planned = current && timetableOf(current.run.problem as Problem);
  // A list that has not begun waits for its time. Where nobody reports, its times are all there is to go by.
  const isUnderWay = current?.lastReportAt && line.position > current.startsAt;
  const known = current?.lastReportAt || !planned ? line.position : start;
  const due = planned && !isUnderWay ? planned.loadedAt(known - current.startsAt) : 0;
  return startTimeOf(timing, {
    next: new Date(Math.max(due, Math.ceil(Date.now() / 1000) * 1000)).toISOString(),
    skidsAhead: start - known,
    orderStarts: isReplan
      ? []
      : orders.flatMap(({ order, beganAt }) => (beganAt === undefined && order?.start) || []),
  });
}

async function spellerOf(tx: Transaction, line: Line): Promise<(problem: Problem) => Problem> {
  const dictionary = await loadDictionary(tx, line.plantId);
  return (problem) => respell(problem, (subject, name) => dictionary[subject].spell(name));
}

function unreported({ line, current, isReplan }: Outset, firstNumber: number): Message[] {
  if (!isReplan || current?.lastReportAt) return [];
  return [
    message('nothingReported', {
      en: `No loading has been reported for the current list, so ${line.name} is taken to be at skid ${grouped(firstNumber)}. If it is further on, confirm that at the station first.`,
      zh: `当前清单尚无上线记录，因此按${line.name}位于第 ${grouped(firstNumber)} 个滑橇处理。如实际进度更靠后，请先在上件工位确认。`,
    }),
  ];
}

function alreadyPainted({ name }: Order): Message {
  return message('orderNotOpen', {
    en: `${name} has no open parts by then, so it adds nothing. To paint it again, add a copy.`,
    zh: `届时${name}已没有未完成的零件，因此不会排入。如需再次喷涂，请添加其副本。`,
  });
}
