import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COST_TOLERANCE, type PlanProblem, parseProblem } from '@paintloop/model';
import { type PlantedShape, plantedPlan } from '../../packages/ga/src/plan/testing/planted-plans.ts';
import type { Row } from './rows.ts';

interface Case {
  name: string;
  known: number;
  problem: PlanProblem;
}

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

function read(folder: string, file: string): Case[] {
  const lines = readFileSync(join(folder, file), 'utf8').trim().split('\n');
  return lines
    .map((line) => JSON.parse(line))
    .map((entry) => ({ ...entry, problem: parseProblem(entry.problem) }));
}

export function lotSizingRows(folder: string): Row[] {
  return read(folder, 'lot-sizing.jsonl').map(({ name, known, problem }) => {
    const margin = problem.line.laps > 100 ? 1.005 : 1;
    return {
      name,
      problem,
      seconds: 10,
      target: {
        text: `${known}${margin > 1 ? ' + 0.5%' : ''}`,
        isMet: ({ result: { cost = Infinity }, nothingShortMs = Infinity }) =>
          cost <= known * margin + COST_TOLERANCE && nothingShortMs <= 1_000,
      },
    };
  });
}

function plantedRow({ name, known, problem }: Case, seed: number): Row {
  const isWeek = problem.line.skidsPerLap * problem.line.laps >= WEEK_FROM_SKIDS;
  return {
    name: `${name}, seed ${seed}`,
    problem,
    seed,
    seconds: isWeek ? 60 : 10,
    target: {
      text: `${known}`,
      isMet: ({ result: { cost = Infinity }, megabytes }) =>
        cost <= known + COST_TOLERANCE && megabytes < 500,
    },
  };
}

export function plantedRows(folder: string): Row[] {
  return read(folder, 'planted.jsonl').flatMap((entry) => [1, 2, 3].map((seed) => plantedRow(entry, seed)));
}

export function generatedRows(): Row[] {
  return Object.entries(SHAPES).flatMap(([name, shape]) =>
    [1, 2, 3].map((index) =>
      plantedRow({ name: `generated ${name} ${index}`, ...plantedPlan(index, shape) }, 1),
    ),
  );
}
