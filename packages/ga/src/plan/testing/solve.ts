import { readFileSync } from 'node:fs';
import {
  checkResult,
  type PlanProblem,
  parseSettings,
  type Result,
  type SettingsInput,
} from '@paintloop/model';
import { Search, type SolveOptions } from '../../search/search.ts';
import { solvePlan } from '../solve-plan.ts';
import { planOf } from './random-plans.ts';

export const plant = planOf(
  JSON.parse(readFileSync(new URL('../../../../../examples/plant-8-laps.json', import.meta.url), 'utf8')),
);

/** Solves a plan, and throws if the model's evaluator finds anything wrong with the result. */
export async function solveChecked(
  problem: PlanProblem,
  settings: SettingsInput,
  options: SolveOptions = {},
): Promise<Result> {
  const result = await solvePlan(new Search(problem, parseSettings(settings), options));
  const [wrong] = checkResult(problem, result);
  if (wrong) throw new Error(`${problem.name ?? 'The plan'}: ${wrong.message}`);
  return result;
}

/** Runs a step of the search to its end. */
export function finish<Value>(step: Generator<void, Value>): Value {
  for (;;) {
    const next = step.next();
    if (next.done) return next.value;
  }
}
