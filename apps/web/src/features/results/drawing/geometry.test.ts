import { type Block, blockPerSkid, countSkids } from '@paintloop/model';
import { expect, test } from 'vitest';
import { blockAt, colourChangePositions, layOut } from './layout.ts';
import { placeLabels, pointAt, turnAt } from './ring-geometry.ts';
import { coarsen, stretchesOf, thinOut } from './stretches.ts';

const painted = (colour: string, skids: number, category = 'Sill'): Block => ({
  item: 0,
  category,
  colour,
  skids,
});
const primer: Block = { fill: 'primer', skids: 1 };
const blocks = [
  painted('Red', 2),
  painted('Red', 3, 'Grille'),
  primer,
  painted('Red', 1),
  primer,
  painted('Blue', 4),
];

test('every position finds its block', () => {
  const layout = layOut(blocks);
  expect(Array.from({ length: layout.skids }, (_, position) => blockAt(layout, position))).toEqual(
    blockPerSkid(blocks),
  );
});

test('colour changes look through primer skids and count the step from what is ahead', () => {
  expect(colourChangePositions(layOut(blocks), undefined)).toEqual([8]);
  expect(colourChangePositions(layOut(blocks), 'Blue')).toEqual([0, 8]);
});

test('stretches follow colour or category', () => {
  expect(stretchesOf(blocks, 'colour').map(({ skids }) => skids)).toEqual([5, 1, 1, 1, 4]);
  expect(stretchesOf(blocks, 'category').map(({ skids }) => skids)).toEqual([2, 3, 1, 1, 1, 4]);
});

test('100,000 skids come down to the cells there are, and a long stretch keeps its place', () => {
  const stripes = Array.from({ length: 50_000 }, (_, index) => painted(`Colour ${index % 7}`, 1));
  const coarse = coarsen(stretchesOf([...stripes, painted('Red', 50_000)], 'colour'), 1000);
  expect(coarse.length).toBeLessThanOrEqual(1000);
  expect(countSkids(coarse)).toBe(100_000);
  expect(coarse.at(-1)).toMatchObject({ name: 'Red', start: 50_000, skids: 50_000 });
  expect(thinOut([0, 1, 2, 5, 6, 10], 5)).toEqual([0, 5, 10]);
});

test('skids that alternate are not drawn as one colour', () => {
  const stripes = Array.from({ length: 10_000 }, (_, index) => painted(index % 2 ? 'Red' : 'Blue', 1));
  const coarse = coarsen(stretchesOf(stripes, 'colour'), 1000);
  expect(countSkids(coarse.filter(({ name }) => name === 'Red')) / 10_000).toBeCloseTo(0.5, 1);
});

test('a point on the ring gives back its turn', () => {
  expect(pointAt(0.25, 100)).toEqual({ x: 100, y: 0 });
  for (const turn of [0.1, 0.5, 0.9]) {
    const { x, y } = pointAt(turn, 100);
    expect(turnAt(x, y)).toBeCloseTo(turn, 3);
  }
});

test.each([3, 30, 300])('labels of %i crowded stretches neither overlap nor leave the picture', (count) => {
  const crowd = Array.from({ length: count }, (_, index) => painted(`Colour ${index}`, 1));
  const sequence = [...crowd, painted('Red', 2 * count), ...crowd];
  const labels = placeLabels(stretchesOf(sequence, 'colour'), 4 * count, { radius: 100, lineHeight: 20 });
  expect(labels.map(({ stretch }) => stretch.name)).toContain('Red');
  for (const side of [1, -1]) {
    const ys = labels.filter((label) => label.side === side).map(({ y }) => y);
    expect(Math.max(...ys.map(Math.abs))).toBeLessThanOrEqual(100);
    for (const [index, y] of ys.slice(1).entries()) expect(y - ys[index]).toBeGreaterThan(19.99);
  }
});
