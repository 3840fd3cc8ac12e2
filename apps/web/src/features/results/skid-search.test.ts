import { blockOf, parseProblem } from '@paintloop/model';
import { expect, test } from 'vitest';
import { layOut } from './drawing/layout.ts';
import { findSkids, skidBySkid } from './skid-search.ts';

const problem = parseProblem({
  kind: 'sequence',
  items: [
    { category: 'Sill A', colour: 'Obsidian black', skids: 2, reference: '0045' },
    { category: 'Sill B', colour: 'Polar white', skids: 2, reference: 'X-3' },
    { category: '门槛', colour: '极地白', skids: 2 },
  ],
});
const layout = layOut([...[0, 1, 2].map((item) => blockOf(problem, item, 2)), { fill: 'primer', skids: 1 }]);

test.each([
  ['', [1, 2, 3, 4, 5, 6, 7]],
  ['WHITE sill', [3, 4]],
  ['sill b', [3, 4]],
  ['白', [5, 6]],
  ['prim', [7]],
  ['3', [3]],
  ['２ - 5', [2, 3, 4, 5]],
  ['0045', [1, 2]],
  ['x-3', [3, 4]],
  ['green', []],
])('"%s" finds skids %j', (query, numbers) => {
  const rows = findSkids(problem, layout, query, { primer: 'Primer', empty: 'Empty' });
  expect(skidBySkid(rows).map(({ start }) => start + 1)).toEqual(numbers);
});

test('numbers are those of the station, in a run that begins part-way through its day', () => {
  const find = (query: string) =>
    skidBySkid(findSkids(problem, layout, query, { primer: 'Primer', empty: 'Empty' }, 503)).map(
      ({ start }) => start,
    );
  expect(find('500-505')).toEqual([0, 1]);
  expect(find('3')).toEqual([]);
});
