import {
  assertHandlesRules,
  type Problem,
  type ProblemInput,
  parseProblem,
  parseSettings,
  type Result,
  type RuleHandler,
  type Settings,
  type SettingsInput,
} from '@paintloop/model';
import { assertPaperCanSolve, solveByPaper } from './paper/solve-by-paper.ts';
import { solvePlan } from './plan/solve-plan.ts';
import { needsPositions } from './positions/build-lineup.ts';
import { solveByPositions } from './positions/solve-by-positions.ts';
import { runSearch } from './search/run-search.ts';
import type { SolveOptions } from './search/search.ts';
import { solveSequence } from './sequence/solve-sequence.ts';

/** Stored with each run. Raise it when the same input and seed can give another result. */
export const SOLVER_VERSION = '5';

/** What the memetic solver of each kind of problem keeps. Add a primitive only once that solver does. */
const HANDLERS: Record<Problem['kind'], RuleHandler> = {
  sequence: {
    subject: { en: 'The sequence solver', zh: '序列求解器' },
    primitives: ['forbiddenSteps', 'runLimit', 'runMinimum', 'windowLimit'],
  },
  plan: {
    subject: { en: 'The plan solver', zh: '计划求解器' },
    primitives: ['forbiddenSteps', 'runLimit', 'runMinimum', 'windowLimit'],
  },
};

/**
 * Finds the best sequence or plan within the limits of `settings`.
 * @throws InputError when the problem or settings are bad, or the algorithm cannot take the problem
 */
export async function solve(
  problem: ProblemInput,
  settings: SettingsInput = {},
  options: SolveOptions = {},
): Promise<Result> {
  return solveParsed(parseProblem(problem), parseSettings(settings), options);
}

/** `solve`, for callers that have already validated their input. */
export async function solveParsed(
  problem: Problem,
  settings: Settings,
  options: SolveOptions = {},
): Promise<Result> {
  assertSolvable(problem, settings);
  if (problem.kind === 'plan') return runSearch(problem, settings, options, solvePlan);
  if (settings.algorithm === 'paper') return runSearch(problem, settings, options, solveByPaper);
  return runSearch(problem, settings, options, (search) =>
    needsPositions(problem, search.compiled) ? solveByPositions(search) : solveSequence(search),
  );
}

/**
 * Lets a caller refuse work before queueing it.
 * @throws InputError when the chosen algorithm cannot take the problem
 */
export function assertSolvable(problem: Problem, { algorithm }: Pick<Settings, 'algorithm'>): void {
  if (algorithm === 'paper') assertPaperCanSolve(problem);
  else assertHandlesRules(HANDLERS[problem.kind], problem.rules);
}
