import { describe, expect, it } from 'vitest';
import { finalBound } from '../testing/bounds.ts';
import { lotSizing } from '../testing/lot-sizing.ts';
import { planOf } from '../testing/random-plans.ts';
import { plant, solveChecked } from '../testing/solve.ts';

const part = (colour: string, parts: number, more = {}) => ({ category: 'Sill', colour, parts, ...more });

describe('the lower bound', () => {
  it('counts a return to a colour that due laps force', () => {
    const items = [part('Red', 5, { dueLap: 1 }), part('Blue', 14, { dueLap: 2 }), part('Red', 10)];
    const line = { skidsPerLap: 10, laps: 4, partsPerSkid: 1 };
    expect(finalBound(planOf({ line, items })).cost).toBe(2);
    expect(finalBound(planOf({ line, items: items.map(({ dueLap, ...item }: any) => item) })).cost).toBe(1);
  });

  it('counts the fixtures that must come off the loaded ring, and those of a category that ends early', () => {
    const loaded = [{ category: 'Grille', colour: 'Red', skids: 10, load: 1 }];
    const line = { skidsPerLap: 10, laps: 3, partsPerSkid: 1, loaded };
    const items = [part('Red', 4, { dueLap: 1 }), part('Red', 20, { category: 'Door' })];
    expect(finalBound(planOf({ line, items, fixtureChangeCost: 0.5 }))).toMatchObject({
      fixtureChanges: 14,
      cost: 7,
    });
  });

  it('knows that few visits take many fixture changes', () => {
    expect(finalBound({ ...plant, fixtureChangeCost: 0.05 }).cost).toBeGreaterThan(29);
  });

  it('counts the visits that a spacing forces on a full line', () => {
    const line = { skidsPerLap: 12, laps: 1, partsPerSkid: 1 };
    const rules = [{ on: 'colour', type: 'spacing', limit: 2, window: 4, values: ['Red'] }];
    expect(finalBound(planOf({ line, rules, items: [part('Red', 6), part('Blue', 6)] })).cost).toBe(4);
  });

  it('knows that a visit which barely outlasts a lap has nearly all its skids on the ring at once', () => {
    const line = { skidsPerLap: 10, laps: 3, partsPerSkid: 1 };
    const items = [
      part('Red', 11),
      part('Blue', 11, { category: 'Door' }),
      part('Grey', 8, { category: 'Grille' }),
    ];
    expect(finalBound(planOf({ line, items, fixtureChangeCost: 0.01 })).cost).toBeCloseTo(2.18);
  });

  it('charges for parts that must be late or early', () => {
    const line = { skidsPerLap: 2, laps: 3, partsPerSkid: 1 };
    const late = [part('Red', 6, { dueLap: 1, lateCost: 1 })];
    expect(finalBound(planOf({ line, items: late })).cost).toBe(6);
    expect(finalBound(planOf({ line, items: [part('Red', 6, { holdingCost: 1 })] })).cost).toBe(6);
  });

  it('rises to within 3% of a lot-sizing plan during a solve, the same way each time', async () => {
    const { problem, optimum } = lotSizing(1, 40, 4);
    const solve = () => solveChecked(problem, { generations: 8 });
    const [first, second] = [await solve(), await solve()];
    expect(first.gap).toBeLessThan(0.03);
    expect(first.lowerBound).toBeLessThanOrEqual(optimum);
    expect(second.lowerBound).toBe(first.lowerBound);
  });
});
