import { DEFAULT_PRICES, parseProblem } from '@paintloop/model';
import { expect, test } from 'vitest';
import paper from '../../../../../examples/paper-64.json';
import plant from '../../../../../examples/plant-8-laps.json';
import dated from '../../../../../test/cases/dated-plan.json';
import { changedProblem, lineAt, unchanged } from './order-change.ts';

test.each([paper, plant, dated])('an untouched form gives back $name', (file) => {
  const problem = parseProblem(file);
  expect(parseProblem(changedProblem(problem, unchanged(problem)))).toEqual(problem);
});

test('0 cancels a line, an empty quantity is refused, and the fault finds its line', () => {
  const problem = parseProblem(plant);
  const change = unchanged(problem);
  change.lines[0].quantity = 0;
  expect(parseProblem(changedProblem(problem, change)).items).toEqual(problem.items.slice(1));
  change.lines[2].quantity = null;
  expect(() => parseProblem(changedProblem(problem, change))).toThrow('items[1].parts');
  expect(lineAt(change, 'items[1].parts')).toBe(2);
  expect(lineAt(change, 'line.laps')).toBeUndefined();
});

test('a stock is lowered, lifted, or set for the first time', () => {
  const problem = parseProblem({
    ...plant,
    fixtures: [
      { category: 'Sill B', stock: 9, partsPerSkid: 3 },
      { category: 'Sill C', stock: 9 },
    ],
  });
  const stocks: [string, number | null][] = [
    ['Sill B', 0],
    ['Sill C', null],
    ['Sill A', 5],
  ];
  expect(changedProblem(problem, { ...unchanged(problem), stocks })).toMatchObject({
    fixtures: [
      { category: 'Sill B', stock: 0, partsPerSkid: 3 },
      { category: 'Sill C', stock: undefined },
      { category: 'Sill A', stock: 5 },
    ],
  });
});

test('fixtures lost in mid-plan are a change of stock, and choices take the prices given', () => {
  const problem = parseProblem(dated);
  const lines = [
    { category: 'Sill', colour: 'Red', quantity: 2, due: '2027-03-28', rush: true, mayBeLate: true },
  ];
  const terms = { timeZone: 'Europe/Berlin', prices: { ...DEFAULT_PRICES, lateCost: 3, rushPriority: 4 } };
  expect(
    changedProblem(problem, { loadedSkids: 3, laps: 3, lines, stocks: [['Sill', 5]] }, terms),
  ).toMatchObject({
    items: [{ due: '2027-03-29T00:00:00+02:00', lateCost: 3, priority: 4 }],
    fixtures: [
      {
        stock: 8,
        changes: [
          { fromSkid: 3, stock: 5 },
          { fromSkid: 8, stock: 2 },
        ],
      },
    ],
  });
});
