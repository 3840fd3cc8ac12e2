import { type Instance, mayFollow, NONE, stepCost } from '../instance.ts';

const MOST_COLOURS = 13;

/**
 * The cheapest way to come by every one of `colours`, starting after `current`, when a colour may be
 * passed through any number of times (Held and Karp, 1962, on shortest paths). 0 for too many colours.
 */
export function cheapestTour(instance: Instance, colours: number[], current: number): number {
  const count = colours.length;
  if (count > MOST_COLOURS) return 0;
  const direct = (from: number, to: number): number =>
    mayFollow(instance.compiled.colour, from, to) ? stepCost(instance, from, to) : Infinity;
  const paths = colours.map((from) => colours.map((to) => (from === to ? 0 : direct(from, to))));
  for (let via = 0; via < count; via++) {
    for (const row of paths) {
      for (let to = 0; to < count; to++) row[to] = Math.min(row[to], row[via] + paths[via][to]);
    }
  }
  // At `visited * count + last`.
  const best = new Float64Array(count << count).fill(Infinity);
  for (const [first, colour] of colours.entries()) {
    best[(count << first) + first] = current !== NONE && current === colour ? 0 : direct(current, colour);
  }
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
