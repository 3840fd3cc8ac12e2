import { solve } from '@paintloop/ga';
import type { Result, SequenceProblem, SettingsInput } from '@paintloop/model';
import { judge } from '../judge.ts';
import type { BenchOptions } from '../suite.ts';

export async function solveAndJudge(
  problem: SequenceProblem,
  settings: SettingsInput,
  options: BenchOptions,
): Promise<Result> {
  const result = await solve(problem, settings);
  await judge(problem, result, options);
  return result;
}
