import {
  checkResult,
  type PlanProblem,
  parseSettings,
  type Result,
  type SettingsInput,
} from '@paintloop/model';
import type { SolveOptions } from '../../search/search.ts';
import { solveParsed } from '../../solve.ts';
import { example } from '../../testing/fixtures.ts';

export const plant = example('plant-8-laps') as PlanProblem;

/** Solves a plan, and throws if the model's evaluator finds anything wrong with the result. */
export async function solveChecked(
  problem: PlanProblem,
  settings: SettingsInput,
  options: SolveOptions = {},
): Promise<Result> {
  const result = await solveParsed(problem, parseSettings(settings), options);
  const [wrong] = checkResult(problem, result);
  if (wrong) throw new Error(`${problem.name ?? 'The plan'}: ${wrong.message}`);
  return result;
}
