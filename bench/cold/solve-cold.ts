import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Problem, SettingsInput } from '@paintloop/model';
import { buildSync } from 'esbuild';
import { judge } from '../judge.ts';
import type { BenchOptions } from '../suite.ts';
import type { Conditions, Measurement } from './measure.ts';

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const FOLDER = pathOf('../../node_modules/.cache/paintloop-bench');

// Bundled as the product is, since compiling TypeScript on the way in would be timed too.
buildSync({
  entryPoints: [
    pathOf('./cold-solve.ts'),
    pathOf('../../packages/ga/src/sequence/proof/prover.thread.ts'),
    pathOf('../../packages/ga/src/sequence/memetic/island.thread.ts'),
    pathOf('../../packages/ga/src/positions/row-island.thread.ts'),
    pathOf('../../packages/ga/src/plan/plan-island.thread.ts'),
  ],
  entryNames: '[name]',
  outExtension: { '.js': '.mjs' },
  outdir: FOLDER,
  bundle: true,
  format: 'esm',
  platform: 'node',
  external: ['highs', 'zod'],
});

export interface ColdOrder {
  problem: Problem;
  settings: SettingsInput;
  conditions: Conditions;
}

/** In a fresh process, so that the code is cold and the peak memory is this solve's alone. The result is judged. */
export async function solveCold(
  problem: Problem,
  settings: SettingsInput,
  options: BenchOptions,
  conditions: Conditions = {},
): Promise<Measurement> {
  const input = JSON.stringify({ problem, settings, conditions } satisfies ColdOrder);
  const output = execFileSync(process.execPath, [`${FOLDER}/cold-solve.mjs`], { input, maxBuffer: 2 ** 28 });
  const run: Measurement = JSON.parse(output.toString());
  await judge(problem, run.result, options);
  return run;
}
