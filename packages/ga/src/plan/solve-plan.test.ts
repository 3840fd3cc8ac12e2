import {
  blockOf,
  blockPerSkid,
  evaluate,
  isPainted,
  outcomeOf,
  type Progress,
  sliceBlocks,
} from '@paintloop/model';
import { describe, expect, it } from 'vitest';
import { untimed } from '../testing/fixtures.ts';
import { planOf, randomPlan } from './testing/random-plans.ts';
import { plant, solveChecked } from './testing/solve.ts';

const MEDIUM = {
  skidsPerLap: 30,
  laps: 6,
  partsPerSkid: 6,
  items: 14,
  colours: 4,
  categories: 5,
  fullness: 0.6,
};

describe('the real eight-lap order', () => {
  it('is planned with nothing short and 24 colour changes, which are proven the fewest', async () => {
    const result = await solveChecked(plant, { generations: 30, target: 24 });
    expect(result).toMatchObject({ status: 'optimal', stoppedBy: 'target', shortfall: 0, lowerBound: 24 });
    expect(result.shortages).toBeUndefined();
  });

  it('trades colour changes for fixture changes when those cost something', async () => {
    const free = await solveChecked(plant, { generations: 3 });
    const dear = await solveChecked({ ...plant, fixtureChangeCost: 1 }, { generations: 3 });
    expect(dear.colourChanges).toBeGreaterThan(free.colourChanges!);
    expect(dear.fixtureChanges).toBeLessThan(free.fixtureChanges! / 2);
  });

  it('fits on laps of half the length with half the stock', async () => {
    const line = { ...plant.line, skidsPerLap: 152, laps: 16 };
    const fixtures = plant.fixtures.map((fixture) => ({ ...fixture, stock: Math.ceil(fixture.stock! / 2) }));
    expect(await solveChecked({ ...plant, line, fixtures }, { generations: 30, target: 70 })).toMatchObject({
      stoppedBy: 'target',
    });
  });
});

describe('any plan', () => {
  it('gets a valid result whose shortages add up, frozen skids or not', async () => {
    for (let seed = 0; seed < 12; seed++) {
      const problem = randomPlan(seed, { ...MEDIUM, fullness: 0.3 + (seed % 4) * 0.3 });
      const first = await solveChecked(problem, { seed, generations: 1 });
      const frozen = seed % 2 ? sliceBlocks(first.sequence!, 0, seed) : [];
      const result = await solveChecked({ ...problem, frozen }, { seed, generations: 4 });
      expect((result.shortages ?? []).reduce((total, { parts }) => total + parts, 0)).toBe(
        outcomeOf(problem, result.sequence!).totals.short,
      );
    }
  });

  it('spreads parts thinly when that keeps fixtures in place, and then stops by itself', async () => {
    const line = { skidsPerLap: 40, laps: 3, partsPerSkid: 6 };
    const items = [
      { category: 'Sill', colour: 'Red', parts: 200 },
      { category: 'Grille', colour: 'Red', parts: 130 },
    ];
    const result = await solveChecked(planOf({ line, items }), { generations: 300 });
    expect(result).toMatchObject({ status: 'optimal', fixtureChanges: 0, stoppedBy: 'proof' });
  });

  it('passes through a colour again and again to reach one that may only follow it', async () => {
    const problem = planOf({
      line: { skidsPerLap: 30, laps: 4, partsPerSkid: 6, primerSkids: 1 },
      items: [
        { category: 'Sill', colour: 'Polar white', parts: 4 },
        { category: 'Grille', colour: 'Diamond white', parts: 12 },
        { category: 'Bumper', colour: 'Black', parts: 580 },
      ],
      fixtures: [{ category: 'Grille', stock: 3 }],
      rules: [{ on: 'colour', type: 'onlyAfter', from: ['Polar white'], to: ['Diamond white'] }],
    });
    expect((await solveChecked(problem, { generations: 40, target: 20 })).shortfall).toBe(0);
  });

  it('is infeasible only when its frozen skids break something', async () => {
    const problem = planOf({
      line: { skidsPerLap: 3, laps: 2, partsPerSkid: 2 },
      items: [{ category: 'Sill', colour: 'Red', parts: 9 }],
      rules: [
        { on: 'category', type: 'maxRun', limit: 5 },
        { on: 'colour', type: 'maxRun', limit: 1 },
      ],
      frozen: [{ item: 0, skids: 2, load: 2 }],
    });
    const result = await solveChecked(problem, {});
    expect(result).toMatchObject({ status: 'infeasible', conflict: { rules: [1] } });
    expect(result.closest!.violations).toMatchObject([{ position: 1, rule: 1 }]);
    const { conflict } = await solveChecked({ ...problem, fixtures: [{ category: 'Sill', stock: 3 }] }, {});
    expect(conflict).toMatchObject({ rules: [], items: [0] });
  });

  it('copes with the limits on skids, items and parts', async () => {
    const items = Array.from({ length: 5_000 }, (_, index) => ({
      category: `Category ${index % 1_999}`,
      colour: `Colour ${index % 20}`,
      parts: 1_000_000_000 - index,
    }));
    const fixtures = items.slice(0, 1_999).map(({ category }) => ({ category, stock: 1_000_000_000 }));
    const line = { skidsPerLap: 1_000, laps: 100, partsPerSkid: 60_000_000, primerSkids: 1 };
    expect((await solveChecked(planOf({ line, items, fixtures }), { generations: 0 })).shortfall).toBe(0);
  });
});

