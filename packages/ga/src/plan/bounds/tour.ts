import { BOUND_TUNING } from '../tuning.ts';
import type { Workload } from './workload.ts';

/**
 * The cheapest way to come by every colour, when a colour may be passed through any number of times
 * (Held and Karp, 1962, on shortest paths). 0 for too many colours.
 */
export function cheapestTour({ colours, changeCost }: Workload): number {
  const count = colours.length;
  if (count > BOUND_TUNING.mostTourColours) return 0;
  const paths = colours.map((_, from) => changeCost.slice(from * count, (from + 1) * count));
  for (let via = 0; via < count; via++) {
    for (const row of paths) {
      for (let to = 0; to < count; to++) row[to] = Math.min(row[to], row[via] + paths[via][to]);
    }
  }
  // At `visited * count + last`.
  const best = new Float64Array(count << count).fill(Infinity);
  for (const [first, { firstCost }] of colours.entries()) best[(count << first) + first] = firstCost;
  for (let visited = 1; visited < 1 << count; visited++) {
    for (let last = 0; last < count; last++) {
      const cost = best[visited * count + last];
      if (cost === Infinity) continue;
      for (let next = 0; next < count; next++) {
        const state = (visited | (1 << next)) * count + next;
        best[state] = Math.min(best[state], cost + paths[last][next]);
      }
    }
  }
  return Math.min(...best.subarray(best.length - count));
}
