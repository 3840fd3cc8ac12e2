import { compileProblem } from '@paintloop/model';
import { expect, test } from 'vitest';
import { complete } from '../search/task.ts';
import { cheapestOfAll } from '../sequence/testing/brute-force.ts';
import { expectOptimum } from '../sequence/testing/expect-optimum.ts';
import { needsPositions } from './build-lineup.ts';
import { areCategoriesImpossible } from './categories-alone.ts';
import { outlineOf } from './outline.ts';
import { findTooManyRuns } from './run-counts.ts';
import { prepare } from './setting.ts';
import { smallSpacedProblem } from './testing/generate.ts';

test('with spacing and shortest runs, the cost is the optimum, no bound exceeds it, and conflicts are minimal', async () => {
  const seen = { optimal: 0, dearer: 0, infeasible: 0, severalRules: 0 };
  for (let seed = 0; seed < 400; seed++) {
    const problem = smallSpacedProblem(seed, 6);
    const compiled = compileProblem(problem);
    if (!needsPositions(problem, compiled)) continue;
    const label = `seed ${seed}`;
    const optimum = cheapestOfAll(problem);
    const isPossible = (trial) => cheapestOfAll(trial, Infinity) < Infinity;
    const { conflict } = await expectOptimum(problem, { seed, generations: 2 }, optimum, isPossible);
    if (!conflict) {
      const setting = complete(prepare(problem, compiled));
      expect(complete(findTooManyRuns(setting.lineup)), label).toBeUndefined();
      expect(complete(areCategoriesImpossible(setting.lineup)), label).toBe(false);
      if (setting.classes.network.size > 1)
        expect(complete(outlineOf(setting)).bound, label).toBeLessThanOrEqual(optimum + 1e-6);
      const rules = problem.rules.filter(({ type }) => type !== 'spacing' && type !== 'minRun');
      if (cheapestOfAll({ ...problem, rules }, optimum) < optimum) seen.dearer++;
      seen.optimal++;
      continue;
    }
    seen.infeasible++;
    if (conflict.rules.length > 1) seen.severalRules++;
  }
  for (const [what, count] of Object.entries(seen)) expect(count, what).toBeGreaterThan(5);
}, 120_000);
