import {
  compileProblem,
  evaluate,
  loadedViolations,
  type PlanProblem,
  weightedShortfallOf,
} from '@paintloop/model';
import { describe, expect, it } from 'vitest';
import { complete } from '../search/task.ts';
import { searchExactly } from './exact.ts';
import { Goal } from './goal.ts';
import { instanceOf } from './instance.ts';
import { blocksOf } from './layout.ts';
import { bruteForce } from './testing/brute-force.ts';
import { randomPlan, withFarRules, withFrozen } from './testing/random-plans.ts';

const TINY = {
  skidsPerLap: 2,
  laps: 3,
  partsPerSkid: 2,
  items: 3,
  colours: 2,
  categories: 2,
  fullness: 0.45,
};
const NO_PLAN = { shortfall: Infinity, moved: 0, cost: 0, fixtureChanges: 0, drift: 0 };
const breaksNothing = (start: PlanProblem) => loadedViolations(start).length === 0;

/** Every other plan starts with up to five frozen skids, and has a lap more. */
function planFor(seed: number): PlanProblem {
  const problem = withFarRules(randomPlan(seed, TINY), seed, 3);
  if (seed % 2) return problem;
  const longer = { ...problem, line: { ...problem.line, laps: problem.line.laps + 1 } };
  return withFrozen(longer, seed, 2 + (seed % 8) / 2, breaksNothing);
}

describe('tiny plans with spacing and shortest runs', () => {
  it('are decided by the exact search as by brute force', () => {
    let compared = 0;
    for (let seed = 0; seed < 200; seed++) {
      const problem = planFor(seed);
      if (!breaksNothing(problem)) continue;
      const best = bruteForce(problem);
      const goal = new Goal(instanceOf(problem, compileProblem(problem)));
      const { isComplete, better } = complete(searchExactly(goal, NO_PLAN, 1e6));
      expect([isComplete, Boolean(better)], problem.name).toEqual([true, Boolean(best)]);
      if (!better || !best) continue;
      const found = evaluate(problem, blocksOf(goal.instance, better));
      expect(found.violations, problem.name).toEqual([]);
      expect(weightedShortfallOf(found), problem.name).toBeCloseTo(weightedShortfallOf(best));
      expect(found.cost, problem.name).toBeCloseTo(best.cost);
      expect(found.fixtureChanges, problem.name).toBe(best.fixtureChanges);
      compared++;
    }
    expect(compared).toBeGreaterThan(100);
  });
});
