import { evaluate, loadedViolations, type PlanProblem, weightedShortfallOf } from '@paintloop/model';
import { describe, expect, it } from 'vitest';
import { Random } from '../search/random.ts';
import { bestExactly, claimsOf, finalBound, shortfallByCounting } from './testing/bounds.ts';
import { bruteForce, canMeetDates } from './testing/brute-force.ts';
import { type PlanShape, planOf, randomPlan, withFarRules, withFrozen } from './testing/random-plans.ts';
import { solveChecked } from './testing/solve.ts';

const TINY = {
  skidsPerLap: 2,
  laps: 3,
  partsPerSkid: 2,
  items: 3,
  colours: 2,
  categories: 2,
  fullness: 0.45,
};
const SMALL = { ...TINY, skidsPerLap: 3, laps: 4, items: 4, colours: 3, fullness: 0.3 };
const breaksNothing = (start: PlanProblem) => loadedViolations(start).length === 0;

/** Every other plan starts with up to five frozen skids that break nothing by themselves, and has a lap more. */
function plansOf(count: number, shape: PlanShape): PlanProblem[] {
  const plans = Array.from({ length: count }, (_, seed) => {
    const problem = withFarRules(randomPlan(seed, shape), seed, 3);
    if (seed % 2) return problem;
    const longer = { ...problem, line: { ...problem.line, laps: problem.line.laps + 1 } };
    return withFrozen(longer, seed, 2 + (seed % 8) / 2, breaksNothing);
  });
  return plans.filter(breaksNothing);
}

/** Frozen skids that keep a shortest run only if more follows them, with a few skids open. */
function withUnfinishedRun(seed: number): PlanProblem | undefined {
  const drawn = withFarRules(randomPlan(seed, { ...TINY, skidsPerLap: 4, laps: 1, fullness: 1.5 }), seed);
  const on = seed % 2 ? 'colour' : 'category';
  const other = drawn.items.findIndex((item) => item[on] !== drawn.items[0][on]);
  if (other < 0) return undefined;
  const random = new Random(seed);
  const limit = 2 + random.below(2);
  const [{ category }] = drawn.items;
  const spacing = {
    on: 'category',
    type: 'spacing',
    values: [category],
    limit: limit + 1 + random.below(3),
    window: 7,
  };
  const problem = planOf({
    ...drawn,
    line: { ...drawn.line, skidsPerLap: 7, laps: 1, primerSkids: 0 },
    fixtures: seed % 4 ? [] : drawn.fixtures,
    items: drawn.items.with(0, { ...drawn.items[0], parts: limit + 1 + random.below(5) }),
    rules: [...(seed % 3 ? [] : drawn.rules), { on, type: 'minRun', limit }, spacing],
    frozen: [
      { item: 0, skids: limit, load: 1 },
      { item: other, skids: 1, load: 1 },
      { item: 0, skids: 1, load: 1 },
    ],
  });
  return breaksNothing(problem) ? problem : undefined;
}

describe('with spacing and shortest runs', () => {
  it('a solve and the exact search agree with brute force, and counting shows no greater shortfall', async () => {
    for (const problem of plansOf(120, TINY)) {
      const [found, best] = [bestExactly(problem), bruteForce(problem)];
      expect(found?.violations, problem.name).toEqual(best?.violations);
      if (!found || !best) continue;
      const { status, sequence } = await solveChecked(problem, { generations: 50 });
      expect(status, problem.name).toBe(best.shortfall ? 'feasible' : 'optimal');
      for (const outcome of [found, evaluate(problem, sequence!)]) {
        expect(weightedShortfallOf(outcome), problem.name).toBeCloseTo(weightedShortfallOf(best));
        expect(outcome.cost, problem.name).toBeCloseTo(best.cost);
        expect(outcome.fixtureChanges, problem.name).toBe(best.fixtureChanges);
      }
      const unpaintable = shortfallByCounting(problem);
      expect(unpaintable, problem.name).toBeLessThanOrEqual(weightedShortfallOf(best) + 1e-9);
    }
  });

  it('frozen skids are called impossible just when they are, under rules of which none is needless', async () => {
    const sizes: number[] = [];
    for (let seed = 0; seed < 200; seed++) {
      const problem = withUnfinishedRun(seed);
      if (!problem) continue;
      const { conflict } = await solveChecked(problem, { generations: 0 });
      const isPossible = (rules: number[]) =>
        bruteForce({ ...problem, rules: rules.map((rule) => problem.rules[rule]) }) !== undefined;
      expect(isPossible(conflict?.rules ?? [...problem.rules.keys()]), problem.name).toBe(!conflict);
      for (const rule of conflict?.rules ?? [])
        expect(isPossible(conflict!.rules.filter((other) => other !== rule)), problem.name).toBe(true);
      sizes.push(conflict?.rules.length ?? 0);
    }
    for (const size of [0, 1, 2]) expect(sizes.filter((each) => each === size).length).toBeGreaterThan(3);
  });

  it('the lower bound never exceeds the best plan with nothing short', () => {
    let compared = 0;
    for (const problem of plansOf(300, SMALL)) {
      const best = bestExactly(problem, 0);
      if (!best) continue;
      const bound = finalBound(problem);
      expect(bound.cost, problem.name).toBeLessThanOrEqual(best.cost + 1e-9);
      expect(bound.fixtureChanges, problem.name).toBeLessThanOrEqual(best.fixtureChanges!);
      compared++;
    }
    expect(compared).toBeGreaterThan(40);
  });

  it('a warning or a proof is true, and the rules that it names are enough for it', () => {
    const blamed: string[] = [];
    for (const problem of plansOf(200, TINY)) {
      const claims = claimsOf(problem);
      if (claims.length > 0) expect(canMeetDates(problem), problem.name).toBe(false);
      const rules = claims.find((claim) => claim.rules)?.rules?.map((rule) => problem.rules[rule]) ?? [];
      if (!rules.some(({ type }) => type === 'spacing' || type === 'minRun')) continue;
      expect(canMeetDates({ ...problem, rules }), problem.name).toBe(false);
      blamed.push(...rules.map(({ type }) => type));
    }
    expect(blamed).toEqual(expect.arrayContaining(['spacing', 'minRun']));
  });
});
