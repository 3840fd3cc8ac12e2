import { countSkids, isRing } from '../blocks.ts';
import { evaluate } from '../evaluation/evaluate.ts';
import type { Problem } from '../schema/problem.ts';
import type { Violation } from '../schema/result.ts';

/** What the frozen skids break by themselves, whatever follows them. */
export function loadedViolations(problem: Problem): Violation[] {
  if (problem.frozen.length === 0) return [];
  // Until a ring is wholly loaded, nobody knows which skid will stand ahead of its first.
  const isUnclosed =
    problem.kind === 'sequence' && isRing(problem) && countSkids(problem.frozen) < countSkids(problem.items);
  const judged: Problem = isUnclosed ? { ...problem, line: { topology: 'open' } } : problem;
  return evaluate(judged, problem.frozen).violations.filter(
    ({ position }) => position !== undefined && !(isUnclosed && position === 0),
  );
}
