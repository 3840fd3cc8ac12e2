import { type Block, type Problem, parseProblem, parseSettings, type Settings } from '@paintloop/model';
import type { Transaction } from '../../platform/database/client.ts';
import { withoutNulls } from '../../platform/input/optional.ts';
import { refuse, refuseArchived, within } from '../../platform/input/refuse.ts';
import { problemOfOrder, type RunSource, type SourcedProblem } from '../orders/order-problem.ts';
import type { RunDraft } from './create-run.ts';
import { loadRun, type StoredRun, validScheduleOf } from './stored-run.ts';

/** Settings as GraphQL gives them, with null for what was left blank. */
export type SentSettings = { weights?: object | null } | null | undefined;

export interface ProblemArgs {
  plantId: string;
  problem?: unknown;
  lineId?: string | null;
}

/** @throws InputError */
export function readSettings<T>(parse: (input: unknown) => T, sent: SentSettings): T {
  const weights = sent?.weights && withoutNulls(sent.weights);
  return within('settings', () => parse(withoutNulls({ ...sent, weights })));
}

/**
 * A problem that was sent whole is solved exactly as written: the catalogue plays no part.
 * @throws InputError
 */
export async function sentProblem(
  tx: Transaction,
  { plantId, problem, lineId }: ProblemArgs,
): Promise<SourcedProblem> {
  if (lineId) refuseArchived('lineId', await tx.line.findUniqueOrThrow({ where: { id: lineId } }));
  return { plantId, problem: parseProblem(problem), lineId };
}

/** The problem of an earlier run, with its links to the order and the rule set. */
export function problemOfRun(run: StoredRun): SourcedProblem {
  const { plantId, lineId, orderId, orderVersion, ruleSetVersionId } = run;
  return { plantId, problem: run.problem as Problem, lineId, orderId, orderVersion, ruleSetVersionId };
}

export async function draftFromOrder(
  tx: Transaction,
  args: { source: RunSource; settings?: SentSettings },
): Promise<RunDraft & { kind: 'SOLVE' }> {
  const settings = readSettings(parseSettings, args.settings);
  return { ...(await problemOfOrder(tx, args.source)), kind: 'SOLVE', settings };
}

export async function draftFromProblem(
  tx: Transaction,
  args: ProblemArgs & { settings?: SentSettings },
): Promise<RunDraft> {
  const settings = readSettings(parseSettings, args.settings);
  return { ...(await sentProblem(tx, args)), kind: 'SOLVE', settings };
}

export async function draftRerun(
  tx: Transaction,
  args: {
    parentId: string;
    settings?: SentSettings;
    fromBest?: boolean | null;
    fixtureChangeCost?: number | null;
  },
): Promise<RunDraft> {
  const parent = await loadRun(tx, args.parentId);
  const keepsSettings = parent.kind === 'SOLVE' && !args.settings;
  const sourced = problemOfRun(parent);
  return {
    ...sourced,
    problem: repriced(sourced.problem, args.fixtureChangeCost ?? undefined),
    kind: 'SOLVE',
    settings: keepsSettings ? (parent.settings as Settings) : readSettings(parseSettings, args.settings),
    startFrom: args.fromBest
      ? validScheduleOf('fromBest', parent).sequence
      : ((parent.startFrom as Block[] | null) ?? undefined),
    parentId: parent.id,
    derivation: 'RERUN',
  };
}

/** Keeping close to an earlier plan ranks above cost, so with it every price would give the same plan. */
function repriced(problem: Problem, fixtureChangeCost: number | undefined): Problem {
  if (fixtureChangeCost === undefined) return problem;
  if (problem.kind !== 'plan') {
    refuse('fixtureChangeCost', 'fixtureCostInSequence', {
      en: 'Only a plan has fixture changes.',
      zh: '只有多圈计划才需要换支架。',
    });
  }
  return parseProblem({ ...problem, fixtureChangeCost, keepCloseTo: undefined });
}
