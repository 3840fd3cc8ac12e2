import type { PlanProblem } from '@paintloop/model';
import type { Search } from '../../search/search.ts';
import type { Task } from '../../search/task.ts';
import { BOUND_TUNING } from '../tuning.ts';
import { LowerBound } from './lower-bound.ts';

/** Raises a search's lower bound, in turns with the search. */
export class PlanBound {
  readonly lower: LowerBound;
  private readonly search: Search<PlanProblem>;
  private slowWork: Task | undefined;
  private rounds = 0;
  private spentMs = 0;

  constructor(search: Search<PlanProblem>) {
    this.search = search;
    this.lower = new LowerBound(search.problem, search.compiled);
  }

  *begin(): Task {
    this.slowWork = yield* this.lower.begin();
    this.search.raiseBound(this.lower.cost);
  }

  /** The bound says nothing of a plan with parts short, so until then the search has all the time. */
  isDue(shortfall: number): boolean {
    const { search } = this;
    if (!this.slowWork || shortfall > 0) return false;
    return search.isRepeatable
      ? this.rounds < search.generation * BOUND_TUNING.roundsPerGeneration
      : this.spentMs < search.elapsedMs() * BOUND_TUNING.timeShare;
  }

  /** Works for as long as it is due. */
  *raise(): Task {
    while (this.isDue(0)) {
      const from = performance.now();
      if (this.slowWork?.next().done) this.slowWork = undefined;
      this.rounds++;
      this.spentMs += performance.now() - from;
      this.search.raiseBound(this.lower.cost);
      yield;
    }
  }
}
