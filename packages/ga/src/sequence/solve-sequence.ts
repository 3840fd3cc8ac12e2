import { type Result, type SequenceProblem, sequenceAsEntered } from '@paintloop/model';
import type { Search } from '../search/search.ts';

export async function solveSequence(search: Search<SequenceProblem>): Promise<Result> {
  search.offer(sequenceAsEntered(search.problem));
  return search.result();
}
