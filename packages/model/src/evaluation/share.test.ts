import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blockOf, countSkids, sliceBlocks } from '../blocks.ts';
import { parseProblem } from '../schema/parse-problem.ts';
import { sequenceAsEntered } from './as-entered.ts';
import { evaluate } from './evaluate.ts';
import { enteredColourChangesOf, shareOf } from './share.ts';

const row = fc.record({
  colour: fc.constantFrom('Red', 'Blue', 'White'),
  skids: fc.integer({ min: 1, max: 3 }),
});
const lines = [{}, { topology: 'open' }, { topology: 'open', previous: { category: 'Sill', colour: 'Red' } }];

test('a list and the replan of its rest share the figures of what was painted, and save against one baseline', () => {
  const cases = fc.array(row, { minLength: 1, maxLength: 7 }).chain((rows) => {
    const skids = rows.flatMap(({ skids }, item) => Array<number>(skids).fill(item));
    const order = fc.shuffledSubarray(skids, { minLength: skids.length });
    return fc.tuple(fc.constant(rows), order, fc.nat(skids.length - 1), fc.constantFrom(...lines));
  });
  fc.assert(
    fc.property(cases, ([rows, order, cut, line]) => {
      const items = rows.map((each) => ({ ...each, category: 'Sill' }));
      const problem = parseProblem({ kind: 'sequence', line, items, changeover: { default: 2.5 } });
      if (problem.kind !== 'sequence') throw new Error();
      const first = order.map((item) => blockOf(problem, item, 1));
      const frozen = sliceBlocks(first, 0, cut);
      const second = [...frozen, ...sliceBlocks(first, cut).reverse()];
      const shares = [
        shareOf(problem, first, { from: 0, to: cut }),
        shareOf({ ...problem, frozen }, second, { from: cut, to: countSkids(second) }),
      ];
      const sum = (figure: 'colourChanges' | 'cost' | 'enteredColourChanges' | 'enteredCost') =>
        (shares[0][figure] ?? 0) + (shares[1][figure] ?? 0);
      expect(evaluate(problem, second)).toMatchObject({
        colourChanges: sum('colourChanges'),
        cost: sum('cost'),
      });
      expect(evaluate(problem, sequenceAsEntered(problem))).toMatchObject({
        colourChanges: sum('enteredColourChanges'),
        cost: sum('enteredCost'),
      });
      for (const { colours, colourChanges } of shares) expect(colours.slice(1)).toHaveLength(colourChanges);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a plan's baseline takes rows earliest due first, and none that it leaves unpainted", () => {
  const baseline = (colours: string[], painted: number[], dueFirst: number[] = []) => {
    const problem = parseProblem({
      kind: 'plan',
      line: { skidsPerLap: 4, laps: 2, partsPerSkid: 1, primerSkids: 0 },
      items: colours.map((colour, item) => ({
        ...{ category: 'Sill', colour, parts: 1 },
        dueLap: dueFirst.includes(item) ? 1 : undefined,
      })),
    });
    return enteredColourChangesOf(
      problem,
      painted.map((item) => blockOf(problem, item, 1, 1)),
    );
  };
  const colours = ['Red', 'Blue', 'Red', 'Blue'];
  expect(baseline(colours, [0, 2, 1, 3])).toBe(3);
  expect(baseline(colours, [0, 2, 1, 3], [0, 2])).toBe(1);
  expect(baseline(colours, [0, 2, 3])).toBe(1);
});
