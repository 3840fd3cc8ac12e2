import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SequenceProblem } from '@paintloop/model';
import { cityProblem, sequenceProblem } from '../../packages/ga/src/sequence/testing/generate.ts';
import { solveCold } from '../cold/solve-cold.ts';
import { median, overSeeds, round } from '../figures.ts';
import type { BenchOptions, Table } from '../suite.ts';
import { HIGHS_ALONE, highsAlone } from './highs-alone.ts';
import { solveAndJudge } from './judged.ts';

const ROADEF_OPTIMUM = 132;

function readRows(path: string, separator: string): string[][] {
  const lines = readFileSync(path, 'utf8').trim().split(/\r?\n/);
  return lines.map((line) => line.split(separator));
}

/** A TSPLIB file with a full matrix. */
function readCities(path: string): SequenceProblem {
  const [header, matrix] = readFileSync(path, 'utf8').split('EDGE_WEIGHT_SECTION');
  const cities = Number(/DIMENSION\s*:\s*(\d+)/.exec(header)?.[1]);
  const costs = matrix.trim().split(/\s+/).map(Number);
  return cityProblem(cities, (from, to) => costs[from * cities + to]);
}

export function tsplibCases(dataDir: string): { name: string; optimum: number; problem: SequenceProblem }[] {
  return readRows(join(dataDir, 'tsplib/optima.csv'), ',')
    .slice(1)
    .map(([name, optimum]) => ({
      name,
      optimum: Number(optimum),
      problem: readCities(join(dataDir, `tsplib/${name}.atsp`)),
    }));
}

export function roadefProblem(dataDir: string): SequenceProblem {
  const [header, ...cars] = readRows(join(dataDir, 'roadef/vehicles.txt'), ';');
  const colour = header.indexOf('Paint Color');
  return sequenceProblem({
    items: cars.map((car) => ({ category: 'Car', colour: car[colour], skids: 1 })),
    rules: [{ on: 'colour', type: 'maxRun', limit: 10 }],
  });
}

export async function tsplib(dataDir: string, options: BenchOptions): Promise<Table> {
  const [seeds, seconds] = options.quick ? [1, 1] : [9, 5];
  const instances = tsplibCases(dataDir).slice(0, options.quick ? 4 : undefined);
  const rows: Table['rows'] = [];
  for (const { name, optimum, problem } of instances) {
    const told = await overSeeds(seeds, (seed) =>
      solveAndJudge(problem, { seed, target: optimum, timeLimitSeconds: seconds }, options),
    );
    const { result: untold } = await solveCold(problem, { timeLimitSeconds: seconds }, options);
    const times = told.map(({ solveMs }) => solveMs);
    rows.push([
      name,
      optimum,
      `${told.filter(({ cost }) => cost === optimum).length} of ${seeds}`,
      round(median(times)),
      round(Math.max(...times)),
      untold.status === 'optimal' ? round(untold.solveMs) : `${untold.cost}, bound ${untold.lowerBound}`,
      highsAlone(problem, optimum, seconds),
    ]);
  }
  return {
    title: 'TSPLIB as changeover matrices',
    method:
      `The asymmetric instances of TSPLIB (G. Reinelt), a colour for each city; one thread, ${seconds} s. ` +
      `The time to the optimum is over ${seeds} seeds in one process, with the optimum as \`target\`; the proof is seed 1 ` +
      `without it, in a fresh process. ${HIGHS_ALONE}`,
    columns: ['Instance', 'Optimum', 'Reached', 'Median, ms', 'Slowest, ms', 'Proof, ms', 'HiGHS alone, ms'],
    rows,
  };
}

export async function roadef(dataDir: string, options: BenchOptions): Promise<Table> {
  const problem = roadefProblem(dataDir);
  const { status, cost, solveMs } = await solveAndJudge(problem, {}, options);
  return {
    title: 'A Renault production list',
    method:
      'From the ROADEF 2005 challenge: an item for each car, on a ring, at most 10 of a colour in a row. ' +
      `The optimum is ${ROADEF_OPTIMUM}. ${HIGHS_ALONE}`,
    columns: ['Cars', 'Result', 'ms', 'HiGHS alone, ms'],
    rows: [
      [problem.items.length, `${status} ${cost}`, round(solveMs), highsAlone(problem, ROADEF_OPTIMUM, 10)],
    ],
  };
}
