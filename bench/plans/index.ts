import type { BenchOptions, Table } from '../suite.ts';
import { followingOn } from './following-on.ts';
import { generatedRows, lotSizingRows, plantedRows } from './known-costs.ts';
import { plant, SPACED, tenfold, VARIANTS } from './orders.ts';
import { type Row, tableOf } from './rows.ts';

const SEEDS = [1, 2, 3];

const PLANT_ROWS: Row[] = [
  ...SEEDS.map((seed): Row => ({ name: `plant, 10 s, seed ${seed}`, problem: plant, seconds: 10, seed })),
  ...SEEDS.map(
    (seed): Row => ({
      name: `plant at 0.05 a fixture change, 60 s, seed ${seed}`,
      problem: { ...plant, fixtureChangeCost: 0.05 },
      seconds: 60,
      seed,
    }),
  ),
  { name: 'plant with ten times the laps and demand, 60 s', problem: tenfold, seconds: 60 },
];

const VARIANT_ROWS = Object.entries(VARIANTS).map(
  ([name, fields]): Row => ({ name: `variant: ${name}`, problem: { ...plant, ...fields }, seconds: 5 }),
);

const SPACED_ROWS = SPACED.map(([name, problem]): Row => ({ name: `spaced: ${name}`, problem, seconds: 10 }));

export default async function plans(options: BenchOptions): Promise<Table[]> {
  const tables = [
    await tableOf(
      'Plans: the eight-lap order',
      'examples/plant-8-laps.json. Every solve of this suite has one thread and a new process. MB is the peak resident size, and the gap is that between progress reports.',
      PLANT_ROWS,
      options,
    ),
    await followingOn(options),
    await tableOf(
      'Plans: other demands, laps, stocks and rules, 5 s each',
      'The eight-lap order with the change named.',
      VARIANT_ROWS,
      options,
    ),
    await tableOf(
      'Plans: spacing and shortest runs, 10 s each',
      'The eight-lap order with a colour `minRun` of 10 and the rules named.',
      SPACED_ROWS,
      options,
    ),
    await tableOf(
      'Plans: lot sizing, 10 s each',
      'CSPLib problem 058. "Known" is the published cost.',
      lotSizingRows(options),
      options,
    ),
    await tableOf(
      'Plans: orders made from a schedule, 10 s each and 60 s for a week',
      '"Known" is the cost of that schedule. The generated orders come from `plantedPlan`.',
      [...plantedRows(options), ...generatedRows()],
      options,
    ),
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}
