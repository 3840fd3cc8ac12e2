import {
  blockPerSkid,
  type Conflict,
  countSkids,
  isPainted,
  lengthOf,
  loadedViolations,
  type PaintedBlock,
  type SequenceProblem,
  wordingOf,
} from '@paintloop/model';
import type { Answer } from '../../search/answer.ts';
import type { ConflictingRules, Explanation } from '../../search/conflict.ts';
import { run, type Scheduler } from '../../search/task.ts';
import { prepareTrial, withRules } from './minimal-rules.ts';
import { findObstacle } from './obstacle.ts';
import { explainDeadEnd, explainFrozen, explainTangle, explainTooFewSpacers } from './wording.ts';

/** Without a simple `cause`, the conflict points to where the closest attempt goes wrong. */
export function describeConflict(
  problem: SequenceProblem,
  conflicting: ConflictingRules,
  cause: Explanation | undefined,
  closest: Answer | undefined,
): Conflict {
  return conflicting.toConflict(cause ?? tangle(problem, conflicting.rules, closest));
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
  return obstacle && explainTooFewSpacers(problem, classes, obstacle);
}

export function frozenBreach(problem: SequenceProblem): Explanation | undefined {
  const breach = loadedViolations(problem).find(({ rule }) => rule !== undefined);
  if (breach?.position === undefined) return undefined;
  return explainFrozen(wordingOf(breach), breach.position, itemsAt(problem, problem.frozen, breach.position));
}

function tangle(whole: SequenceProblem, rules: number[], closest: Answer | undefined): Explanation {
  const problem = withRules(whole, rules);
  if (!closest) return explainTangle(problem, undefined, []);
  const sequence = closest.sequence.filter(isPainted);
  const conflicting = new Set<number | undefined>(rules);
  const breach = closest.evaluation.violations.find(({ rule }) => conflicting.has(rule));
  if (!breach) throw new Error('A sequence keeps rules that were proven to conflict.');
  return explainTangle(problem, wordingOf(breach), itemsAt(problem, sequence, breach.position ?? 0));
}

/** The items of the skid at a position and of the one ahead of it. */
function itemsAt(problem: SequenceProblem, sequence: PaintedBlock[], position: number): number[] {
  const wraps = problem.line.topology === 'ring' && countSkids(sequence) === lengthOf(problem);
  const skids = blockPerSkid(sequence);
  const ahead = position > 0 || wraps ? skids.at(position - 1) : undefined;
  return [...new Set([ahead?.item ?? [], skids[position].item].flat())].sort((a, b) => a - b);
}
