import type { PlanProblem, Result } from '@paintloop/model';
import type { Search } from '../search/search.ts';

export async function solvePlan(search: Search<PlanProblem>): Promise<Result> {
  return search.result();
}
