import { describe, expect, test } from 'vitest';
import { bruteForce, everyEvaluation } from './testing/brute-force.ts';
import { expectOptimum } from './testing/expect-optimum.ts';
import { smallLoadedProblem, smallProblem } from './testing/generate.ts';

const seeds = (from, count) => Array.from({ length: count }, (_, index) => from + index);

async function agreesWithBruteForce(seed, mostSkids, generate = smallProblem) {
  const problem = generate(seed, mostSkids);
  const isPossible = (trial) => bruteForce(trial) < Infinity;
  const result = await expectOptimum(problem, { seed, generations: 8 }, bruteForce(problem), isPossible);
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
      const counts = Array.from(everyEvaluation(problem), ({ violations }) => violations.length);
      expect(result.closest?.violations.length ?? 0, `seed ${seed}`).toBe(Math.min(...counts));
    }
  }, 240_000);
});
