import { expect, test } from 'vitest';
import { type Block, blockOf, listSkids, parseProblem } from './index.ts';

const plan = parseProblem({
  kind: 'plan',
  line: { skidsPerLap: 3, laps: 2, partsPerSkid: 4, previous: { category: 'Sill', colour: 'Black' } },
  items: [
    { category: 'Sill', colour: 'Red', parts: 8, reference: '007' },
    { category: 'Grille', colour: 'White', parts: 6 },
  ],
  frozen: [{ item: 0, skids: 1, load: 4 }],
});
const loading: Block[] = [
  blockOf(plan, 0, 2, 4),
  { fill: 'primer', skids: 1 },
  blockOf(plan, 1, 2, 3),
  { fill: 'empty', skids: 1 },
];

test('lists the skids of a plan with their laps and changes', () => {
  expect(listSkids(plan, loading).map(Object.values)).toEqual([
    [1, 1, 1, 'parts', 'Sill', 'Red', '007', 4, true, false, true],
    [2, 1, 2, 'parts', 'Sill', 'Red', '007', 4, false, false, false],
    [3, 1, 3, 'primer', undefined, undefined, undefined, undefined, false, false, false],
    [4, 2, 1, 'parts', 'Grille', 'White', undefined, 3, true, true, false],
    [5, 2, 2, 'parts', 'Grille', 'White', undefined, 3, false, true, false],
    [6, 2, 3, 'empty', undefined, undefined, undefined, undefined, false, false, false],
  ]);
});

test('any stretch reads as it does in the whole list', () => {
  const whole = listSkids(plan, loading);
  for (let start = 0; start < 8; start++) {
    for (let end = start; end < 8; end++) {
      expect(listSkids(plan, loading, start, end)).toEqual(whole.slice(start, end));
    }
  }
});

test.each([
  ['ring', [true, true]],
  ['open', [false, true]],
])('the first skid of a %s line', (topology, changes) => {
  const items = ['Red', 'White'].map((colour) => ({ category: 'Sill', colour, skids: 1 }));
  const problem = parseProblem({ kind: 'sequence', line: { topology }, items });
  const skids = listSkids(problem, [blockOf(problem, 0, 1), blockOf(problem, 1, 1)]);
  expect(skids.map(({ colourChange }) => colourChange)).toEqual(changes);
});
