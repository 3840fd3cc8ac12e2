import { COST_TOLERANCE } from '@paintloop/model';
import { TUNING } from './tuning.ts';

/** Weighted shortfalls that differ by no more than this are equal. */
export const SHORTFALL_TOLERANCE = 1e-7;

export interface Score {
  /** Weighted by priority. */
  shortfall: number;
  /** Skids out of their order in `keepCloseTo`; 0 for a problem that has none. */
  moved: number;
  cost: number;
  fixtureChanges: number;
  /** The sum of `driftAt` over the open skids. */
  drift: number;
}

/** Negative when `a` is the better. */
export function compareScores(a: Score, b: Score): number {
  if (Math.abs(a.shortfall - b.shortfall) > SHORTFALL_TOLERANCE) return a.shortfall - b.shortfall;
  if (a.moved !== b.moved) return a.moved - b.moved;
  if (Math.abs(a.cost - b.cost) > COST_TOLERANCE) return a.cost - b.cost;
  return a.fixtureChanges - b.fixtureChanges + TUNING.fixtureChangesPerDrift * (a.drift - b.drift);
}
