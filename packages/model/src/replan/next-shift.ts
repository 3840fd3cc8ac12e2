import { isPainted } from '../blocks.ts';
import { parseProblem } from '../schema/parse-problem.ts';
import type { Problem, ProblemInput } from '../schema/problem.ts';
import { type Schedule, withoutEarlierPlan } from './schedule.ts';

/**
 * Makes `problem` follow on from the last painted skid of `parent`, so that rules and costs apply
 * to the step between the shifts. A ring becomes an open line: its start is now given.
 * @throws InputError when the problem is bad
 */
export function nextShift(parent: Schedule, problem: ProblemInput): Problem {
  const next = parseProblem(withoutEarlierPlan(problem));
  const last = parent.sequence.findLast(isPainted) ?? parent.problem.line.previous;
  if (!last) return next;
  const previous = { category: last.category, colour: last.colour };
  const line = next.kind === 'plan' ? { ...next.line, previous } : { topology: 'open', previous };
  // Parsing again gives the previous skid this order's spelling of its names.
  return parseProblem({ ...next, line });
}
