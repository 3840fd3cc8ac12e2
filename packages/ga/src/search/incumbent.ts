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
