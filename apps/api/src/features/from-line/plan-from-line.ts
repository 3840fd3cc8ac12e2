import {
  type Block,
  countSkids,
  grouped,
  LIMITS,
  type List,
  type Message,
  message,
  paintedLengthOf,
  parseWith,
  problemFromLine,
  restOf,
  skidCountSchema,
} from '@paintloop/model';
import { z } from 'zod';
import type { Transaction } from '../../platform/database/client.ts';
import type { Derivation, Order } from '../../platform/database/generated/client.ts';
import { numberAt } from '../line-log/skid-number.ts';
import type { SourcedProblem } from '../orders/order-problem.ts';
import { pastAt } from './line-today.ts';
import { chosenOrders, type FromLineSource, leadingOrder, type Outset, outsetOf } from './outset.ts';
import { demandOf, listToday, problemToday } from './problem-today.ts';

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

/**
 * The problem of painting what is open on a line, from where it is or from the end of its current list.
 * @throws InputError
 */
export async function planFromLine(tx: Transaction, source: FromLineSource): Promise<PlanFromLine> {
  parseWith(sourceSchema, source);
  const outset = await outsetOf(tx, source);
  const { line, start, current, isReplan } = outset;
  const { orders, finished } = await chosenOrders(tx, outset, source);
  const rest = await restOfList(tx, outset);
  const frozenSkids = Math.min(source.frozenSkids ?? line.frozenSkids, countSkids(rest?.sequence ?? []));
  const demand = await demandOf(
    tx,
    outset,
    orders,
    rest && { skids: paintedLengthOf(rest.sequence), frozenSkids },
  );
  const { sourced, ruleSetId, lateCost } = await problemToday(tx, outset, source, orders, demand);

  const firstNumber = current && isReplan ? numberAt(current, start) : 1;
  const addedLaps = Math.max(0, (source.laps ?? 0) - (demand.laps ?? 0));
  const { problem, startFrom, itemOrders, notices } = problemFromLine(
    { problem: sourced.problem, itemOrders: demand.itemOrders },
    {
      past: await pastAt(tx, line, start, sourced.problem),
      end: demand.end && demand.end + addedLaps * (line.skidsPerLap ?? 0),
      changeLittle: source.changeLittle ?? false,
      ...{ rest, frozenSkids, firstNumber, lateCost },
    },
  );
  const leading = leadingOrder(outset, orders);
  return {
    ...sourced,
    ...{ problem, ruleSetId, firstNumber, itemOrders },
    orders: orders.flatMap(({ order }) => order ?? []),
    orderId: leading?.id,
    orderVersion: leading?.version,
    startFrom: startFrom.length > 0 ? startFrom : undefined,
    parentId: current?.runId,
    derivation: current && (isReplan ? 'REPLAN' : 'NEXT_SHIFT'),
    lineStart: start,
    lineSkids: demand.skids ?? 0,
    notices: [...unreported(outset, firstNumber), ...finished.map(alreadyPainted), ...notices],
  };
}

/** The skids that a replan takes the place of. */
async function restOfList(
  tx: Transaction,
  { line, start, current, isReplan }: Outset,
): Promise<List | undefined> {
  if (!current || !isReplan) return undefined;
  return restOf(await listToday(tx, line, current.run), start - current.startsAt, current.skids);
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
