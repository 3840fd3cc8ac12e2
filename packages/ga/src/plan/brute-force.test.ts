import { compileProblem, type PlanProblem, sliceBlocks } from '@paintloop/model';
import { describe, expect, it } from 'vitest';
import { complete } from '../search/task.ts';
import { lowerBounds } from './bounds/lower-bound.ts';
import { Decoder } from './decoder.ts';
import { searchExactly } from './exact.ts';
import { instanceOf } from './instance.ts';
import { scoreOf } from './layout.ts';
import { bruteForce } from './testing/brute-force.ts';
import { type PlanShape, randomPlan } from './testing/random-plans.ts';
import { solveChecked } from './testing/solve.ts';

const TINY = { skidsPerLap: 2, laps: 3, partsPerSkid: 2, items: 3, colours: 3, categories: 2, fullness: 0.4 };
const SMALL = {
  skidsPerLap: 3,
  laps: 4,
  partsPerSkid: 2,
  items: 4,
  colours: 3,
  categories: 2,
  fullness: 0.35,
};

/** Every third plan starts with frozen skids. */
async function planFor(seed: number, shape: PlanShape): Promise<PlanProblem> {
  const problem = randomPlan(seed, shape);
  if (seed % 3 > 0) return problem;
  const { sequence } = await solveChecked(problem, { generations: 0 });
  return { ...problem, frozen: sliceBlocks(sequence!, 0, 1 + (seed % 4)) };
}

describe('tiny plans', () => {
  it('are solved to the optimum that brute force finds, and proven', async () => {
    for (let seed = 0; seed < 120; seed++) {
      const problem = await planFor(seed, TINY);
      const { shortfall, cost, fixtureChanges } = bruteForce(problem);
      expect(await solveChecked(problem, { generations: 50 }), problem.name).toMatchObject({
        status: shortfall ? 'feasible' : 'optimal',
        shortfall,
        cost,
        fixtureChanges,
      });
    }
  });
});

describe('the lower bound', () => {
  it('never exceeds the best plan with nothing short, and mostly meets it', async () => {
    let [compared, met] = [0, 0];
    for (let seed = 0; seed < 200; seed++) {
      const problem = await planFor(seed, SMALL);
      const decoder = new Decoder(instanceOf(problem, compileProblem(problem)));
      const anyComplete = { shortfall: 0, cost: 1e9, fixtureChanges: 0, drift: 0 };
      const { better } = complete(searchExactly(decoder, anyComplete, 20_000));
      if (!better) continue;
      const { cost } = scoreOf(decoder.instance, better);
      const bounds = complete(lowerBounds(decoder.instance, decoder.loader.opening));
      expect(bounds.cost, problem.name).toBeLessThanOrEqual(cost + 1e-9);
      compared++;
      if (bounds.cost > cost - 1e-9) met++;
    }
    expect(compared).toBeGreaterThan(40);
    expect(met).toBeGreaterThan(compared / 2);
  });
});
