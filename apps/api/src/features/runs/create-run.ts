import { assertSolvable, assertStudiable, SOLVER_VERSION } from '@paintloop/ga';
import { type Block, lastPainted, type Result, type Settings, type StudySettings } from '@paintloop/model';
import type { GraphQLResolveInfo } from 'graphql';
import type { Config } from '../../platform/config.ts';
import { type Context, transact } from '../../platform/context.ts';
import type { Transaction } from '../../platform/database/client.ts';
import type { Derivation, Prisma } from '../../platform/database/generated/client.ts';
import { wholeJson } from '../../platform/database/json-column.ts';
import { ROW_REF, type RowRef } from '../../platform/database/rows.ts';
import { inTransaction } from '../../platform/database/sql.ts';
import { notify } from '../../platform/events/notify.ts';
import { type Author, recordChange } from '../audit/record-change.ts';
import { inputFigures } from '../orders/input-figures.ts';
import type { SourcedProblem } from '../orders/order-problem.ts';
import { earlierRun, type RequestStamp, stampOf } from './idempotency.ts';
import { type LinePlace, placeColumns } from './line-place.ts';
import { addTickets } from './queue/tickets.ts';
import { partColumns, resultColumns } from './result-columns.ts';
import { assertRunAllowed } from './run-limits.ts';

type Work =
  | { kind: 'SOLVE'; settings: Settings; startFrom?: readonly Block[] }
  | { kind: 'STUDY'; settings: StudySettings }
  | { kind: 'MANUAL'; result: Result };

export type RunDraft = SourcedProblem & Work & LinePlace & { parentId?: string; derivation?: Derivation };

/** The arguments of a mutation that makes a run. One of the ids says in which plant. */
type StartArgs = { idempotencyKey?: string | null } & (
  | { plantId: string }
  | { parentId: string }
  | { source: { orderId: string } | { lineId: string } }
);

const ACTIONS = { SOLVE: 'run.started', STUDY: 'run.studyStarted', MANUAL: 'run.adjusted' } as const;

/**
 * The resolver of every mutation that makes a run. A repeated request gets its run before anything is
 * checked again, so it succeeds even when the order has changed or the queue has filled since.
 */
export function startingWith<Args extends StartArgs>(
  draftOf: (tx: Transaction, args: Args) => Promise<RunDraft>,
): (root: unknown, args: Args, context: Context, info: GraphQLResolveInfo) => Promise<RowRef> {
  return async (_root, args, context, info) => {
    const stamp = stampOf(info.fieldName, args);
    return transact(context, async (tx, author) => {
      const earlier = stamp && (await earlierRun(tx, await plantOf(tx, args), stamp));
      return earlier ?? createRun(tx, author, await draftOf(tx, args), context.services.config, stamp);
    });
  };
}

async function plantOf(tx: Transaction, args: StartArgs): Promise<string> {
  if ('plantId' in args) return args.plantId;
  const { plantId } =
    'parentId' in args
      ? await tx.run.findUniqueOrThrow({ where: { id: args.parentId }, select: ROW_REF })
      : 'orderId' in args.source
        ? await tx.order.findUniqueOrThrow({ where: { id: args.source.orderId }, select: ROW_REF })
        : await tx.line.findUniqueOrThrow({ where: { id: args.source.lineId }, select: ROW_REF });
  return plantId;
}

export async function createRun(
  tx: Transaction,
  author: Author,
  draft: RunDraft,
  { limits }: Config,
  stamp?: RequestStamp,
): Promise<RowRef> {
  const { plantId, kind, problem, lineId, orderId, orderVersion, ruleSetVersionId, parentId, derivation } =
    draft;
  if (draft.kind === 'SOLVE') assertSolvable(problem, draft.settings);
  if (draft.kind === 'STUDY') assertStudiable(problem, draft.settings);
  const figures = inputFigures(problem);
  // This locks the plant's row, so that numbers have no gaps and the queue is counted by one at a time.
  const { runCount: number } = await tx.plant.update({
    where: { id: plantId },
    data: { runCount: { increment: 1 } },
    select: { runCount: true },
  });
  if (draft.kind !== 'MANUAL') await assertRunAllowed(tx, limits, plantId, draft.settings.timeLimitSeconds);
  const run = await tx.run.create({
    data: {
      ...{ plantId, number, kind, lineId, orderId, orderVersion, ruleSetVersionId, parentId, derivation },
      ...(await placeColumns(tx, draft)),
      ...figures,
      ...workColumns(draft),
      ...stamp,
      name: problem.name || null,
      problemKind: problem.kind === 'plan' ? 'PLAN' : 'SEQUENCE',
      problem: wholeJson(problem),
      previousColour: lastPainted(problem.line)?.colour,
      solverVersion: SOLVER_VERSION,
      authorId: author.userId,
    },
    select: ROW_REF,
  });
  if (kind !== 'MANUAL') await addTickets(inTransaction(tx), kind, 1);
  await recordChange(tx, author, {
    plantId,
    action: ACTIONS[kind],
    subject: { type: 'Run', id: run.id, name: runLabel({ number, name: problem.name }) },
    after: { derivation },
  });
  await notify(tx, 'plant', plantId);
  return run;
}

function workColumns(
  work: RunDraft,
): Partial<Prisma.RunUncheckedCreateInput> & { settings: Prisma.InputJsonValue } {
  if (work.kind === 'SOLVE') return { settings: work.settings, startFrom: work.startFrom };
  if (work.kind === 'STUDY') return { settings: work.settings };
  const now = new Date();
  const { result } = work;
  return {
    settings: {},
    state: 'COMPLETED',
    result,
    ...resultColumns(result),
    ...partColumns(work.problem, result),
    createdAt: now,
    startedAt: now,
    finishedAt: now,
  };
}

/** How the audit trail names a run. */
export function runLabel({ number, name }: { number: number; name?: string | null }): string {
  return name ? `#${number} ${name}` : `#${number}`;
}
