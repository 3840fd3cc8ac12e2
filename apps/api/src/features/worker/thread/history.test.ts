import { expect, test } from 'vitest';
import type { HistoryPoint } from '../../runs/queue/stored-input.ts';
import { extendHistory, MAX_HISTORY_POINTS } from './history.ts';

function historyOf(costs: number[]) {
  return costs.reduce<HistoryPoint[]>(
    (history, cost, step) =>
      extendHistory(history, { generation: step, elapsedMs: step * 25, lowerBound: 1, cost, sequence: [] }),
    [],
  );
}

test('it keeps each change and the present, without sequences', () => {
  const history = historyOf([9, 9, 9, 7, 7, 5, 5, 5]);
  expect(history.map(({ generation, cost }) => [generation, cost])).toEqual([
    [0, 9],
    [3, 7],
    [5, 5],
    [7, 5],
  ]);
  expect(history[0]).not.toHaveProperty('sequence');
});

test('a long run stays bounded, keeps both ends, and leaves no wide gap', () => {
  const steps = 5_000;
  const generations = historyOf(Array.from({ length: steps }, (_, step) => steps - step)).map(
    ({ generation }) => generation,
  );
  expect(generations).toHaveLength(MAX_HISTORY_POINTS);
  expect([generations[0], generations.at(-1)]).toEqual([0, steps - 1]);
  const gaps = generations.slice(1).map((generation, index) => generation - generations[index]);
  expect(Math.max(...gaps)).toBeLessThan(steps / 40);
});
