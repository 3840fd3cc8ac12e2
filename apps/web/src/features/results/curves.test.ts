import { expect, test } from 'vitest';
import { bestSoFar, curveOf, rowsOf } from './curves.ts';

test('a curve holds its value between its points and ends with the last', () => {
  const short = {
    label: 'a',
    points: [
      { x: 1, y: 9 },
      { x: 3, y: 8 },
      { x: 3, y: 7 },
    ],
  };
  const long = {
    label: 'b',
    points: [
      { x: 2, y: 20 },
      { x: 5, y: 10 },
    ],
  };
  expect(rowsOf([short, long])).toEqual([
    { x: 1, ys: [9, undefined] },
    { x: 2, ys: [9, 20] },
    { x: 3, ys: [7, 20] },
    { x: 5, ys: [undefined, 10] },
  ]);
});

test('the cost of a plan is drawn only from when it is as full as it gets', () => {
  const history = [
    { generation: 0, elapsedMs: 1, lowerBound: 9 },
    { generation: 1, elapsedMs: 2, lowerBound: 9, cost: 12, shortfall: 400 },
    { generation: 2, elapsedMs: 3, lowerBound: 9, cost: 30, shortfall: 0 },
  ];
  expect(curveOf('', history, 'generation', bestSoFar(history)).points).toEqual([{ x: 2, y: 30 }]);
});
