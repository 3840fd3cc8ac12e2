import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkResult, type Problem, type Result } from '@paintloop/model';
import type { BenchOptions } from './suite.ts';

/** A figure counts only if its result is right: throws when either judge finds a fault. */
export async function judge(problem: Problem, result: Result, { checker }: BenchOptions): Promise<void> {
  const faults = checkResult(problem, result).map((violation) => violation.message);
  if (checker && result.sequence) {
    const { check } = await import(pathToFileURL(resolve(checker)).href);
    faults.push(...check(problem, result).faults);
  }
  if (faults.length > 0) throw new Error(`Wrong result for ${problem.name ?? 'a problem'}: ${faults[0]}`);
}
