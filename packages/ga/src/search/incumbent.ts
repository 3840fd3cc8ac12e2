import type { Verdict } from './conflict.ts';

/** The best solution so far, in whatever form a solver works on. A `Publisher` passes it on to the search. */
export class Incumbent<Solution> {
  best: Solution;
  onImproved: (() => void) | undefined;
  private readonly beats: (candidate: Solution, best: Solution) => boolean;
  private readonly keep: (candidate: Solution) => Solution;

  /** @param keep copies a candidate that has won, for a solver that goes on changing it */
  constructor(
    first: Solution,
    beats: (candidate: Solution, best: Solution) => boolean,
    keep = (candidate: Solution): Solution => candidate,
  ) {
    this.best = first;
    this.beats = beats;
    this.keep = keep;
  }

  /** @returns whether the candidate is the new best */
  readonly consider = (candidate: Solution): boolean => {
    if (!this.beats(candidate, this.best)) return false;
    this.best = this.keep(candidate);
    this.onImproved?.();
    return true;
  };
}

/** What is known of a sequence problem: its best solution, and a cost that no valid one is below. */
export abstract class BoundedIncumbent<Solution> extends Incumbent<Solution> {
  /** Infinity once it is proven that no solution is valid. */
  bound = 0;
  /** A cost that is good enough, proven or not. */
  target = -Infinity;
  /** The cost of the best solution; Infinity while none is valid. */
  abstract readonly cost: number;
  /** Costs this close are equal. */
  protected abstract readonly tolerance: number;

  raiseBound(bound: number): void {
    this.bound = Math.max(this.bound, bound);
  }

  get isImpossible(): boolean {
    return this.bound === Infinity;
  }

  get isProven(): boolean {
    return this.cost <= this.bound + this.tolerance;
  }

  get verdict(): Verdict {
    return this.isImpossible ? 'impossible' : this.cost < Infinity ? 'possible' : 'unknown';
  }

  readonly isSettled = (): boolean =>
    this.isImpossible || this.cost <= Math.max(this.bound, this.target) + this.tolerance * 0.9;
}
