import type { Problem, Result, SequenceProblem, Settings } from '@paintloop/model';
import type { Search } from '../search/search.ts';

export function assertPaperCanSolve(_problem: Problem, _settings: Settings): void {}
export async function solveByPaper(search: Search<SequenceProblem>): Promise<Result> {
  return search.result();
}
