import type { Block } from '../schema/block.ts';
import type { Problem, ProblemInput } from '../schema/problem.ts';

/** A sequence or plan, with the parsed problem whose items its blocks name. */
export interface Schedule {
  problem: Problem;
  sequence: readonly Block[];
}

/** A problem that follows on from a run must not inherit the plan to which that run kept close. */
export function withoutEarlierPlan(problem: ProblemInput): ProblemInput {
  if (problem?.kind !== 'plan') return problem;
  const { keepCloseTo: _earlier, ...rest } = problem;
  return rest;
}
