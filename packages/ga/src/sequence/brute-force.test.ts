import { checkResult, evaluate } from '@paintloop/model';
import { describe, expect, test } from 'vitest';
import { bruteForce, fewestViolations } from './testing/brute-force.ts';
import { smallLoadedProblem, smallProblem } from './testing/generate.ts';
import { solveWith } from './testing/solve.ts';

const seeds = (from, count) => Array.from({ length: count }, (_, index) => from + index);

async function agreesWithBruteForce(seed, mostSkids, generate = smallProblem) {
  const problem = generate(seed, mostSkids);
  const optimum = bruteForce(problem);
  const bounds: number[] = [];
  const result = await solveWith(
    problem,
    { seed, generations: 8 },
    { onProgress: (p) => bounds.push(p.lowerBound) },
  );
  const label = `seed ${seed}`;
  expect(checkResult(problem, result), label).toEqual([]);
  if (optimum < Infinity) {
    expect(result.status, label).toBe('optimal');
    expect(result.cost, label).toBeCloseTo(optimum, 6);
    expect(Math.max(...bounds), label).toBeLessThanOrEqual(optimum + 1e-6);
    return { problem, result };
  }
  expect(result.status, label).toBe('infeasible');
  const { rules, code } = result.conflict!;
  const isPossible = (kept) =>
    bruteForce({ ...problem, rules: kept.map((rule) => problem.rules[rule]) }) < Infinity;
  expect(code, label).not.toBe('conflictNotMinimal');
  expect(isPossible(rules), label).toBe(false);
  for (const rule of rules) expect(isPossible(rules.filter((other) => other !== rule)), label).toBe(true);
  expect(result.closest!.violations, label).toEqual(evaluate(problem, result.closest!.sequence).violations);
  return { problem, result };
}

describe('on small random problems of every rule type', () => {
  test('the cost is the optimum, no bound exceeds it, and conflicts are minimal', async () => {
    const statuses = new Set();
    for (const seed of seeds(0, 200)) statuses.add((await agreesWithBruteForce(seed, 12)).result.status);
    expect(statuses).toEqual(new Set(['optimal', 'infeasible']));
  }, 240_000);

  test('the same holds behind loaded skids, whose runs go on', async () => {
    let changedByRuns = 0;
    for (const seed of seeds(2000, 200)) {
      const { problem } = await agreesWithBruteForce(seed, 9, smallLoadedProblem);
      const line = { topology: 'open', previous: problem.line.loaded!.at(-1) } as const;
      if (bruteForce({ ...problem, line }) !== bruteForce(problem)) changedByRuns++;
    }
    expect(changedByRuns).toBeGreaterThan(10);
  }, 240_000);

  test('no sequence has fewer violations than the closest attempt', async () => {
    for (const seed of seeds(1000, 120)) {
      const { problem, result } = await agreesWithBruteForce(seed, 6);
      expect(result.closest?.violations.length ?? 0, `seed ${seed}`).toBe(fewestViolations(problem));
    }
  }, 240_000);
});
