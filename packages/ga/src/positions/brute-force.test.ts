import { checkResult, compileProblem, evaluate } from '@paintloop/model';
import { expect, test } from 'vitest';
import { complete } from '../search/task.ts';
import { solve } from '../solve.ts';
import { needsPositions } from './build-lineup.ts';
import { areCategoriesImpossible } from './categories-alone.ts';
import { outlineOf } from './outline.ts';
import { findTooManyRuns } from './run-counts.ts';
import { prepare } from './setting.ts';
import { cheapestOfAll } from './testing/brute-force.ts';
import { smallSpacedProblem } from './testing/generate.ts';

test('with spacing and shortest runs, the cost is the optimum, no bound exceeds it, and conflicts are minimal', async () => {
  const seen = { optimal: 0, dearer: 0, infeasible: 0, severalRules: 0 };
  for (let seed = 0; seed < 400; seed++) {
    const problem = smallSpacedProblem(seed, 6);
    const compiled = compileProblem(problem);
    if (!needsPositions(problem, compiled)) continue;
    const label = `seed ${seed}`;
    const optimum = cheapestOfAll(problem);
    const bounds: number[] = [];
    const result = await solve(
      problem,
      { seed, generations: 2 },
      { onProgress: (p) => bounds.push(p.lowerBound) },
    );
    expect(checkResult(problem, result), label).toEqual([]);
    if (optimum < Infinity) {
      expect(result.status, label).toBe('optimal');
      expect(result.cost, label).toBeCloseTo(optimum, 6);
      const setting = complete(prepare(problem, compiled));
      expect(complete(findTooManyRuns(setting.lineup)), label).toBeUndefined();
      expect(complete(areCategoriesImpossible(setting.lineup)), label).toBe(false);
      if (setting.classes.network.size > 1) bounds.push(complete(outlineOf(setting)).bound);
      expect(Math.max(...bounds), label).toBeLessThanOrEqual(optimum + 1e-6);
      const rules = problem.rules.filter(({ type }) => type !== 'spacing' && type !== 'minRun');
      if (cheapestOfAll({ ...problem, rules }, (cost) => cost < optimum) < optimum) seen.dearer++;
      seen.optimal++;
      continue;
    }
    expect(result.status, label).toBe('infeasible');
    const { rules, code } = result.conflict!;
    const isPossible = (kept) =>
      cheapestOfAll({ ...problem, rules: kept.map((rule) => problem.rules[rule]) }, Number.isFinite) <
      Infinity;
    expect(code, label).not.toBe('conflictNotMinimal');
    expect(isPossible(rules), label).toBe(false);
    for (const rule of rules) expect(isPossible(rules.filter((other) => other !== rule)), label).toBe(true);
    expect(result.closest!.violations, label).toEqual(evaluate(problem, result.closest!.sequence).violations);
    seen.infeasible++;
    if (rules.length > 1) seen.severalRules++;
  }
  for (const [what, count] of Object.entries(seen)) expect(count, what).toBeGreaterThan(5);
}, 120_000);
