import type { Problem, Result, Settings } from '@paintloop/model';
import { Search, type SolveOptions } from './search.ts';

/** Starts the clock, compiles the rules and hands the search to a solver. */
export async function runSearch<P extends Problem>(
  problem: P,
  settings: Settings,
  options: SolveOptions,
  solver: (search: Search<P>) => Promise<Result>,
): Promise<Result> {
  const search = new Search(problem, settings, options);
  return (await search.compile()) ? solver(search) : search.result();
}
