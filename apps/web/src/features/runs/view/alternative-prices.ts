import type { PlanProblem } from '@paintloop/model';

/** Prices of a fixture change, in colour changes: from a hundred for one to one for one. */
const LADDER = [0.01, 0.05, 0.25, 1];

/** Three prices to try: the ladder without the rung that is nearest to the plan's own. */
export function alternativePrices({
  changeover,
  fixtureChangeCost,
}: Pick<PlanProblem, 'changeover' | 'fixtureChangeCost'>): number[] {
  const prices = LADDER.map((share) => Number((share * (changeover.default || 1)).toPrecision(3)));
  const distances = prices.map((price) => Math.abs(Math.log(price / (fixtureChangeCost || prices[0]))));
  return prices.toSpliced(distances.indexOf(Math.min(...distances)), 1);
}
