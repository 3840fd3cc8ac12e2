import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Result, SequenceProblem, SettingsInput } from '@paintloop/model';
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
  ],
  entryNames: '[name]',
  outExtension: { '.js': '.mjs' },
  outdir: FOLDER,
  bundle: true,
  format: 'esm',
  platform: 'node',
  external: ['highs', 'zod'],
});

export interface ColdRun {
  result: Result;
  /** The most memory that the process held. */
  megabytes: number;
}

export async function solveCold(
  problem: SequenceProblem,
  settings: SettingsInput,
  options: BenchOptions,
  parts?: Partial<Parts>,
): Promise<ColdRun> {
  const input = JSON.stringify({ problem, settings, parts });
  const output = execFileSync(process.execPath, [`${FOLDER}/cold-solve.mjs`], { input, maxBuffer: 2 ** 28 });
  const run: ColdRun = JSON.parse(output.toString());
  await judge(problem, run.result, options);
  return run;
}
