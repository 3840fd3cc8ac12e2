import type { BenchOptions, Table } from '../suite.ts';
import { followingOn } from './following-on.ts';
import { generatedRows, lotSizingRows, plantedRows } from './known-costs.ts';
import { plant, SPACED, tenfold, VARIANTS } from './orders.ts';
import { type Row, tableOf } from './rows.ts';

const SEEDS = [1, 2, 3];

const PLANT_ROWS: Row[] = [
  ...SEEDS.map(
    (seed): Row => ({
      name: `plant, 10 s, seed ${seed}`,
      problem: plant,
      seconds: 10,
      seed,
      target: { text: '24', isMet: ({ result: { cost = Infinity } }) => cost <= 24 },
    }),
  ),
  ...SEEDS.map(
    (seed): Row => ({
      name: `plant at 0.05 a fixture change, 60 s, seed ${seed}`,
      problem: { ...plant, fixtureChangeCost: 0.05 },
      seconds: 60,
      seed,
      target: { text: 'under 45', isMet: ({ result: { cost = Infinity } }) => cost < 45 },
    }),
  ),
  {
    name: 'plant with ten times the laps and demand, 60 s',
    problem: tenfold,
    seconds: 60,
    target: { text: 'under 500 MB', isMet: ({ megabytes }) => megabytes < 500 },
  },
];

const VARIANT_ROWS = Object.entries(VARIANTS).map(
  ([name, fields]): Row => ({ name: `variant: ${name}`, problem: { ...plant, ...fields }, seconds: 5 }),
);

const SPACED_ROWS = SPACED.map(
  ([name, problem]): Row => ({
    name: `spaced: ${name}`,
    problem,
    seconds: 10,
    target: { text: 'nothing short', isMet: ({ result }) => result.shortfall === 0 },
  }),
);

export default async function plans(options: BenchOptions): Promise<Table[]> {
  const { casesDir } = options;
  const tables = [
    await tableOf(
      'Plans: the eight-lap order',
      'examples/plant-8-laps.json. Every solve of this suite has one thread and a new process, and every target includes that nothing is short. MB is the peak resident size, and the gap is that between progress reports.',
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
      'CSPLib problem 058. The target is the published cost, with nothing short within 1 s.',
      casesDir ? lotSizingRows(casesDir) : [],
      options,
    ),
    await tableOf(
      'Plans: orders made from a schedule, 10 s each and 60 s for a week',
      'The target is the cost of that schedule, in under 500 MB. The generated orders come from `plantedPlan`.',
      [...(casesDir ? plantedRows(casesDir) : []), ...generatedRows()],
      options,
    ),
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}
