import { blockOf, evaluate, type PlanProblem, sliceBlocks, weightedShortfallOf } from '@paintloop/model';
import { describe, expect, it } from 'vitest';
import { Random } from '../search/random.ts';
import { bestExactly, claimsOf, finalBound, shortfallByCounting } from './testing/bounds.ts';
import { bruteForce, canMeetDates, movedIn } from './testing/brute-force.ts';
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

async function expectBest(problem: PlanProblem) {
  const best = bruteForce(problem)!;
  const result = await solveChecked(problem, { generations: 50 });
  const found = evaluate(problem, result.sequence!);
  expect(weightedShortfallOf(found), problem.name).toBeCloseTo(weightedShortfallOf(best));
  expect(movedIn(problem, result.sequence!), problem.name).toBe(best.moved);
  expect(found.cost, problem.name).toBeCloseTo(best.cost);
  return { best, result };
}

describe('tiny plans', () => {
  it('are solved to the optimum that brute force finds, and proven', async () => {
    const written: string[] = [];
    let foreseen = 0;
    for (let seed = 0; seed < 200; seed++) {
      const problem = await planFor(seed, TINY);
      const { best, result } = await expectBest(problem);
      expect(result, problem.name).toMatchObject({
        status: best.shortfall ? 'feasible' : 'optimal',
        fixtureChanges: best.fixtureChanges,
      });
      const unpaintable = shortfallByCounting(problem);
      expect(unpaintable, problem.name).toBeLessThanOrEqual(weightedShortfallOf(best) + 1e-9);
      if (best.shortfall && unpaintable > weightedShortfallOf(best) - 1e-9) foreseen++;
      written.push(JSON.stringify(problem));
    }
    expect(foreseen).toBeGreaterThan(30);
    for (const field of [
      'loaded',
      'previous',
      'changes',
      'due',
      'dueLap',
      'lateCost',
      'holdingCost',
      'priority',
    ])
      expect(written.filter((text) => text.includes(`"${field}":`)).length, field).toBeGreaterThan(10);
  });

  it('leave spare skids without parts, and are otherwise as good as brute force', async () => {
    for (let seed = 0; seed < 30; seed++) {
      const problem = randomPlan(seed, TINY);
      const { result } = await expectBest({ ...problem, line: { ...problem.line, spareSkids: 1 } });
      expect(result.sequence!.at(-1), problem.name).toHaveProperty('fill');
    }
  });

  it('move the fewest skids of the plan to keep close to', async () => {
    let moving = 0;
    for (let seed = 0; seed < 60; seed++) {
      const problem = randomPlan(seed, { ...TINY, partsPerSkid: 1, fullness: 0.5 });
      const skids = problem.items.flatMap(({ parts }, item) =>
        Array(parts).fill(blockOf(problem, item, 1, 1)),
      );
      const { best } = await expectBest({ ...problem, keepCloseTo: new Random(seed).shuffle(skids) });
      if (best.moved > 0) moving++;
    }
    expect(moving).toBeGreaterThan(2);
  });
});

describe('the lower bound', () => {
  it.each([
    ['small plans', SMALL, 1 / 2],
    ['long laps', { ...SMALL, skidsPerLap: 5, laps: 2, partsPerSkid: 3 }, 1 / 2],
    [
      'laps of one skid',
      { ...SMALL, skidsPerLap: 1, laps: 12, partsPerSkid: 1, items: 6, fullness: 0.4 },
      1 / 3,
    ],
  ])('never exceeds the best plan with nothing short on %s, and often meets it', async (_, shape, share) => {
    let [compared, met] = [0, 0];
    for (let seed = 0; seed < 300; seed++) {
      const problem = await planFor(seed, shape);
      const best = bestExactly(problem, 0);
      if (!best) continue;
      const { cost, fixtureChanges = 0 } = best;
      const bound = finalBound(problem);
      expect(bound.cost, problem.name).toBeLessThanOrEqual(cost + 1e-9);
      expect(bound.fixtureChanges, problem.name).toBeLessThanOrEqual(fixtureChanges);
      compared++;
      if (bound.cost > cost - 1e-9) met++;
    }
    expect(compared).toBeGreaterThan(40);
    expect(met).toBeGreaterThan(compared * share);
  });
});

describe('warnings and proven shortages', () => {
  it('are never given where brute force paints all that is due, and mostly where it cannot', async () => {
    let [possible, impossible, proven] = [0, 0, 0];
    for (let seed = 0; seed < 200; seed++) {
      const problem = await planFor(seed, TINY);
      const [canBeMet, claims] = [canMeetDates(problem), claimsOf(problem)];
      if (canBeMet) expect(claims, problem.name).toEqual([]);
      if (canBeMet) possible++;
      else impossible++;
      if (claims.length > 0) proven++;
    }
    expect(Math.min(possible, impossible)).toBeGreaterThan(50);
    expect(proven).toBeGreaterThan(0.7 * impossible);
  });
});
