import {
  type Capacity,
  cutText,
  DEFAULT_PRICES,
  type Demand,
  demandAt,
  LIMITS,
  type LineTiming,
  type List,
  type Listed,
  type Problem,
  parseProblem,
  startTimeOf,
  timetableOf,
} from '@paintloop/model';
import { respell } from '@paintloop/sheets';
import type { Transaction } from '../../platform/database/client.ts';
import type { Line } from '../../platform/database/generated/client.ts';
import { loadSpeller } from '../catalogue/dictionary.ts';
import { ordersOf } from '../line-log/run-list.ts';
import { timingOf } from '../orders/order-clock.ts';
import { assembleProblem, fixturesOf, type SourcedProblem } from '../orders/order-problem.ts';
import { ruleSetIdOf, type StoredRun, validScheduleOf } from '../runs/stored-run.ts';
import { withFixturesOf } from './line-today.ts';
import { type OrderOnLine, unlistedOf } from './open-orders.ts';
import { type FromLineSource, leadingOrder, type Outset } from './outset.ts';

/** What is open of these orders and on no list before `start`, as the rows of one plan or sequence. */
export async function demandOf(
  tx: Transaction,
  { line, start }: Pick<Outset, 'line' | 'start'>,
  orders: OrderOnLine[],
  listed: Listed | undefined,
): Promise<Demand> {
  return demandAt(
    orders.map(({ order, kind, laps, beganAt = start, rows }) => ({
      ...{ id: order?.id ?? null, kind, laps, skidsAgo: start - beganAt },
      rows: rows.map((each) => ({ ...each.row, quantity: unlistedOf(each) })),
    })),
    orders.some(({ kind }) => kind === 'plan') ? await capacityOf(tx, line, orders) : undefined,
    listed,
  );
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
export async function problemToday(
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
  const lateCost = await lateCostOf(tx, sourced);

  // A sent problem brought its own rules and fixtures, which hold until the plant has some.
  const ownRules = !id && source.ruleSetId === undefined && current && !current.run.ruleSetVersionId;
  const sent =
    orders.find((order) => order.sent)?.sent ?? (ownRules ? (current.run.problem as Problem) : undefined);
  if (!sent) return { sourced, ruleSetId, lateCost };
  const own = respell(sent, await loadSpeller(tx, line.plantId));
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

export async function lateCostOf(tx: Transaction, { ruleSetVersionId: id }: SourcedProblem): Promise<number> {
  const prices = id
    ? await tx.ruleSetVersion.findUniqueOrThrow({ where: { id }, select: { lateCost: true } })
    : DEFAULT_PRICES;
  return prices.lateCost;
}

/** A replan stays under its list's rule set. A new list is under that of its order, if that has one. */
async function usualRuleSet(tx: Transaction, outset: Outset, orders: OrderOnLine[]): Promise<string | null> {
  const ofList = outset.current && (await ruleSetIdOf(tx, outset.current.run));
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

/** A run in the catalogue's names. */
export async function listToday(tx: Transaction, line: Line, run: StoredRun): Promise<List> {
  const { problem, sequence } = validScheduleOf('lineId', run);
  return {
    problem: respell(problem, await loadSpeller(tx, line.plantId)),
    sequence,
    itemOrders: ordersOf(run),
  };
}
