import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { blockOf, countSkids } from './blocks.ts';
import { evaluate } from './evaluation/evaluate.ts';
import { fixtureChangePositions } from './evaluation/plan.ts';
import { lotsOf } from './lots.ts';
import type { Block } from './schema/block.ts';
import { parseProblem } from './schema/parse-problem.ts';

const read = (path: string) => JSON.parse(readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8'));

const items = [
  { category: 'Sill', colour: 'Red', parts: 99 },
  { category: 'Grille', colour: 'Blue', parts: 99 },
  { category: 'Sill', colour: 'Red', parts: 99, reference: 'S-2' },
  { category: 'Sill', colour: 'Red', parts: 99, dueLap: 1 },
];
const plan = (line: object = {}) =>
  parseProblem({ kind: 'plan', items, line: { skidsPerLap: 20, laps: 2, partsPerSkid: 6, ...line } });
const load = (item: number, skids: number, parts = 6) => blockOf(plan(), item, skids, parts);
const primer: Block = { fill: 'primer', skids: 1 };
const empty = (skids: number): Block => ({ fill: 'empty', skids });
const spans = (sequence: Block[]) => lotsOf(plan(), sequence).map(({ start, skids }) => [start, skids]);

test('the lots of a day cover its skids and parts once, within laps, with every change', () => {
  const problem = parseProblem(read('examples/plant-8-laps.json')) as any;
  const result = read('test/cases/plant-8-laps.example-result.json');
  const sequence = result.sequence as Block[];
  const lots = lotsOf(problem, sequence);
  const skidsOf = ({ start, skids }: any) => Array.from({ length: skids }, (_, skid) => start + skid);
  const everySkid = skidsOf({ start: 0, skids: 2424 });
  expect(lots.flatMap(skidsOf)).toEqual(everySkid);
  expect(lots.flatMap(({ stretches }) => stretches.flatMap(skidsOf))).toEqual(everySkid);
  expect(lots.every(({ number, skids }) => number + skids - 1 <= 303)).toBe(true);
  expect(lotsOf(problem, sequence, { firstNumber: 340 })[0]).toMatchObject({
    lap: 2,
    number: 37,
    runningNumber: 340,
  });
  expect(lots.reduce((sum, { parts }) => sum + parts!, 0)).toBe(13_445 - result.shortfall);
  expect(lots.filter((lot) => lot.colourChange)).toHaveLength(evaluate(problem, sequence).colourChanges);
  expect(lots.flatMap(({ refits }) => refits.flatMap(skidsOf))).toEqual(
    fixtureChangePositions(problem, sequence),
  );
});

test('a lot takes in its primer, its last part-filled skid, a short gap and a twin row', () => {
  const [, lot] = lotsOf(plan(), [load(1, 2), primer, load(0, 3), empty(2), load(3, 1), load(0, 1, 4)]);
  expect(lot).toMatchObject({ start: 2, skids: 8, number: 3, colour: 'Red', parts: 28, colourChange: true });
  expect(lot.stretches.map(({ content, skids, load }) => [content, skids, load])).toEqual([
    ['primer', 1, undefined],
    ['parts', 3, 6],
    ['empty', 2, undefined],
    ['parts', 1, 6],
    ['parts', 1, 4],
  ]);
});

test('another reference, a long gap and the end of a lap each begin a lot', () => {
  expect(spans([load(0, 2), load(2, 2), empty(6), load(2, 12), empty(2)])).toEqual([
    [0, 2],
    [2, 2],
    [4, 6],
    [10, 10],
    [20, 2],
    [22, 2],
  ]);
});

test('numbers and laps go on through a replan', () => {
  expect(lotsOf(plan(), [load(0, 8)], { firstNumber: 36 })).toMatchObject([
    { start: 0, skids: 5, lap: 2, number: 16 },
    { start: 5, skids: 3, lap: 3, number: 1 },
  ]);
});

test('fixtures are changed against the ring as it was loaded, not as it was planned', () => {
  const { item: _, ...sills } = load(0, 20);
  const problem = plan({ loaded: [sills] });
  expect(lotsOf(problem, [load(0, 5)])).toMatchObject([{ refits: [], colourChange: false }]);
  const ahead = [{ ...sills, skids: 1 }, empty(1), load(1, 17)];
  expect(lotsOf(problem, [load(0, 5)], { ahead })).toMatchObject([
    {
      colourChange: true,
      refits: [
        { start: 2, skids: 1, takeOff: undefined, putOn: 'Sill' },
        { start: 3, skids: 2, takeOff: 'Grille', putOn: 'Sill' },
      ],
    },
  ]);
});

test('a sequence has no laps or parts, and changes fixtures only on a ring of known length', () => {
  const problem = parseProblem({
    kind: 'sequence',
    items: [{ category: 'Sill', colour: 'Red', skids: 500 }],
  });
  const lots = lotsOf(problem, [blockOf(problem, 0, 500)]);
  expect(lots).toMatchObject([{ number: 1, lap: undefined, parts: undefined, refits: [] }]);
  expect(countSkids(lots)).toBe(500);
  const [{ refits }] = lotsOf(problem, [blockOf(problem, 0, 500)], { ahead: [load(1, 20)], skidsPerLap: 20 });
  expect(refits).toEqual([{ start: 0, skids: 20, takeOff: 'Grille', putOn: 'Sill' }]);
});
