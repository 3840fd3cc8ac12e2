import { blockOf, type PlanProblem, parseProblem } from '@paintloop/model';
import { expect, test } from 'vitest';
import dated from '../../../../../test/cases/dated-plan.json';
import { fixtureUse } from './fixture-use.ts';

test('fixtures count for as long as they are on the ring, across the end of a lap', () => {
  const problem = parseProblem({
    kind: 'plan',
    line: { skidsPerLap: 3, laps: 3, partsPerSkid: 6 },
    items: [
      { category: 'Sill', colour: 'Red', parts: 10 },
      { category: 'Grille', colour: 'Red', parts: 4 },
    ],
    fixtures: [{ category: 'Sill', stock: 10 }],
  }) as PlanProblem;
  const empty = (skids: number) => ({ fill: 'empty', skids }) as const;
  const sequence = [
    blockOf(problem, 1, 2, 2),
    blockOf(problem, 0, 1, 6),
    blockOf(problem, 0, 1, 4),
    empty(5),
  ];
  const use = fixtureUse(problem, sequence);
  expect(use).toMatchObject([
    { category: 'Sill', stock: 10, peak: 10, peaks: [6, 10, 0], share: 1 },
    { category: 'Grille', stock: Infinity, peak: 4, peaks: [4, 2, 0] },
  ]);
});

test('the loaded lap holds fixtures, and use is set against the stock of its moment', () => {
  const problem = parseProblem(dated) as PlanProblem;
  const sequence = [blockOf(problem, 1, 8, 1), blockOf(problem, 0, 1, 1), blockOf(problem, 2, 3, 2)];
  expect(fixtureUse(problem, sequence)[0]).toMatchObject({
    atStart: 8,
    peak: 8,
    peaks: [6, 0, 1],
    stocks: [8, 8, 2],
    share: 0.5,
  });
});
