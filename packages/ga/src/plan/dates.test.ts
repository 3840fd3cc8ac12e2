import { evaluate, outcomeOf } from '@paintloop/model';
import { describe, expect, it } from 'vitest';
import { Random } from '../search/random.ts';
import { plantedPlan } from './testing/planted-plans.ts';
import { planOf } from './testing/random-plans.ts';
import { solveChecked } from './testing/solve.ts';

/** One part a lap, each due a little after a random schedule paints it, and the least cost by dynamic programming. */
function lotSizing(seed: number, laps: number, colours: number) {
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
    const painting = (colour: number) =>
      (change[last]?.[colour] ?? 0) +
      10 * (dues[colour][done[colour]] - lap) +
      least(lap + 1, colour, done.with(colour, done[colour] + 1));
    if (!known.has(key))
      known.set(
        key,
        Math.min(
          least(lap + 1, last, done),
          ...all.filter((colour) => done[colour] < dues[colour].length).map(painting),
        ),
      );
    return known.get(key)!;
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

describe('plans with dates', () => {
  it('reach the optimum of lot sizing that is too large for the exact search, and are never short on the way', async () => {
    for (let seed = 0; seed < 4; seed++) {
      const { problem, optimum } = lotSizing(seed, 45, 4);
      expect((await solveChecked(problem, { generations: 0 })).shortfall).toBe(0);
      expect(await solveChecked(problem, { generations: 10, target: optimum })).toMatchObject({
        shortfall: 0,
        cost: optimum,
      });
    }
  });

  it('cost no more than the schedule from which their dates and stocks were taken', async () => {
    const shape = {
      skidsPerLap: 100,
      laps: 6,
      colours: 6,
      categories: 8,
      dueShare: 1,
      stockFactor: 1.1,
      fixtureChangeCost: 0,
      isLoaded: false,
    };
    for (let seed = 0; seed < 3; seed++) {
      const { problem, sequence, known } = plantedPlan(seed, shape);
      expect(evaluate(problem, sequence)).toMatchObject({ shortfall: 0, violations: [] });
      const { shortfall, cost } = await solveChecked(problem, { generations: 40, target: known });
      expect(shortfall).toBe(0);
      expect(cost).toBeLessThanOrEqual(known);
    }
  });

  it('leave out what can wait, then what weighs least, and are late with what costs least', async () => {
    const item = (colour: string, fields: object) => ({ category: 'Sill', colour, parts: 200, ...fields });
    const problem = planOf({
      line: { skidsPerLap: 50, laps: 4, partsPerSkid: 4 },
      items: [
        item('Not yet due', { dueLap: 9 }),
        item('Outweighed', { dueLap: 1 }),
        item('Rush', { dueLap: 1, priority: 5 }),
        item('Cheap to delay', { dueLap: 2, lateCost: 0.1 }),
        item('Dear to delay', { dueLap: 2, lateCost: 1 }),
        item('Plain', {}),
      ],
    });
    const { sequence } = await solveChecked(problem, { generations: 0 });
    const { deliveries } = outcomeOf(problem, sequence!);
    expect(deliveries.map(({ onTime, late }) => `${onTime}+${late}`)).toEqual([
      '0+0',
      '0+0',
      '200+0',
      '0+200',
      '200+0',
      '200+0',
    ]);
  });
});
