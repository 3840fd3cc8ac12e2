import type { PlanProblem } from '@paintloop/model';
import { type Measurement, measure } from '../cold/measure.ts';
import { solveCold } from '../cold/solve-cold.ts';
import { judge } from '../judge.ts';
import type { BenchOptions, Table } from '../suite.ts';
import { plant, tenfold, VARIANTS } from './orders.ts';

const WATCHED = { isWatched: true };
const COLUMNS = [
  'Short',
  'Colour changes',
  'Fixture changes',
  'Cost',
  'Lower bound',
  'First plan (ms)',
  'Nothing short (ms)',
];

function cellsOf({ result, firstPlanMs, nothingShortMs }: Measurement): (string | number)[] {
  const times = [firstPlanMs, nothingShortMs].map((ms) => (ms === undefined ? undefined : Math.round(ms)));
  const { shortfall, colourChanges, fixtureChanges, cost, lowerBound } = result;
  return [shortfall, colourChanges, fixtureChanges, cost, lowerBound, ...times].map((cell) => cell ?? '-');
}

async function seeds(options: BenchOptions): Promise<Table> {
  const [count, timeLimitSeconds] = options.quick ? [2, 1] : [10, 10];
  const rows: Table['rows'] = [];
  for (let seed = 1; seed <= count; seed++) {
    const measurement = await measure(plant, { seed, timeLimitSeconds }, WATCHED);
    await judge(plant, measurement.result, options);
    rows.push([seed, ...cellsOf(measurement)]);
  }
  return {
    title: `Plans: the eight-lap order, ${timeLimitSeconds} s a seed`,
    method:
      'examples/plant-8-laps.json on one thread. Target: nothing short and at most 25 colour changes on every seed.',
    columns: ['Seed', ...COLUMNS],
    rows,
  };
}

async function longRuns(options: BenchOptions): Promise<Table> {
  const timeLimitSeconds = options.quick ? 2 : 60;
  const runs: [string, string, PlanProblem][] = [
    ['The eight-lap order', 'first plan in 1 s; at most 25 colour and under 1,316 fixture changes', plant],
    ['A fixture change costs 0.05', 'nothing short, cost under 70.6', { ...plant, fixtureChangeCost: 0.05 }],
    ['Ten times the laps and demand', 'nothing short, under 500 MB', tenfold],
  ];
  const rows: Table['rows'] = [];
  for (const [name, target, problem] of runs) {
    const measurement = await solveCold(problem, { seed: 1, timeLimitSeconds }, options, WATCHED);
    const { longestSilenceMs, megabytes } = measurement;
    rows.push([name, target, ...cellsOf(measurement), Math.round(longestSilenceMs), Math.round(megabytes)]);
  }
  return {
    title: `Plans: ${timeLimitSeconds} s each`,
    method:
      'Seed 1, one thread, each in a new process. Memory is the peak resident size of that process. A cancel waits for the next progress report, and then for its plan to be judged.',
    columns: ['Order', 'Target', ...COLUMNS, 'Longest gap (ms)', 'Memory (MB)'],
    rows,
  };
}

async function variants(options: BenchOptions): Promise<Table> {
  const timeLimitSeconds = options.quick ? 0.3 : 5;
  const rows: Table['rows'] = [];
  for (const [name, fields] of Object.entries(VARIANTS)) {
    const problem = { ...plant, ...fields };
    const measurement = await measure(problem, { seed: 1, timeLimitSeconds }, WATCHED);
    await judge(problem, measurement.result, options);
    rows.push([name, ...cellsOf(measurement)]);
  }
  return {
    title: `Plans: other demands, laps, stocks and rules, ${timeLimitSeconds} s each`,
    method:
      'The eight-lap order with the change named, seed 1, one thread. The bound speaks only of plans with nothing short.',
    columns: ['Change', ...COLUMNS],
    rows,
  };
}

export default async function plans(options: BenchOptions): Promise<Table[]> {
  return [await seeds(options), await longRuns(options), await variants(options)];
}
