import {
  checkResult,
  evaluate,
  type Result,
  type SequenceProblem,
  type SettingsInput,
} from '@paintloop/model';
import { expect } from 'vitest';
import { solve } from '../../solve.ts';

/**
 * Solves a problem, and expects the optimum with no bound above it, or else a minimal conflict.
 * @param optimum Infinity for an impossible order
 */
export async function expectOptimum(
  problem: SequenceProblem,
  settings: SettingsInput,
  optimum: number,
  isPossible: (problem: SequenceProblem) => boolean,
): Promise<Result> {
  const label = `seed ${settings.seed}`;
  const bounds: number[] = [];
  const result = await solve(problem, settings, { onProgress: ({ lowerBound }) => bounds.push(lowerBound) });
  expect(checkResult(problem, result), label).toEqual([]);
  expect(result.status, label).toBe(optimum < Infinity ? 'optimal' : 'infeasible');
  if (optimum < Infinity) {
    expect(result.cost, label).toBeCloseTo(optimum, 6);
    expect(Math.max(...bounds), label).toBeLessThanOrEqual(optimum + 1e-6);
    return result;
  }
  const { conflict, closest } = result;
  const rules = conflict?.rules ?? [];
  const canKeep = (kept: number[]): boolean =>
    isPossible({ ...problem, rules: kept.map((rule) => problem.rules[rule]) });
  expect(conflict?.code, label).not.toBe('conflictNotMinimal');
  expect(canKeep(rules), label).toBe(false);
  for (const rule of rules) expect(canKeep(rules.filter((other) => other !== rule)), label).toBe(true);
  expect(closest?.violations, label).toEqual(evaluate(problem, closest?.sequence ?? []).violations);
  return result;
}
