import {
  evaluate,
  meetsBound,
  type Problem,
  type Progress,
  type Result,
  revisitedColours,
  type Settings,
  type StopReason,
} from '@paintloop/model';
import { gapOf } from './result-columns.ts';

/** The result that a solve would have given had it stopped at `progress`, judged afresh by the evaluator. */
export function resultOfProgress(
  problem: Problem,
  { algorithm, seed }: Settings,
  { sequence, lowerBound, generation, elapsedMs }: Progress,
  stoppedBy: StopReason | undefined,
): Result {
  const common = {
    lowerBound,
    algorithm,
    seed,
    generations: generation,
    stoppedBy,
    solveMs: elapsedMs,
    bestFoundMs: elapsedMs,
  };
  if (!sequence) return { status: 'unknown', ...common };
  const evaluation = evaluate(problem, sequence);
  const { violations, ...figures } = evaluation;
  if (violations.length > 0) return { status: 'unknown', closest: { sequence, violations }, ...common };
  return {
    status: meetsBound(evaluation, lowerBound) ? 'optimal' : 'feasible',
    ...figures,
    gap: gapOf(figures, lowerBound),
    sequence,
    revisitedColours: revisitedColours(problem, sequence),
    ...common,
  };
}
