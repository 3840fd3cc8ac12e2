/** Costs written with more decimals than this are taken to have no common unit. */
export const UNITS_IN_ONE = 10_000;

/** The greatest number of which every cost is a whole multiple; 0 if there is none worth having. */
export function costUnitOf(costs: ArrayLike<number>): number {
  let divisor = 0;
  for (let index = 0; index < costs.length; index++) {
    let units = Math.round(costs[index] * UNITS_IN_ONE);
    if (units / UNITS_IN_ONE !== costs[index]) return 0;
    while (units > 0) {
      const rest = divisor % units;
      divisor = units;
      units = rest;
    }
  }
  return divisor / UNITS_IN_ONE || 1;
}
