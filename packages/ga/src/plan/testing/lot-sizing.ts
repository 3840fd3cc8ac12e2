import type { PlanProblem } from '@paintloop/model';
import { Random } from '../../search/random.ts';
import { planOf } from './random-plans.ts';

/** One part a lap, each due a little after a random schedule paints it, and the least cost by dynamic programming. */
export function lotSizing(
  seed: number,
  laps: number,
  colours: number,
): { problem: PlanProblem; optimum: number } {
  const random = new Random(seed);
  const all = [...Array(colours).keys()];
  const change = all.map((from) => all.map((to) => (from === to ? 0 : 100 + random.below(100))));
  const parts = Array.from({ length: laps }, (_, lap) => ({
    colour: random.below(colours),
    dueLap: Math.min(laps, lap + 1 + random.below(8)),
  })).filter(() => random.fraction() < 0.9);
  const dues = all.map((colour) =>
    parts.flatMap((part) => (part.colour === colour ? part.dueLap : [])).sort((a, b) => a - b),
  );
  const known = new Map<string, number>();
  const least = (lap: number, last: number, done: number[]): number => {
    if (all.some((colour) => dues[colour][done[colour]] < lap)) return Infinity;
    if (lap > laps) return 0;
    const key = `${lap} ${last} ${done}`;
    const painting = (colour: number): number =>
      (change[last]?.[colour] ?? 0) +
      10 * (dues[colour][done[colour]] - lap) +
      least(lap + 1, colour, done.with(colour, done[colour] + 1));
    const open = all.filter((colour) => done[colour] < dues[colour].length);
    const cost = known.get(key) ?? Math.min(least(lap + 1, last, done), ...open.map(painting));
    known.set(key, cost);
    return cost;
  };
  const problem = planOf({
    line: { skidsPerLap: 1, laps, partsPerSkid: 1 },
    items: parts.map(({ colour, dueLap }) => ({
      category: 'Part',
      colour: `C${colour}`,
      parts: 1,
      dueLap,
      holdingCost: 10,
    })),
    changeover: {
      costs: all.flatMap((from) =>
        all.map((to) => ({ from: `C${from}`, to: `C${to}`, cost: change[from][to] })),
      ),
    },
  });
  return {
    problem,
    optimum: least(
      1,
      -1,
      all.map(() => 0),
    ),
  };
}
