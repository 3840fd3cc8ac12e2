import type { SequenceProblem } from '@paintloop/model';
import type { Parts } from '../../packages/ga/src/sequence/memetic/breeder.ts';
import { solveCold } from '../cold/solve-cold.ts';
import { mean } from '../figures.ts';
import type { BenchOptions, Table } from '../suite.ts';

/** How a run departs from the population alone on one thread. */
export interface Variant {
  parts?: Partial<Parts>;
  population?: number;
  threads?: number;
}

interface Comparison {
  title: string;
  variants: Record<string, Variant>;
  families: Record<string, (seed: number) => SequenceProblem>;
  orders: number;
  seconds: number;
}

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

/** Runs each variant beside the population alone, on the same orders and seeds. */
export async function compare(comparison: Comparison, options: BenchOptions): Promise<Table> {
  const [orders, timeLimitSeconds] = options.quick ? [1, 0.3] : [comparison.orders, comparison.seconds];
  const families = Object.entries(comparison.families).slice(0, options.quick ? 1 : undefined);
  const variants = Object.values(comparison.variants);
  const rows: Table['rows'] = Object.keys(comparison.variants).map((name) => [name]);
  for (const [, make] of families) {
    const excesses = variants.map((): number[] => []);
    for (let seed = FIRST_SEED; excesses[0].length < orders; seed++) {
      const problem = make(seed);
      const costOf = async ({ parts, ...variant }: Variant): Promise<number> => {
        const settings = { ...variant, seed, timeLimitSeconds };
        const { result } = await solveCold(problem, settings, options, { parts: { proof: false, ...parts } });
        return result.cost ?? Infinity;
      };
      const alone = await costOf({});
      if (alone === Infinity) continue;
      for (const [index, variant] of variants.entries()) {
        excesses[index].push(100 * ((await costOf(variant)) / alone - 1));
      }
    }
    for (const [index, row] of rows.entries()) row.push(summary(excesses[index]));
  }
  return {
    title: comparison.title,
    method:
      `${orders} generated orders in each family, ${timeLimitSeconds} s a run in a fresh process. Each cell is the percentage ` +
      `by which the variant costs more than the whole search, on one thread and without HiGHS, on the same order and seed: ` +
      `the mean and its standard error. Orders for which that search finds nothing valid are passed over.`,
    columns: ['Variant', ...families.map(([name]) => name)],
    rows,
  };
}
