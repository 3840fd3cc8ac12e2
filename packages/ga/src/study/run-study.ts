import {
  COST_TOLERANCE,
  evaluate,
  fault,
  InputError,
  type Problem,
  parseSettings,
  type Result,
  type SequenceProblem,
  type Settings,
  type StudyCell,
  type StudyReport,
  type StudySettings,
  sequenceAsEntered,
} from '@paintloop/model';
import { solveByPaper } from '../paper/solve-by-paper.ts';
import { letCancelArrive } from '../search/let-cancel-arrive.ts';
import { runSearch } from '../search/run-search.ts';
import { assertSolvable, solveParsed } from '../solve.ts';
import { type GridPoint, type Outcome, summariseCell } from './summarise.ts';

export interface StudyOptions {
  /** Called after every trial with the report so far. */
  onProgress?: (report: StudyReport) => void;
  /** Aborting ends the study with the trials that were complete. */
  signal?: AbortSignal;
}

/** @throws InputError when the study's algorithms cannot take the problem */
export function assertStudiable(problem: Problem, study: StudySettings): asserts problem is SequenceProblem {
  if (problem.kind === 'plan') {
    throw new InputError([
      fault('kind', 'studyOfPlan', {
        en: 'A study compares algorithms on a sequence, not on a plan.',
        zh: '实验只能针对单圈序列，不能针对多圈计划。',
      }),
    ]);
  }
  for (const algorithm of study.algorithms) assertSolvable(problem, { algorithm });
}

/** Repeats the paper's experiment: every algorithm at every point of the grid, once per seed. */
export async function runStudy(
  problem: Problem,
  study: StudySettings,
  { onProgress, signal }: StudyOptions = {},
): Promise<StudyReport> {
  assertStudiable(problem, study);
  const { timeLimitSeconds, weights } = study;
  const reference =
    study.optimum === undefined
      ? await solveParsed(problem, parseSettings({ timeLimitSeconds }), { signal })
      : undefined;
  const optimumProven = reference?.status === 'optimal';
  let optimum = study.optimum ?? reference?.cost;
  const cells = gridOf(study).map((point) => ({ point, outcomes: [] as Outcome[] }));
  const report = (): StudyReport => ({
    optimum,
    optimumProven,
    completedTrials: cells.reduce((sum, { outcomes }) => sum + outcomes.length, 0),
    totalTrials: cells.length * study.seeds,
    cells: cells
      .filter(({ outcomes }) => outcomes.length > 0)
      .map(({ point, outcomes }) => summariseCell(point, outcomes, optimum)),
  });

  // Seed by seed, so that a study stopped early has treated every cell alike.
  for (let seed = 1; seed <= study.seeds; seed++) {
    for (const { point, outcomes } of cells) {
      const outcome = await runTrial(
        problem,
        parseSettings({ ...point, seed, timeLimitSeconds, weights }),
        signal,
      );
      if (signal?.aborted) return report();
      outcomes.push(outcome);
      const { cost = Infinity } = outcome;
      if (reference && cost < (optimum ?? Infinity) - COST_TOLERANCE) optimum = cost;
      onProgress?.(report());
      await letCancelArrive();
    }
  }
  return report();
}

function gridOf({ algorithms, populations, generations }: StudySettings): GridPoint[] {
  const orDefault = (sizes: number[]): (number | undefined)[] =>
    sizes.length > 0 ? [...new Set(sizes)] : [undefined];
  return [...new Set(algorithms)].flatMap((algorithm) =>
    orDefault(populations).flatMap((population) =>
      orDefault(generations).map((limit) => ({ algorithm, population, generations: limit })),
    ),
  );
}

async function runTrial(
  problem: SequenceProblem,
  settings: Settings,
  signal?: AbortSignal,
): Promise<Outcome> {
  const curve: StudyCell['curve'] = [];
  const record = (generation: number, fitness: number | undefined): void => {
    if (fitness !== undefined && fitness !== curve.at(-1)?.fitness) curve.push({ generation, fitness });
  };
  let result: Result;
  if (settings.algorithm === 'paper') {
    result = await runSearch(problem, settings, { signal }, (search) =>
      solveByPaper(search, (fitness) => record(search.generation, fitness)),
    );
  } else {
    result = await solveParsed(problem, settings, {
      signal,
      onProgress: ({ generation, cost }) => record(generation, cost),
    });
  }
  const fitness = result.fitness ?? result.cost ?? fitnessOfClosest(problem, result);
  curve.push({ generation: result.generations, fitness });
  return {
    seed: settings.seed,
    status: result.status,
    cost: result.cost,
    fitness,
    solveMs: result.solveMs,
    curve,
  };
}

function fitnessOfClosest(problem: SequenceProblem, { closest }: Result): number {
  const { cost, violations } = evaluate(problem, closest?.sequence ?? sequenceAsEntered(problem));
  return cost + violations.length;
}
