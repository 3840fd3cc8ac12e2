import { DEFAULT_TIME_LIMIT_SECONDS, type SequenceProblem } from '@paintloop/model';
import { SHAPES, scatteredCities, shapedProblem } from '../../packages/ga/src/sequence/testing/generate.ts';
import type { BenchOptions, Table } from '../suite.ts';
import { compare, type Variant } from './compare.ts';

// Orders that the population does not finish with in a moment, as only those can tell its parts apart.
const SMALLER = {
  '300 cities': (seed: number): SequenceProblem => scatteredCities(seed, 300),
  'Tight, 200 items': (seed: number): SequenceProblem => shapedProblem(seed, SHAPES.large),
};
const LARGER = {
  'Costs, 400 items': (seed: number): SequenceProblem =>
    shapedProblem(seed, { ...SHAPES.costs, items: 400, colours: 60, categories: 40 }),
  'Run limits, 250 items': (seed: number): SequenceProblem =>
    shapedProblem(seed, { ...SHAPES.costs, items: 250, colours: 30, categories: 30, colourRun: 25 }),
};

const TAKEN_AWAY: Record<string, Variant> = {
  'No crossover': { parts: { crossover: false } },
  'No local search': { parts: { localSearch: false } },
  'No mutation': { parts: { mutation: false } },
  'No diversity control': { parts: { diversity: false } },
  'A population of two': { population: 2 },
  'No transportation seed or prices': { parts: { transport: false } },
};

const ADDED: Record<string, Variant> = {
  'With a second island': { threads: 2 },
  'With HiGHS': { parts: { proof: true } },
  'With both': { threads: 2, parts: { proof: true } },
};

export default async function ablation(options: BenchOptions): Promise<Table[]> {
  const parts = {
    title: 'What each part of the search is worth',
    variants: TAKEN_AWAY,
    families: { ...SMALLER, ...LARGER },
    orders: 10,
    seconds: 2,
  };
  // A thread takes a good part of a second to start and warm up, so these get a solve's usual time.
  const threads = {
    title: 'What a second island and HiGHS are worth',
    variants: ADDED,
    families: LARGER,
    orders: 8,
    seconds: DEFAULT_TIME_LIMIT_SECONDS,
  };
  return [await compare(parts, options), await compare(threads, options)];
}
