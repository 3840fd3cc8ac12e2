import { compileProblem, loadedViolations, type PlanProblem, weightedShortfallOf } from '@paintloop/model';
import { describe, expect, it } from 'vitest';
import { instanceOf } from './instance.ts';
import { bestExactly, claimsOf, finalBound } from './testing/bounds.ts';
import { bruteForce, canMeetDates } from './testing/brute-force.ts';
import { type PlanShape, randomPlan, withFarRules, withFrozen } from './testing/random-plans.ts';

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

describe('with spacing and shortest runs', () => {
  it('the exact search agrees with brute force, and counting shows no greater shortfall', () => {
    for (const problem of plansOf(200, TINY)) {
      const [found, best] = [bestExactly(problem), bruteForce(problem)];
      expect(found?.violations, problem.name).toEqual(best?.violations);
      if (!found || !best) continue;
      expect(weightedShortfallOf(found), problem.name).toBeCloseTo(weightedShortfallOf(best));
      expect(found.cost, problem.name).toBeCloseTo(best.cost);
      expect(found.fixtureChanges, problem.name).toBe(best.fixtureChanges);
      const { unpaintable } = instanceOf(problem, compileProblem(problem));
      expect(unpaintable, problem.name).toBeLessThanOrEqual(weightedShortfallOf(best) + 1e-9);
    }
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
