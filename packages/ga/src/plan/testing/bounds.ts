import { compileProblem, type PlanProblem } from '@paintloop/model';
import { complete } from '../../search/task.ts';
import { LowerBound } from '../bounds/lower-bound.ts';

/** The bound once all its work is done. */
export function finalBound(problem: PlanProblem): LowerBound {
  const bound = new LowerBound(problem, compileProblem(problem));
  const slowWork = complete(bound.begin());
  if (slowWork) complete(slowWork);
  return bound;
}
