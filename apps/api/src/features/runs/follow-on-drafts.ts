import { isDeepStrictEqual } from 'node:util';
import {
  type Block,
  countSkids,
  isRing,
  nextShift,
  type Problem,
  type ProblemInput,
  parseProblem,
  parseSettings,
  RULE_SUBJECTS,
  replan,
  restOf,
  timetableOf,
  withStopsExtended,
} from '@paintloop/model';
import { type Dictionary, respell, type Speller } from '@paintloop/sheets';
import type { Transaction } from '../../platform/database/client.ts';
import { withoutUndefined } from '../../platform/input/optional.ts';
import { refuse } from '../../platform/input/refuse.ts';
import { loadDictionary } from '../catalogue/dictionary.ts';
import { timingOf } from '../orders/order-clock.ts';
import {
  type Circumstances,
  problemOfOrder,
  type RunSource,
  type SourcedProblem,
} from '../orders/order-problem.ts';
import type { RunDraft } from './create-run.ts';
import { problemOfRun, readSettings, type SentSettings } from './drafts.ts';
import type { LinePlace } from './line-place.ts';
import { type StockChange, withStockChanges, withStockChangesOf } from './stock-changes.ts';
import { listLengthOf, loadRun, ruleSetIdOf, type StoredRun, validScheduleOf } from './stored-run.ts';

/** What to solve after an earlier run: a stored order, a whole problem, or with neither the same again. */
interface FollowOnArgs {
  parentId: string;
  source?: RunSource | null;
  problem?: unknown;
  settings?: SentSettings;
}

export interface ReplanArgs extends FollowOnArgs {
  loadedSkids: number;
  stockChanges?: StockChange[] | null;
  changeLittle?: boolean | null;
}

export interface Assembled extends SourcedProblem, LinePlace {
  /** The parent's skids in the items of this problem, where names alone cannot tell which is which. */
  carried?: Block[];
}

/** Makes a problem of the order that a source names. */
type Assemble = (source: RunSource, parent: StoredRun) => Promise<Assembled>;

export async function draftReplan(tx: Transaction, args: ReplanArgs, assemble: Assemble): Promise<RunDraft> {
  const settings = readSettings(parseSettings, args.settings);
  const parent = await loadRun(tx, args.parentId);
  const schedule = validScheduleOf('parentId', parent);
  const source = args.source && {
    ...(await circumstancesOf(tx, parent, args.source)),
    ...withoutUndefined(args.source),
  };
  const { carried, ...changed } = await changedProblem(tx, parent, { ...args, source }, assemble);
  const { loadedSkids, stockChanges } = args;
  const stocked = stockChanges?.length
    ? withStockChanges(
        changed.problem,
        stockChanges,
        loadedSkids,
        spellingAs(schedule.problem, await loadDictionary(tx, parent.plantId)),
      )
    : changed.problem;
  const before = carried
    ? { problem: { ...schedule.problem, items: stocked.items } as Problem, sequence: carried }
    : schedule;
  const { problem, startFrom } = replan(before, {
    loadedSkids,
    problem: stocked,
    changeLittle: args.changeLittle ?? false,
  });
  return {
    ...changed,
    kind: 'SOLVE',
    problem: await withLineStops(tx, parent, changed, problem),
    settings,
    startFrom,
    parentId: parent.id,
    derivation: 'REPLAN',
  };
}

export async function draftNextShift(tx: Transaction, args: FollowOnArgs): Promise<RunDraft> {
  const settings = readSettings(parseSettings, args.settings);
  const parent = await loadRun(tx, args.parentId);
  const schedule = restOf(validScheduleOf('parentId', parent), 0, listLengthOf(parent));
  const freeAt = timetableOf(schedule.problem)?.loadedAt(countSkids(schedule.sequence));
  const freeFrom = freeAt === undefined ? undefined : new Date(freeAt).toISOString();
  const source = args.source && {
    lineId: parent.lineId ?? undefined,
    freeFrom,
    ...withoutUndefined(args.source),
  };
  const next = await changedProblem(tx, parent, { ...args, source });
  // What was loaded in the last shift has been painted.
  const frozen = args.source || args.problem ? next.problem.frozen : [];
  const problem = nextShift(schedule, { ...next.problem, frozen } as ProblemInput);
  // Other items, sent as a problem, are another order rather than a change to the parent's. So is a part of one.
  const orderId = next.orderVersion && (source || parent.lineStart === null) ? next.orderId : null;
  return {
    ...next,
    orderId,
    kind: 'SOLVE',
    problem: await withLineStops(tx, parent, next, problem),
    settings,
    parentId: parent.id,
    derivation: 'NEXT_SHIFT',
  };
}

