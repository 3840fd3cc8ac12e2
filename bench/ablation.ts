import type { SequenceProblem } from '@paintloop/model';
import type { Parts } from '../packages/ga/src/sequence/memetic/breeder.ts';
import { SHAPES, scatteredCities, shapedProblem } from '../packages/ga/src/sequence/testing/generate.ts';
import { solveCold } from './sequences/cold.ts';
import { mean } from './sequences/figures.ts';
import type { BenchOptions, Table } from './suite.ts';

interface Variant {
  name: string;
  parts?: Partial<Parts>;
  population?: number;
  threads?: number;
}

const WHOLE: Variant = { name: 'The whole search' };
const VARIANTS: Variant[] = [
  { name: 'No crossover', parts: { crossover: false } },
  { name: 'No local search', parts: { localSearch: false } },
  { name: 'No mutation', parts: { mutation: false } },
  { name: 'No diversity control', parts: { diversity: false } },
  { name: 'A population of two', population: 2 },
  { name: 'No transportation seed or prices', parts: { transport: false } },
  { name: 'With a second island', threads: 2 },
  { name: 'With HiGHS', parts: { proof: true } },
];

/** Orders that the population does not finish with in a moment, as only those can tell its parts apart. */
const FAMILIES: Record<string, (seed: number) => SequenceProblem> = {
  '300 cities': (seed) => scatteredCities(seed, 300),
  'Costs, 400 items': (seed) =>
    shapedProblem(seed, { ...SHAPES.costs, items: 400, colours: 60, categories: 40 }),
  'Tight, 200 items': (seed) => shapedProblem(seed, SHAPES.large),
  'Run limits, 250 items': (seed) =>
    shapedProblem(seed, { ...SHAPES.costs, items: 250, colours: 30, categories: 30, colourRun: 25 }),
};

/** The search's constants were chosen on orders with lower seeds. */
const FIRST_SEED = 1_000;

/** The mean of some percentages and its standard error, with the runs that found nothing valid counted apart. */
function summary(excesses: number[]): string {
  const valid = excesses.filter(Number.isFinite);
  const average = mean(valid);
  const error = Math.sqrt(mean(valid.map((each) => (each - average) ** 2)) / Math.max(1, valid.length - 1));
  const figure = `${average < 0 ? '' : '+'}${average.toFixed(2)} ± ${error.toFixed(2)}`;
  const failed = excesses.length - valid.length;
  return [...(valid.length > 0 ? [figure] : []), ...(failed > 0 ? [`${failed} not valid`] : [])].join('; ');
}

export default async function ablation(options: BenchOptions): Promise<Table[]> {
  const [orders, timeLimitSeconds] = options.quick ? [1, 0.3] : [10, 2];
  const families = Object.entries(FAMILIES).slice(0, options.quick ? 1 : undefined);
  const rows: Table['rows'] = VARIANTS.map(({ name }) => [name]);
  for (const [, make] of families) {
    const excesses = VARIANTS.map((): number[] => []);
    for (let seed = FIRST_SEED; excesses[0].length < orders; seed++) {
      const problem = make(seed);
      const costOf = async ({ parts, population, threads }: Variant): Promise<number> => {
        const settings = { population, threads, seed, timeLimitSeconds };
        const { result } = await solveCold(problem, settings, options, { parts: { proof: false, ...parts } });
        return result.cost ?? Infinity;
      };
      const whole = await costOf(WHOLE);
      if (whole === Infinity) continue;
      for (const [index, variant] of VARIANTS.entries()) {
        excesses[index].push(100 * ((await costOf(variant)) / whole - 1));
      }
    }
    for (const [index, row] of rows.entries()) row.push(summary(excesses[index]));
  }
  return [
    {
      title: 'What each part of the search is worth',
      method:
        `${orders} generated orders in each family, of those that the whole search finds a valid sequence for; ` +
        `${timeLimitSeconds} s a run in a fresh process, without HiGHS but in the last row. Each cell is the percentage by ` +
        `which the variant costs more than the whole search on the same order and seed: the mean and its standard error.`,
      columns: ['Variant', ...families.map(([name]) => name)],
      rows,
    },
  ];
}
