import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Problem, Result, SettingsInput } from '@paintloop/model';
import { buildSync } from 'esbuild';
import type { Parts } from '../../packages/ga/src/sequence/memetic/breeder.ts';
import { judge } from '../judge.ts';
import type { BenchOptions } from '../suite.ts';

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const FOLDER = pathOf('../../node_modules/.cache/paintloop-bench');

// Bundled as the product is, since compiling TypeScript on the way in would be timed too.
buildSync({
  entryPoints: [
    pathOf('./cold-solve.ts'),
    pathOf('../../packages/ga/src/sequence/proof/prover.thread.ts'),
    pathOf('../../packages/ga/src/sequence/memetic/island.thread.ts'),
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
  /** For the ablation. */
  parts?: Partial<Parts>;
  cancelAfterMs?: number;
}

export interface ColdRun {
  result: Result;
  /** As the caller saw it. */
  ms: number;
  /** The most memory that the process held. */
  megabytes: number;
}

export async function solveCold(
  problem: Problem,
  settings: SettingsInput,
  options: BenchOptions,
  more: Pick<ColdOrder, 'parts' | 'cancelAfterMs'> = {},
): Promise<ColdRun> {
  const input = JSON.stringify({ problem, settings, ...more });
  const output = execFileSync(process.execPath, [`${FOLDER}/cold-solve.mjs`], { input, maxBuffer: 2 ** 28 });
  const run: ColdRun = JSON.parse(output.toString());
  await judge(problem, run.result, options);
  return run;
}
