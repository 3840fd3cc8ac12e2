import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import type { Result, SequenceProblem, SettingsInput } from '@paintloop/model';
import { paperProblem, provenCases } from '../../packages/ga/src/sequence/testing/solve.ts';
import { selected } from '../cases.ts';
import { mean, median, round } from '../figures.ts';
import { judge } from '../judge.ts';
import { hundredfold } from '../sequences/paper-cases.ts';
import { roadefProblem, tsplibCases } from '../sequences/public-data.ts';
import type { BenchOptions, Table } from '../suite.ts';

interface Work {
  name: string;
  problem: SequenceProblem;
  optimum?: number | null;
  /** Solves in one process, of which the later half is timed. */
  repeats?: number;
}

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

function works({ dataDir }: BenchOptions): Work[] {
  const paper = ([64, 93, 293] as const).map((skids) => ({
    name: `paper-${skids}`,
    problem: paperProblem(skids),
  }));
  const quick = [...paper, { name: 'paper-293 times 100', problem: hundredfold(paperProblem(293)) }];
  return [
    ...quick,
    ...quick.map((work) => ({ ...work, name: `${work.name}, warm`, repeats: 1_000 })),
    ...provenCases(),
    ...(dataDir ? [...tsplibCases(dataDir), { name: 'Renault list', problem: roadefProblem(dataDir) }] : []),
  ];
}

function time(root: string, { problem, optimum, repeats = 1 }: Work): { result: Result; ms: number } {
  const settings: SettingsInput = { generations: 10_000, timeLimitSeconds: 20, target: optimum ?? undefined };
  const input = JSON.stringify({ library: resolve(root, 'dist/index.js'), problem, settings, repeats });
  const output = execFileSync(process.execPath, [pathOf('./time-build.mjs')], { input, maxBuffer: 2 ** 28 });
  const { result, times }: { result: Result; times: number[] } = JSON.parse(output.toString());
  return { result, ms: median(times.slice(repeats >> 1)) };
}

/** The orders of the sequence suite, solved by this build and by another in turn. */
export default async function beside(options: BenchOptions): Promise<Table[]> {
  const { besideDir } = options;
  if (!besideDir) {
    console.error('Without --beside, there is no other build to compare with.');
    return [];
  }
  const rounds = options.quick ? 1 : 5;
  const rows: Table['rows'] = [];
  const ratios: number[] = [];
  for (const work of selected(works(options), options)) {
    const pairs = Array.from({ length: rounds }, () =>
      [besideDir, pathOf('../..')].map((root) => time(root, work)),
    );
    const [theirs, ours] = [0, 1].map((build) => median(pairs.map((pair) => pair[build].ms)));
    const [before, now] = pairs[0].map(({ result }) => result);
    await judge(work.problem, now, options);
    const isSame = (['status', 'cost', 'sequence', 'conflict'] as const).every((key) =>
      isDeepStrictEqual(before[key], now[key]),
    );
    ratios.push(ours / theirs);
    rows.push([work.name, round(theirs), round(ours), round(ours / theirs), isSame ? 'the same' : 'DIFFERS']);
  }
  rows.push(['Geometric mean', '', '', round(Math.exp(mean(ratios.map(Math.log)))), '']);
  return [
    {
      title: 'Sequences beside another build',
      method:
        `Median \`solveMs\` of ${rounds} fresh processes for each build, taken in turn. Seed 1, one thread, under a ` +
        'generation limit so that results repeat, and with the optimum as `target` where it is known. Warm: the ' +
        'later 500 of 1,000 solves in one process.',
      columns: ['Order', 'Other build, ms', 'This build, ms', 'Ratio', 'Result'],
      rows,
    },
  ];
}
