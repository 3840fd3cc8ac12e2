import { compareSequences, type PlanProblem, type Result, replan } from '@paintloop/model';
import { beforeAll, describe, expect, it } from 'vitest';
import { shortfallByCounting } from './testing/bounds.ts';
import { plant, solveChecked } from './testing/solve.ts';

describe('replanning the real order', () => {
  let parent: Result;
  beforeAll(async () => {
    parent = await solveChecked(plant, { generations: 30, target: 25 });
  });

  async function replanned(loadedSkids: number, fields: object, settings: object, changeLittle = false) {
    const before = { problem: plant, sequence: parent.sequence! };
    const { problem, startFrom } = replan(before, {
      loadedSkids,
      problem: { ...plant, ...fields },
      changeLittle,
    });
    const result = await solveChecked(problem as PlanProblem, { seed: 2, ...settings }, { startFrom });
    return {
      result,
      problem: problem as PlanProblem,
      moves: compareSequences(before, { problem, sequence: result.sequence! }),
    };
  }

  it('returns the plan it was given when it is cancelled at once', async () => {
    const { sequence } = await solveChecked(
      plant,
      {},
      { startFrom: parent.sequence, signal: AbortSignal.abort() },
    );
    expect(sequence).toEqual(parent.sequence);
  });

  it('never ends worse than it began', async () => {
    const { result } = await replanned(900, {}, { generations: 1 });
    expect(result).toMatchObject({ shortfall: 0, cost: parent.cost });
    expect(result.fixtureChanges).toBeLessThanOrEqual(parent.fixtureChanges!);
  });

  it('fits in a rush item and leaves most skids alone', async () => {
    const rush = { category: 'Sill A', colour: 'Obsidian black', parts: 30, reference: 'Rush' };
    const { result, moves } = await replanned(
      600,
      { items: [rush, ...plant.items] },
      { generations: 20, target: parent.cost },
    );
    expect(result).toMatchObject({ shortfall: 0, cost: parent.cost });
    expect(moves.kept).toBeGreaterThan(1_700);
  });

  it('opens a visit for a new colour that is due soon', async () => {
    const rush = { category: 'Sill A', colour: 'Green', parts: 30, dueLap: 4 };
    const { result, moves } = await replanned(
      600,
      { items: [...plant.items, rush] },
      { generations: 20, target: 30 },
    );
    expect(result.shortfall).toBe(0);
    expect(moves.kept).toBeGreaterThan(1_700);
  });

  it('changes little for rush parts and lost fixtures, when asked to', async () => {
    const rush = { category: 'Sill A', colour: 'Obsidian black', parts: 120, reference: 'Rush', dueLap: 6 };
    const fixtures = plant.fixtures.map((fixture) =>
      fixture.category === 'Front bumper A'
        ? { ...fixture, changes: [{ fromSkid: 600, stock: 360 }] }
        : fixture,
    );
    const { result, moves } = await replanned(
      600,
      { items: [...plant.items, rush], fixtures },
      { generations: 1 },
      true,
    );
    expect(result.shortfall).toBe(0);
    expect(moves.moved).toBeLessThan(50);
  });

  it.each([
    ['Sill A', 60, 600],
    ['Front bumper D', 40, 700],
  ])(
    'paints all that a stock of %s cut to %i can carry, and still changes little',
    async (category, stock, loaded) => {
      const fixtures = plant.fixtures.map((fixture) =>
        fixture.category === category ? { category, stock } : fixture,
      );
      const { result, moves, problem } = await replanned(loaded, { fixtures }, { generations: 0 }, true);
      expect(result.shortfall).toBeGreaterThan(0);
      expect(result.shortfall).toBe(shortfallByCounting(problem));
      expect(moves.moved).toBeLessThan(100);
    },
  );

  it('works round fixtures that are out of service', async () => {
    const fixtures = plant.fixtures.map((fixture) =>
      fixture.category === 'Front bumper A' ? { ...fixture, stock: 370 } : fixture,
    );
    const { result, moves } = await replanned(0, { fixtures }, { generations: 20, target: 30 });
    expect(result.shortfall).toBe(0);
    expect(moves.kept).toBeGreaterThan(1_500);
  });
});