/** A clock that came from the line's calendar reaches only as far as the parent needed. One that was sent stays as written. */
async function withLineStops(
  tx: Transaction,
  parent: StoredRun,
  { lineId, orderId, problem: sent }: SourcedProblem,
  problem: Problem,
): Promise<Problem> {
  const isParents =
    !sent.line.clock || isDeepStrictEqual(sent.line.clock, (parent.problem as Problem).line.clock);
  if (!lineId || !orderId || !isParents) return problem;
  const timing = await timingOf(tx, await tx.line.findUnique({ where: { id: lineId } }));
  return timing && problem.line.clock ? parseProblem(withStopsExtended(problem, timing)) : problem;
}

/** A replan stays on the parent's line, behind the same skids, from the same start and under the same rule set. */
async function circumstancesOf(
  tx: Transaction,
  parent: StoredRun,
  source: RunSource,
): Promise<Circumstances> {
  const { problem, lineId } = problemOfRun(parent);
  const { previous, loaded, clock } = problem.line;
  return {
    lineId: lineId ?? undefined,
    ruleSetId: await ruleSetIdOf(tx, parent),
    topology: isRing(problem) ? 'RING' : 'OPEN',
    // These two must agree, so whoever gives one is given neither.
    ...(source.previous === undefined && source.loaded === undefined && { previous, loaded }),
    start: clock?.start,
  };
}

async function changedProblem(
  tx: Transaction,
  parent: StoredRun,
  { source, problem }: FollowOnArgs,
  assemble: Assemble = (sent) => problemOfOrder(tx, sent),
): Promise<Assembled> {
  const isSent = problem !== undefined && problem !== null;
  if (source && isSent) {
    refuse('problem', 'sourceAndProblem', {
      en: 'Give source or problem, not both.',
      zh: 'source 和 problem 只能指定一个。',
    });
  }
  const before = problemOfRun(parent);
  if (!source && !isSent) return before;
  const changed = source ? await assemble(source, parent) : editedByHand(before, problem);
  if (!changed.orderId) return changed;
  const spell = spellingAs(before.problem, await loadDictionary(tx, parent.plantId));
  const spelt = parseProblem(respell(changed.problem, spell));
  return { ...changed, problem: source ? withStockChangesOf(before.problem, spelt) : spelt };
}

/** Links to versions are kept only while they are still true of the problem. */
function editedByHand(before: SourcedProblem, sent: unknown): SourcedProblem {
  const problem = parseProblem(sent);
  const kept = (part: 'items' | 'rules' | 'changeover'): boolean =>
    isDeepStrictEqual(problem[part], before.problem[part]);
  return {
    ...before,
    problem,
    orderVersion: kept('items') ? before.orderVersion : null,
    ruleSetVersionId: kept('rules') && kept('changeover') ? before.ruleSetVersionId : null,
  };
}

/** The skids on the line are matched by name, so the earlier run's spellings win over later renamings. */
function spellingAs({ items, line }: Problem, dictionary: Dictionary): Speller {
  const skids = line.previous ? [...items, line.previous] : items;
  const [colour, category] = RULE_SUBJECTS.map(
    (subject) => new Map(skids.map((skid) => [dictionary[subject].spell(skid[subject]), skid[subject]])),
  );
  return (subject, name) => {
    const listed = dictionary[subject].spell(name);
    return { colour, category }[subject].get(listed) ?? listed;
  };
}
