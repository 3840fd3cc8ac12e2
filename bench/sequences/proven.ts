import { provenCases } from '../../packages/ga/src/sequence/testing/solve.ts';
import { solveCold } from '../cold/solve-cold.ts';
import { round } from '../figures.ts';
import type { BenchOptions, Table } from '../suite.ts';
import { HIGHS_ALONE, highsAlone } from './highs-alone.ts';

export async function proven(options: BenchOptions): Promise<Table> {
  const cases = provenCases().filter(({ name }) => !options.quick || name.endsWith('-2'));
  const settings = { timeLimitSeconds: 10 };
  const rows: Table['rows'] = [];
  for (const { name, optimum, problem } of cases) {
    const { result } = await solveCold(problem, settings, options);
    rows.push([
      name,
      optimum ?? 'none',
      `${result.status} ${result.cost ?? ''}`.trim(),
      round(result.solveMs),
      highsAlone(problem, optimum, options.quick ? 1 : 10),
    ]);
  }
  return {
    title: 'Generated orders with known optima',
    method:
      'test/cases/proven.jsonl, seed 1, one thread, 10 s each. Each is solved in a fresh process, so its time includes ' +
      `loading HiGHS where that is needed, and for an impossible order the conflict and the closest attempt. ${HIGHS_ALONE}`,
    columns: ['Case', 'Optimum', 'Result', 'ms', 'HiGHS alone, ms'],
    rows,
  };
}
