import type { SequenceProblem } from '@paintloop/model';
import type { Parts } from '../../packages/ga/src/sequence/memetic/breeder.ts';
import { SHAPES, scatteredCities, shapedProblem } from '../../packages/ga/src/sequence/testing/generate.ts';
import type { BenchOptions, Table } from '../suite.ts';
import { solveCold } from './cold.ts';
import { mean, overSeeds } from './figures.ts';

interface Variant {
  name: string;
  parts?: Partial<Parts>;
  population?: number;
  threads?: number;
}

const VARIANTS: Variant[] = [
  { name: 'The whole search' },
  { name: 'No crossover', parts: { crossover: false } },
  { name: 'No local search', parts: { localSearch: false } },
  { name: 'No mutation', parts: { mutation: false } },
  { name: 'No diversity control', parts: { diversity: false } },
  { name: 'A population of two', population: 2 },
  { name: 'No transportation seed or prices', parts: { transport: false } },
  { name: 'With a second island', threads: 2 },
  { name: 'With HiGHS', parts: { proof: true } },
];

function problems(): Record<string, SequenceProblem> {
  return {
    '200 cities': scatteredCities(1, 200),
    'Costs, 80 items': shapedProblem(2, SHAPES.costs),
    'Tight, 200 items': shapedProblem(1, SHAPES.large),
    'Run limits, 30 items': shapedProblem(1, SHAPES.bothRuns),
  };
}

export async function ablation(options: BenchOptions): Promise<Table> {
  const [seeds, timeLimitSeconds] = options.quick ? [1, 0.3] : [3, 1];
  const cases = Object.entries(problems()).slice(options.quick ? -1 : 0);
  const rows: Table['rows'] = VARIANTS.map(({ name }) => [name]);
  for (const [, problem] of cases) {
    const costs: number[][] = [];
    for (const { name: _, parts, ...settings } of VARIANTS) {
      const ofSeeds = await overSeeds(seeds, async (seed) => {
        const limits = { ...settings, seed, timeLimitSeconds };
        const { result } = await solveCold(problem, limits, options, { parts: { proof: false, ...parts } });
        return result.cost ?? Infinity;
      });
      costs.push(ofSeeds);
    }
    const best = Math.min(...costs.flat());
    for (const [variant, ofSeeds] of costs.entries()) {
      const excess = 100 * (mean(ofSeeds) / best - 1);
      rows[variant].push(excess < Infinity ? `${excess.toFixed(2)}%` : 'not valid');
    }
  }
  return {
    title: 'What each part of the search is worth',
    method:
      `Generated problems, ${timeLimitSeconds} s a run in a fresh process, without HiGHS but in the last row. Each cell is how far the ` +
      `mean cost of ${seeds} seeds lies above the least cost of any run in its column.`,
    columns: ['Variant', ...cases.map(([name]) => name)],
    rows,
  };
}
