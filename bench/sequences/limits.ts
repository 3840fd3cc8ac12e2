import type { SequenceProblem } from '@paintloop/model';
import {
  type Shape,
  scatteredCities,
  shapedProblem,
} from '../../packages/ga/src/sequence/testing/generate.ts';
import { solveWith } from '../../packages/ga/src/sequence/testing/solve.ts';
import type { BenchOptions, Table } from '../suite.ts';
import { solveCold } from './cold.ts';
import { round, verdict } from './figures.ts';

const LARGEST: Shape = {
  items: 5000,
  colours: 500,
  categories: 2000,
  skids: 38,
  colourBans: 0,
  categoryBans: 0,
};
const CASES: Record<string, () => SequenceProblem> = {
  'No rules': () => shapedProblem(1, LARGEST),
  '2,500 rules and costs': () =>
    shapedProblem(1, { ...LARGEST, colourBans: 0.1, categoryBans: 0.05, costs: true }),
  'Both run limits and costs': () =>
    shapedProblem(1, { ...LARGEST, colourRun: 10, categoryRun: 3, costs: true }),
  '500 cities, with HiGHS at work': () => scatteredCities(1, 500),
};

/** The milliseconds from when a cancel was due to the result. */
async function cancelLag(problem: SequenceProblem, afterMs: number): Promise<number> {
  const dueAt = performance.now() + afterMs;
  await solveWith(problem, {}, { signal: AbortSignal.timeout(afterMs), onProgress: () => {} });
  return Math.max(0, performance.now() - dueAt);
}

export async function limits(options: BenchOptions): Promise<Table> {
  const [seconds, cancelTimes] = options.quick ? [1, [200]] : [5, [20, 200, 700, 2500]];
  const rows: Table['rows'] = [];
  for (const [name, make] of Object.entries(CASES)) {
    const problem = make();
    const { result, megabytes } = await solveCold(problem, { timeLimitSeconds: seconds }, options);
    let lag = 0;
    for (const afterMs of cancelTimes) lag = Math.max(lag, await cancelLag(problem, afterMs));
    const { status, cost, lowerBound, solveMs } = result;
    rows.push([
      name,
      `${status} ${cost ?? ''}`,
      lowerBound ?? '',
      round(solveMs),
      round(megabytes),
      round(lag),
      verdict(lag <= 200),
    ]);
  }
  return {
    title: 'At the size limits',
    method:
      `5,000 items, some 97,000 skids, 500 colours and up to 2,000 categories, in a fresh process with a limit of ` +
      `${seconds} s. The lag is the worst of cancels after ${cancelTimes.join(', ')} ms; the target is 200 ms.`,
    columns: ['Order', 'Result', 'Bound', 'ms', 'Peak MB', 'Cancel lag, ms', 'Target'],
    rows,
  };
}
