import { provenCases } from '../../packages/ga/src/sequence/testing/solve.ts';
import { solveCold } from '../cold/solve-cold.ts';
import type { BenchOptions, Table } from '../suite.ts';
import { round, verdict } from './figures.ts';
import { HIGHS_ALONE, highsAlone } from './highs-alone.ts';

export async function proven(options: BenchOptions): Promise<Table> {
  const cases = provenCases().filter(({ name }) => !options.quick || name.endsWith('-2'));
  const settings = { timeLimitSeconds: 10 };
  const rows: Table['rows'] = [];
  for (const { name, optimum, problem } of cases) {
    const { result } = await solveCold(problem, settings, options);

    const isRight = optimum === null ? result.status === 'infeasible' : result.cost === optimum;
    const isProven = result.status !== 'feasible' || !/^(plant|tight|runs)/.test(name);
    const isQuick = result.solveMs <= 1000 || !/^(plant|tight)/.test(name);
    rows.push([
      name,
      optimum ?? 'none',
      `${result.status} ${result.cost ?? ''}`.trim(),
      round(result.solveMs),

      highsAlone(problem, optimum, options.quick ? 1 : 10),
      verdict(isRight && isProven && isQuick),
    ]);
  }
  return {
    title: 'Generated orders with known optima',
    method:
      'test/cases/proven.jsonl, seed 1, one thread, 10 s each. Each is solved in a fresh process, so its time includes ' +
      'loading HiGHS where that is needed, and for an impossible order the conflict and the closest attempt. The ' +
      'target: every optimum met and every impossible order proven; plant, tight and runs proven optimal, the first ' +
      `two within 1 s. ${HIGHS_ALONE}`,
    columns: ['Case', 'Optimum', 'Result', 'ms', 'HiGHS alone, ms', 'Target'],
    rows,
  };
}
