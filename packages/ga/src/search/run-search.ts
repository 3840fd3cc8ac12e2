import { compileInSteps, type Problem, type Result, type Settings } from '@paintloop/model';
import { letCancelArrive } from './let-cancel-arrive.ts';
import { Search, type SolveOptions, toMicroseconds } from './search.ts';

/** Starts the clock, compiles the rules and hands the search to a solver. */
export async function runSearch<P extends Problem>(
  problem: P,
  settings: Settings,
  options: SolveOptions,
  solver: (search: Search<P>) => Promise<Result>,
): Promise<Result> {
  const startedAt = performance.now();
  const compiling = compileInSteps(problem);
  for (;;) {
    const step = compiling.next();
    if (step.done) return solver(new Search(problem, settings, options, step.value, startedAt));
    await letCancelArrive();
    if (options.signal?.aborted) break;
  }
  // No attempt can be judged before the rules have been read.
  return {
    status: 'unknown',
    lowerBound: 0,
    algorithm: settings.algorithm,
    seed: settings.seed,
    generations: 0,
    stoppedBy: 'cancel',
    solveMs: toMicroseconds(performance.now() - startedAt),
    bestFoundMs: 0,
  };
}
