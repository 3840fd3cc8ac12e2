import { COST_TOLERANCE } from '@paintloop/model';

/** A plan that must keep to an earlier one disturbs four of its skids only to save a fixture change. */
export const FIXTURE_CHANGES_PER_DRIFT = 0.25;

export interface Score {
  shortfall: number;
  cost: number;
  fixtureChanges: number;
  /** Painted skids of the plan to keep to whose position now holds something else. */
  drift: number;
}

/** Negative when `a` is the better. */
export function compareScores(a: Score, b: Score): number {
  if (a.shortfall !== b.shortfall) return a.shortfall - b.shortfall;
  if (Math.abs(a.cost - b.cost) > COST_TOLERANCE) return a.cost - b.cost;
  return a.fixtureChanges - b.fixtureChanges + FIXTURE_CHANGES_PER_DRIFT * (a.drift - b.drift);
}
