import { parseProblem } from '@paintloop/model';
import loadHighs from 'highs';
import { expect, it } from 'vitest';
import { solve, toLinearProgramme } from '../index.ts';
import { SMALL_CASES } from './testing/small-cases.ts';

const highs = await loadHighs();

it.each(SMALL_CASES)('has the same optimum as our solver on $name', async ({ problem, optimum }) => {
  const solution = highs.solve(toLinearProgramme(problem));
  expect(solution.Status).toBe('Optimal');
  expect(solution.ObjectiveValue).toBeCloseTo(optimum, 6);
  expect(await solve(problem)).toMatchObject({ status: 'optimal', cost: optimum });
});

it('is infeasible for an impossible order, whatever its names contain', () => {
  const category = 'Sill\nEnd\n';
  const problem = parseProblem({
    kind: 'sequence',
    items: [{ category, colour: 'Red', skids: 3 }],
    rules: [{ on: 'category', type: 'notAdjacent', from: [category], to: [category] }],
  });
  expect(highs.solve(toLinearProgramme(problem)).Status).toBe('Infeasible');
});

it('refuses an order whose file would be huge', () => {
  const problem = parseProblem({
    kind: 'sequence',
    items: [{ category: 'Sill', colour: 'Red', skids: 501 }],
  });
  expect(() => toLinearProgramme(problem)).toThrow('limited to 500 skids');
});
