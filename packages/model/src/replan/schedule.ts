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

/** Gives a problem that has no clock the parent's. A bad line is left for the parser. */
export function withClockOf<Input extends { line?: unknown }>(parent: Schedule, problem: Input): Input {
  const { clock } = parent.problem.line;
  const line = (problem?.line ?? {}) as { clock?: unknown };
  return clock && typeof line === 'object' && !line.clock
    ? { ...problem, line: { ...line, clock } }
    : problem;
}
