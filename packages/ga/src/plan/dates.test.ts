import { evaluate, outcomeOf } from '@paintloop/model';
import { describe, expect, it } from 'vitest';
import { lotSizing } from './testing/lot-sizing.ts';
import { plantedPlan } from './testing/planted-plans.ts';
import { planOf } from './testing/random-plans.ts';
import { solveChecked } from './testing/solve.ts';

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
