import { blockOf, checkResult, evaluate, parseProblem, parseSettings } from '@paintloop/model';
import { expect, test } from 'vitest';
import { resultOfProgress } from '../../runs/result-of-progress.ts';
import { continuedProgress, continuedResult, remainingSettings } from './resume.ts';

const problem = parseProblem({
  kind: 'sequence',
  items: ['Red', 'Blue', 'Red', 'Blue'].map((colour, index) => ({
    category: `Part ${index}`,
    colour,
    skids: 1,
  })),
});
const settings = parseSettings({});

function progressOf(order: number[], lowerBound: number, elapsedMs: number) {
  const sequence = order.map((item) => blockOf(problem, item, 1));
  return { generation: 10, elapsedMs, lowerBound, cost: evaluate(problem, sequence).cost, sequence };
}
const good = progressOf([0, 2, 1, 3], 0, 4_000);
const poor = progressOf([0, 1, 2, 3], 2, 500);

test.each([
  [{}, { timeLimitSeconds: 6, generations: undefined }],
  [{ timeLimitSeconds: 3 }, { timeLimitSeconds: 0.1 }],
  [{ generations: 25 }, { timeLimitSeconds: undefined, generations: 15 }],
  [{ generations: 4 }, { generations: 0 }],
])('of %o, what is left is %o', (given, left) => {
  expect(remainingSettings(parseSettings(given), good)).toMatchObject(left);
});

test('progress goes on from the saved clocks and never gets worse', () => {
  expect(continuedProgress(good, poor)).toEqual({
    ...good,
    lowerBound: 2,
    gap: 0,
    generation: 20,
    elapsedMs: 4_500,
  });
});

test.each([
  ['the saved sequence and the new bound', good, poor],
  ['the new sequence and the saved bound', poor, good],
])('%s prove the optimum together', (_, saved, fresh) => {
  const result = continuedResult(
    problem,
    settings,
    saved,
    resultOfProgress(problem, settings, fresh, 'timeLimit'),
  );
  expect(result).toMatchObject({ status: 'optimal', cost: 2, sequence: good.sequence, solveMs: 4_500 });
  expect(checkResult(problem, result)).toEqual([]);
});

test('a saved sequence that is not valid is only the closest', () => {
  const result = resultOfProgress(problem, settings, progressOf([0, 1], 0, 1), 'cancel');
  expect(result.status).toBe('unknown');
  expect(result.closest?.violations).not.toEqual([]);
  expect(checkResult(problem, result)).toEqual([]);
});
