import type { Result, SequenceProblem, SettingsInput } from '@paintloop/model';
import { paperProblem } from '../../packages/ga/src/sequence/testing/solve.ts';
import type { Measurement } from '../cold/measure.ts';
import { solveCold } from '../cold/solve-cold.ts';
import { mean, median, overSeeds, round } from '../figures.ts';
import type { BenchOptions, Table } from '../suite.ts';
import { HIGHS_ALONE, highsAlone } from './highs-alone.ts';
import { solveAndJudge } from './judged.ts';

const CASES = [
  { skids: 64, optimum: 5, population: 100, generations: 1000, published: '60%, mean 5.63' },
  { skids: 93, optimum: 7, population: 100, generations: 2000, published: '76%, mean 7.30' },
  { skids: 293, optimum: 10, population: 200, generations: 5000, published: '42%, mean 11.49' },
] as const;
const PAPER_293: SettingsInput = { algorithm: 'paper', population: 200, generations: 5000 };

const medianMs = (results: Result[]): number => median(results.map(({ solveMs }) => solveMs));

export function hundredfold(problem: SequenceProblem): SequenceProblem {
  return { ...problem, items: problem.items.map((item) => ({ ...item, skids: item.skids * 100 })) };
}

export async function hitRates(options: BenchOptions): Promise<Table> {
  const seeds = options.quick ? 5 : 100;
  const share = (results: Result[], counts: (result: Result) => boolean): string =>
    `${Math.round((100 * results.filter(counts).length) / results.length)}%`;
  const rows: Table['rows'] = [];
  for (const { skids, optimum, population, generations, published } of CASES) {
    const problem = paperProblem(skids);
    const ours = await overSeeds(seeds, (seed) => solveAndJudge(problem, { seed }, options));
    const paper = await overSeeds(seeds, (seed) =>
      solveAndJudge(problem, { algorithm: 'paper', population, generations, seed }, options),
    );
    const fitness = mean(paper.map((result) => result.fitness ?? Number.NaN));
    rows.push([
      `paper-${skids}`,
      optimum,
      share(ours, ({ status, cost }) => status === 'optimal' && cost === optimum),
      round(medianMs(ours)),
      `${population} x ${generations}`,
      `${share(paper, ({ cost }) => cost === optimum)}, mean ${fitness.toFixed(2)}`,
      round(medianMs(paper)),
      published,
      highsAlone(problem, optimum, 10),
    ]);
  }
  return {
    title: "The paper's orders",
    method:
      `${seeds} seeds each, one thread, median times. The orders are rebuilt: they match the paper's in shape, ` +
      `not in each quantity, so the published figures are a guide only. ${HIGHS_ALONE}`,
    columns: [
      'Order',
      'Optimum',
      '`memetic` proven optimal',
      'ms',
      '`paper` settings',
      '`paper` at the optimum',
      'ms',
      'Published',
      'HiGHS alone, ms',
    ],
    rows,
  };
}

export async function speed(options: BenchOptions): Promise<Table> {
  const problem = paperProblem(293);
  const larger = hundredfold(problem);
  const [warmRuns, slowRuns] = options.quick ? [100, 3] : [500, 9];
  const warm = async (order: SequenceProblem, settings: SettingsInput, runs: number): Promise<number> =>
    medianMs(await overSeeds(runs, (seed) => solveAndJudge(order, { ...settings, seed }, options)));
  const cold = (order: SequenceProblem, settings: SettingsInput): Promise<Measurement[]> =>
    overSeeds(slowRuns, (seed) => solveCold(order, { ...settings, seed }, options));
  const coldMs = (runs: Measurement[]): number => medianMs(runs.map(({ result }) => result));

  await warm(problem, {}, warmRuns);
  const [ours, oursLarger] = [await warm(problem, {}, warmRuns), await warm(larger, {}, warmRuns)];
  const paper = await warm(problem, PAPER_293, slowRuns);
  const [oursCold, paperCold] = [coldMs(await cold(problem, {})), coldMs(await cold(problem, PAPER_293))];
  const largerCold = await cold(larger, {});
  const megabytes = Math.max(...largerCold.map((run) => run.megabytes));
  const row = (work: string, ms: number, against: number): Table['rows'][number] => [
    work,
    ...[ms, against, ms / against].map(round),
  ];
  return {
    title: 'Speed on the 293-skid order',
    method:
      `Median \`solveMs\`. Warm: ${warmRuns} solves in one process, after as many to warm up (${slowRuns} of \`paper\`). Cold: ${slowRuns} fresh ` +
      `processes, one solve each. \`paper\` runs 200 x 5,000. The process with 29,300 skids peaks at ${round(megabytes)} MB.`,
    columns: ['Work', '`memetic`, ms', 'Against, ms', 'Ratio'],
    rows: [
      row('Warm, against `paper`', ours, paper),
      row('Cold, against `paper`', oursCold, paperCold),
      row('29,300 skids against 293, warm', oursLarger, ours),
      row('29,300 skids against 293, cold', coldMs(largerCold), oursCold),
    ],
  };
}
