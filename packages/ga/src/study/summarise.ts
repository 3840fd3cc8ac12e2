import { COST_TOLERANCE, type StudyCell, type StudyTrial } from '@paintloop/model';

export type GridPoint = Pick<StudyCell, 'algorithm' | 'population' | 'generations'>;

/** A trial before it is known what counts as a hit. */
export interface Outcome extends Omit<StudyTrial, 'hit'> {
  /** Absent when the trial found no valid sequence. */
  cost: number | undefined;
  curve: StudyCell['curve'];
}

const MAX_CURVE_POINTS = 300;

export function summariseCell(point: GridPoint, outcomes: Outcome[], optimum: number | undefined): StudyCell {
  const trials = outcomes.map(({ seed, status, fitness, solveMs, cost = Infinity }) => ({
    seed,
    status,
    fitness,
    hit: cost <= (optimum ?? -Infinity) + COST_TOLERANCE,
    solveMs,
  }));
  const fitnesses = trials.map(({ fitness }) => fitness);
  const best = Math.min(...fitnesses);
  const mean = meanOf(fitnesses);
  const squares = fitnesses.reduce((sum, fitness) => sum + (fitness - mean) ** 2, 0);
  const { curve } = outcomes[fitnesses.indexOf(best)];
  const stride = Math.ceil(curve.length / MAX_CURVE_POINTS);
  return {
    ...point,
    trials,
    hitRate: trials.filter(({ hit }) => hit).length / trials.length,
    best,
    worst: Math.max(...fitnesses),
    mean,
    standardDeviation: trials.length > 1 ? Math.sqrt(squares / (trials.length - 1)) : 0,
    meanSolveMs: meanOf(trials.map(({ solveMs }) => solveMs)),
    curve: curve.filter((_, index) => index % stride === 0 || index >= curve.length - 2),
  };
}

function meanOf(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
