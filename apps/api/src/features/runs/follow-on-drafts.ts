import { isDeepStrictEqual } from 'node:util';
import {
  isRing,
  nextShift,
  type Problem,
  type ProblemInput,
  parseProblem,
  parseSettings,
  RULE_SUBJECTS,
  replan,
} from '@paintloop/model';
import { type Dictionary, respell, type Speller } from '@paintloop/sheets';
import type { Transaction } from '../../platform/database/client.ts';
import { withoutUndefined } from '../../platform/input/optional.ts';
import { refuse } from '../../platform/input/refuse.ts';
import { loadDictionary } from '../catalogue/dictionary.ts';
import {
  type Circumstances,
  problemOfOrder,
  type RunSource,
  type SourcedProblem,
} from '../orders/order-problem.ts';
import type { RunDraft } from './create-run.ts';
import { problemOfRun, readSettings, type SentSettings } from './drafts.ts';
import { loadRun, type StoredRun, validScheduleOf } from './stored-run.ts';

/** What to solve after an earlier run: a stored order, a whole problem, or with neither the same again. */
interface FollowOnArgs {
  parentId: string;
  source?: RunSource | null;
  problem?: unknown;
  settings?: SentSettings;
}

export async function draftReplan(
  tx: Transaction,
  args: FollowOnArgs & { loadedSkids: number },
): Promise<RunDraft> {
  const settings = readSettings(parseSettings, args.settings);
  const parent = await loadRun(tx, args.parentId);
  const schedule = validScheduleOf('parentId', parent);
  const source = args.source && { ...(await circumstancesOf(tx, parent)), ...withoutUndefined(args.source) };
  const changed = await changedProblem(tx, parent, { ...args, source });
  const { problem, startFrom } = replan(schedule, {
    loadedSkids: args.loadedSkids,
    problem: changed.problem as ProblemInput,
  });
  return {
    ...changed,
    kind: 'SOLVE',
    problem,
    settings,
    startFrom,
    parentId: parent.id,
    derivation: 'REPLAN',
  };
}

export async function draftNextShift(tx: Transaction, args: FollowOnArgs): Promise<RunDraft> {
  const settings = readSettings(parseSettings, args.settings);
  const parent = await loadRun(tx, args.parentId);
  const schedule = validScheduleOf('parentId', parent);
  const source = args.source && { lineId: parent.lineId ?? undefined, ...withoutUndefined(args.source) };
  const next = await changedProblem(tx, parent, { ...args, source });
  // What was loaded in the last shift has been painted.
  const frozen = args.source || args.problem ? next.problem.frozen : [];
  const problem = nextShift(schedule, { ...next.problem, frozen } as ProblemInput);
  // Other items, sent as a problem, are another order rather than a change to the parent's.
  const orderId = next.orderVersion ? next.orderId : null;
  return {
    ...next,
    orderId,
    kind: 'SOLVE',
    problem,
    settings,
    parentId: parent.id,
    derivation: 'NEXT_SHIFT',
  };
}

/** A replan stays on the parent's line, behind the same skid and under the same rule set. */
async function circumstancesOf(tx: Transaction, parent: StoredRun): Promise<Circumstances> {
  const { problem, lineId, ruleSetVersionId: id } = problemOfRun(parent);
  const version = id
    ? await tx.ruleSetVersion.findUnique({ where: { id }, select: { ruleSetId: true } })
    : null;
  return {
    lineId: lineId ?? undefined,
    ruleSetId: version?.ruleSetId,
    topology: isRing(problem) ? 'RING' : 'OPEN',
    previous: problem.line.previous,
  };
}

async function changedProblem(
  tx: Transaction,
  parent: StoredRun,
  { source, problem }: FollowOnArgs,
): Promise<SourcedProblem> {
  const isSent = problem !== undefined && problem !== null;
  if (source && isSent) {
    refuse('problem', 'sourceAndProblem', {
      en: 'Give source or problem, not both.',
      zh: 'source 和 problem 只能指定一个。',
    });
  }
  const before = problemOfRun(parent);
  if (!source && !isSent) return before;
  const changed = source ? await problemOfOrder(tx, source) : editedByHand(before, problem);
  if (!changed.orderId) return changed;
  const spell = spellingAs(before.problem, await loadDictionary(tx, parent.plantId));
  return { ...changed, problem: parseProblem(respell(changed.problem, spell)) };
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
