import {
  blockPerSkid,
  type Conflict,
  countSkids,
  loadedViolations,
  message,
  type PaintedBlock,
  type SequenceProblem,
  type Violation,
  wordingOf,
} from '@paintloop/model';
import { run, type Scheduler } from '../../search/task.ts';
import { type ConflictingRules, prepareTrial, withRules } from './minimal-rules.ts';
import { findObstacle } from './obstacle.ts';
import {
  type Explanation,
  explainDeadEnd,
  explainFrozen,
  explainShortage,
  explainTangle,
  MAYBE_NEEDLESS,
} from './wording.ts';

export interface Attempt {
  sequence: PaintedBlock[];
  violations: Violation[];
}

/** Without a simple `cause`, the conflict points to where the closest attempt goes wrong. */
export function describeConflict(
  problem: SequenceProblem,
  { rules, isMinimal }: ConflictingRules,
  cause: Explanation | undefined,
  closest: Attempt | undefined,
): Conflict {
  const { code, wording, items } = cause ?? tangle(withRules(problem, rules), rules, closest);
  if (isMinimal) return { rules, items, ...message(code, wording) };
  const hedged = { en: wording.en + MAYBE_NEEDLESS.en, zh: wording.zh + MAYBE_NEEDLESS.zh };
  return { rules, items, ...message('conflictNotMinimal', hedged) };
}

/** Says why a problem that has only its conflicting rules is impossible, if there is one simple cause. */
export async function diagnose(
  problem: SequenceProblem,
  scheduler: Scheduler,
): Promise<Explanation | undefined> {
  const classes = (await run(prepareTrial(problem), scheduler))?.classes;
  if (!classes) return undefined;
  const { network, free } = classes;
  if (network.fixedFaults > 0 || free.every((skids) => skids === 0)) return frozenBreach(problem);
  const obstacle = await run(findObstacle(network), scheduler);
  if (obstacle?.kind === 'deadEnd') return explainDeadEnd(problem, classes, obstacle);
  return obstacle && explainShortage(problem, classes, obstacle);
}

export function frozenBreach(problem: SequenceProblem): Explanation | undefined {
  const breach = loadedViolations(problem).find(({ rule }) => rule !== undefined);
  if (breach?.position === undefined) return undefined;
  return explainFrozen(wordingOf(breach), breach.position, itemsAt(problem, problem.frozen, breach.position));
}

function tangle(problem: SequenceProblem, rules: number[], closest: Attempt | undefined): Explanation {
  if (!closest) return explainTangle(problem, undefined, []);
  const { sequence, violations } = closest;
  const conflicting = new Set<number | undefined>(rules);
  const breach = violations.find(({ rule }) => conflicting.has(rule));
  if (!breach) throw new Error('A sequence keeps rules that were proven to conflict.');
  return explainTangle(problem, wordingOf(breach), itemsAt(problem, sequence, breach.position ?? 0));
}

/** The items of the skid at a position and of the one ahead of it. */
function itemsAt(problem: SequenceProblem, sequence: PaintedBlock[], position: number): number[] {
  const wraps = problem.line.topology === 'ring' && countSkids(sequence) === countSkids(problem.items);
  const skids = blockPerSkid(sequence);
  const ahead = position > 0 || wraps ? skids.at(position - 1) : undefined;
  return [...new Set([ahead?.item ?? [], skids[position].item].flat())].sort((a, b) => a - b);
}
