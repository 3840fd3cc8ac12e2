import { blockOf, parseProblem, parseSettings } from '@paintloop/model';
import { expect, it } from 'vitest';
import { runSearch } from './run-search.ts';

const problem = parseProblem({
  kind: 'plan',
  line: { skidsPerLap: 3, laps: 1, partsPerSkid: 1, primerSkids: 1 },
  items: ['Red', 'Blue'].map((colour) => ({ colour, category: 'Door', parts: 1 })),
});
const [red, blue] = [0, 1].map((item) => blockOf(problem, item, 1, 1));
const valid = [red, { fill: 'primer', skids: 1 }, blue];
const figures = { cost: 1, colourChanges: 1, shortfall: 0, fixtureChanges: 0 };

function claiming(sequence, claimed, bound = 0) {
  return runSearch(problem, parseSettings({}), {}, async (search) => {
    search.claim(sequence, claimed, 0);
    search.raiseBound(bound);
    return search.result();
  });
}

it('returns a plan that the evaluator bears out', async () => {
  expect(await claiming(valid, figures)).toMatchObject({ status: 'feasible', ...figures, sequence: valid });
});

it.each([
  ['a plan that is not valid', [red, blue, { fill: 'empty', skids: 1 }], figures, 0, 'needs 1 primer skid'],
  ['a wrong figure', valid, { ...figures, cost: 0 }, 0, 'cost is 1, and the result says 0'],
  ['a bound above the cost', valid, figures, 2, 'above the cost of 1'],
])('refuses a solver that claims %s', async (_, sequence, claimed, bound, reason) => {
  await expect(claiming(sequence, claimed, bound)).rejects.toThrow(reason);
});
