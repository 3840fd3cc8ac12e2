import type { PlanProblem } from '@paintloop/model';
import { type PlantedShape, plantedPlan } from '../../packages/ga/src/plan/testing/planted-plans.ts';
import { type Case, readCases } from '../cases.ts';
import type { BenchOptions } from '../suite.ts';
import type { Row } from './rows.ts';

const WEEK_FROM_SKIDS = 5_000;
const DAY = {
  skidsPerLap: 200,
  laps: 8,
  colours: 11,
  categories: 25,
  stockFactor: 1.1,
  fixtureChangeCost: 0,
  isLoaded: false,
};
const SHAPES: Record<string, PlantedShape> = {
  'all due': { ...DAY, dueShare: 1 },
  'exact stocks': { ...DAY, dueShare: 0, stockFactor: 1 },
  loaded: { ...DAY, dueShare: 0.5, fixtureChangeCost: 0.2, isLoaded: true },
  'loaded, idle at the end': {
    ...DAY,
    dueShare: 0.5,
    fixtureChangeCost: 0.2,
    isLoaded: true,
    idleShare: 0.05,
  },
};

export function lotSizingRows(options: BenchOptions): Row[] {
  return readCases<PlanProblem>('lot-sizing.jsonl', options).map((entry) => ({ ...entry, seconds: 10 }));
}

function plantedRow({ name, known, problem }: Case<PlanProblem>, seed: number): Row {
  const isWeek = problem.line.skidsPerLap * problem.line.laps >= WEEK_FROM_SKIDS;
  return { name: `${name}, seed ${seed}`, problem, known, seed, seconds: isWeek ? 60 : 10 };
}

export function plantedRows(options: BenchOptions): Row[] {
  const cases = readCases<PlanProblem>('planted.jsonl', options);
  return cases.flatMap((entry) => [1, 2, 3].map((seed) => plantedRow(entry, seed)));
}

export function generatedRows(): Row[] {
  return Object.entries(SHAPES).flatMap(([name, shape]) =>
    [1, 2, 3].map((index) =>
      plantedRow({ name: `generated ${name} ${index}`, ...plantedPlan(index, shape) }, 1),
    ),
  );
}