describe('the search', () => {
  const problem = randomPlan(7, MEDIUM);

  it('repeats itself for a seed, and not across seeds', async () => {
    const run = async (seed: number) =>
      untimed(await solveChecked(problem, { seed, generations: 5, population: 3 }));
    const first = await run(1);
    expect(first).toMatchObject({ generations: 5, stoppedBy: 'generationLimit' });
    expect(await run(1)).toEqual(first);
    expect((await run(2)).sequence).not.toEqual(first.sequence);
  });

  it('takes the plan of an island that does better', async () => {
    for (let seed = 1; seed < 20; seed++) {
      const own = await solveChecked(problem, { seed, generations: 3 });
      const island = await solveChecked(problem, { seed: (seed + 0x9e3779b9) >>> 0, generations: 3 });
      if (island.shortfall! > own.shortfall! || island.cost! >= own.cost!) continue;
      const { sequence } = await solveChecked(problem, { seed, generations: 3, threads: 2 });
      return expect(sequence).toEqual(island.sequence);
    }
    throw new Error('No island did better, so nothing was compared.');
  });

  it('streams valid plans, and keeps its best when cancelled', async () => {
    const controller = new AbortController();
    const seen: Progress[] = [];
    const onProgress = (progress: Progress) => {
      if (progress.sequence && seen.push(progress) === 3) controller.abort();
    };
    const result = await solveChecked(
      plant,
      { timeLimitSeconds: 600 },
      { signal: controller.signal, onProgress },
    );
    expect(result.stoppedBy).toBe('cancel');
    expect(seen).toHaveLength(4);
    for (const { sequence, cost, shortfall } of seen) {
      expect(evaluate(plant, sequence!)).toMatchObject({ cost, shortfall, violations: [] });
      expect(result.shortfall).toBeLessThanOrEqual(shortfall!);
    }
  });

  it('returns a valid plan even when it is given no time', async () => {
    const result = await solveChecked(plant, {}, { signal: AbortSignal.abort() });
    expect(result).toMatchObject({ status: 'feasible', stoppedBy: 'cancel' });
    expect(new Set(result.shortages!.map(({ cause }) => cause))).toEqual(new Set(['search']));
  });

  it('ends at its time limit', async () => {
    expect((await solveChecked(plant, { timeLimitSeconds: 0.2 })).stoppedBy).toBe('timeLimit');
  });

  it('survives a start that fits neither the rules nor the order', async () => {
    const startFrom = problem.items.map((_, item) => blockOf(problem, item, 50, 99));
    const { sequence } = await solveChecked(problem, { generations: 2 }, { startFrom });
    expect(blockPerSkid(sequence!).some(isPainted)).toBe(true);
  });
});
