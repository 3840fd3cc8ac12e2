import { blockOf, evaluate, parseProblem } from '@paintloop/model';
import { expect, test } from 'vitest';
import { figureRows } from './figures.ts';

function run(fixtureChangeCost: number, parts = 4): any {
  const line = { skidsPerLap: 1, laps: 2, partsPerSkid: 2 };
  const problem = parseProblem({
    kind: 'plan',
    line,
    items: [{ category: 'Sill', colour: 'Red', parts }],
    fixtureChangeCost,
  });
  const sequence = [blockOf(problem, 0, 1, 2), { fill: 'empty', skids: 1 } as const];
  return { kind: 'SOLVE', problem, result: { ...evaluate(problem, sequence), sequence } };
}

test('alternatives are compared by their trade-off alone', () => {
  expect(figureRows([run(0), run(1)]).map(({ figure }) => figure)).toEqual([
    'price',
    'colourChanges',
    'fixtureChanges',
    'blocks',
    'shortfall',
  ]);
});

test('of costs at different prices, none is the lowest', () => {
  const rows = figureRows([run(0), run(1, 5)]);
  expect(rows).toContainEqual({ figure: 'cost', values: [0, 1], lowest: null });
  expect(rows).toContainEqual({ figure: 'shortfall', values: [2, 3], lowest: 2 });
});
