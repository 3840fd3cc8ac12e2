import { countSkids, isRing, lengthOf, paintedPerItem } from '../blocks.ts';
import { evaluateStart } from '../evaluation/evaluate.ts';
import { compileProblem } from '../rules/compile.ts';
import type { RuleSubject } from '../rules/rule-type.ts';
import type { Rest } from '../rules/track.ts';
import { quantityOf } from '../schema/order-row.ts';
import type { Problem } from '../schema/problem.ts';
import type { Violation } from '../schema/result.ts';

/**
 * What the frozen skids break by themselves, whatever follows them. A short run is not blamed while
 * it can still grow, or may turn out to be its value's only one.
 */
export function loadedViolations(problem: Problem): Violation[] {
  const { frozen } = problem;
  if (frozen.length === 0) return [];
  const hasRoom = countSkids(frozen) < lengthOf(problem);
  // Until a ring is wholly loaded, nobody knows which skid will stand ahead of its first.
  const closesRing = hasRoom && isRing(problem);
  const judged: Problem =
    closesRing && problem.kind === 'sequence' ? { ...problem, line: { topology: 'open' } } : problem;
  const painted = paintedPerItem(problem, frozen);
  const left = problem.items.filter((item, index) => hasRoom && painted[index] < quantityOf(item));
  const restOf = (subject: RuleSubject): Rest => ({
    names: new Set(left.map((item) => item[subject])),
    isCertain: problem.kind === 'sequence',
    closesRing,
  });
  const rest = { colour: restOf('colour'), category: restOf('category') };
  return evaluateStart(judged, frozen, compileProblem(judged), rest).violations.filter(
    ({ position, code }) =>
      position !== undefined && !(closesRing && position === 0 && code === 'forbiddenStep'),
  );
}
