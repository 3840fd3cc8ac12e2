import {
  compileProblem,
  type Evaluation,
  evaluate,
  type Message,
  overloadWarnings,
  type PlanProblem,
} from '@paintloop/model';
import { complete } from '../../search/task.ts';
import { LowerBound } from '../bounds/lower-bound.ts';
import { searchExactly } from '../exact.ts';
import { Goal } from '../goal.ts';
import { instanceOf } from '../instance.ts';
import { blocksOf } from '../layout.ts';
import { leastShortfall } from '../shortages/least-shortfall.ts';
import { explainShortages } from '../shortages/shortages.ts';

/** The bound once all its work is done. */
export function finalBound(problem: PlanProblem): LowerBound {
  const bound = new LowerBound(problem, compileProblem(problem));
  const slowWork = complete(bound.begin());
  if (slowWork) complete(slowWork);
  return bound;
}

/** The best plan that the exact search finds within its budget, of those that leave no more short than this. */
export function bestExactly(
  problem: PlanProblem,
  shortfall = Infinity,
  budget = 20_000,
): Evaluation | undefined {
  const goal = new Goal(instanceOf(problem, compileProblem(problem)));
  const toBeat = { shortfall, moved: 0, cost: 1e9, fixtureChanges: 0, drift: 0 };
  const { better } = complete(searchExactly(goal, toBeat, budget));
  return better && evaluate(problem, blocksOf(goal.instance, better));
}

/** The warnings and proven shortages that say that not all that is due can be painted. */
export function claimsOf(problem: PlanProblem): (Message & { rules?: number[] })[] {
  const shortages = explainShortages(problem, compileProblem(problem), problem.frozen, 'partial');
  const warnings = overloadWarnings(problem).filter(({ code }) => code !== 'willBeLate');
  return [...shortages.filter(({ proven }) => proven), ...warnings];
}

export function shortfallByCounting(problem: PlanProblem): number {
  return complete(leastShortfall(instanceOf(problem, compileProblem(problem))));
}
