import { countSkids, paintedLengthOf, problemFromLine } from '@paintloop/model';
import { type Transaction, takeTurn } from '../../platform/database/client.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { refuse, refuseArchived } from '../../platform/input/refuse.ts';
import { LimitError } from '../../platform/refusals.ts';
import { assembleProblem, problemOfOrder, type RunSource } from '../orders/order-problem.ts';
import { startingWith } from '../runs/create-run.ts';
import { type Assembled, draftReplan } from '../runs/follow-on-drafts.ts';
import { followOnArgs, parentArg, StockChangeInput, solveArgs } from '../runs/inputs.ts';
import { RunType } from '../runs/run-type.ts';
import type { StoredRun } from '../runs/stored-run.ts';
import { ordersOnLine } from './open-orders.ts';
import { demandOf, lateCostOf, listToday } from './problem-today.ts';

builder.mutationFields((t) => ({
  replanRun: t.field({
    type: RunType,
    access: 'PLANNER',
    description:
      'Queues a solve of a changed order behind the skids that are loaded, keeping to the old sequence where that costs nothing. Give the whole order, loaded parts included. `comparison` then shows what moved.',
    errors: { types: [LimitError] },
    args: {
      ...parentArg,
      loadedSkids: t.arg.int({
        required: true,
        description: "How many of the parent's skids are on the line.",
      }),
      stockChanges: t.arg({
        type: [StockChangeInput],
        description: 'For a plan: fixtures that break or come back.',
      }),
      changeLittle: t.arg.boolean({
        description: 'For a plan: move as few skids as possible, even at a higher cost.',
      }),
      ...followOnArgs,
      ...solveArgs,
    },
    resolve: startingWith((tx, args) =>
      draftReplan(tx, args, (source, parent) => problemBehind(tx, parent, source, args.loadedSkids)),
    ),
  }),
}));

/** A run from the line holds only what was open at its first skid, of one order or several, and so does its replan. */
async function problemBehind(
  tx: Transaction,
  parent: StoredRun,
  source: RunSource,
  loadedSkids: number,
): Promise<Assembled> {
  const { lineId, lineStart } = parent;
  if (lineStart === null || lineId === null) return problemOfOrder(tx, source);
  await takeTurn(tx, lineId);
  const line = await tx.line.findUniqueOrThrow({ where: { id: lineId } });
  const release = await tx.release.findFirst({ where: { runId: parent.id, state: { not: 'WITHDRAWN' } } });
  const start = release?.startsAt ?? lineStart;
  const rest = await listToday(tx, line, parent);
  const ids = new Set([...rest.itemOrders, source.orderId]);
  const orders = (await ordersOnLine(tx, line, start, [...ids])).filter(({ order }) =>
    ids.has(order?.id ?? null),
  );
  const own = orders.find(({ order }) => order?.id === source.orderId);
  if (!own?.order || (own.beganAt === undefined && !rest.itemOrders.includes(source.orderId))) {
    return refuse('source', 'plannedFromLine', {
      en: `Run ${parent.number} holds only what was open of its orders, so with another order parts could be painted twice. Plan from the line instead.`,
      zh: `第 ${parent.number} 次求解只包含其订单中未完成的部分，改按其他订单重排可能重复喷涂。请改为按产线现状排产。`,
    });
  }
  const { order } = own;
  refuseArchived('orderId', order);
  own.laps = source.laps ?? own.laps;

  const frozenSkids = Math.max(0, loadedSkids);
  const listed = { skids: Math.max(frozenSkids, paintedLengthOf(rest.sequence)), frozenSkids };
  const demand = await demandOf(tx, { line, start }, orders, listed);
  const content = { ...order, kind: parent.problemKind, items: demand.rows };
  const sourced = await assembleProblem(tx, line.plantId, content, { ...source, laps: demand.laps });
  const { problem, itemOrders, startFrom } = problemFromLine(
    { problem: sourced.problem, itemOrders: demand.itemOrders },
    { past: [], rest, frozenSkids, firstNumber: 1, end: demand.end, lateCost: await lateCostOf(tx, sourced) },
  );
  // Otherwise the loaded skids contradict the order, and the replan says how.
  const carried = countSkids(problem.frozen) === loadedSkids ? startFrom : undefined;
  return { ...sourced, problem, itemOrders, carried, orderId: order.id, orderVersion: order.version };
}
