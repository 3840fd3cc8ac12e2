import { parseProblem, parseSettings } from '@paintloop/model';
import { expect, test } from 'vitest';
import dated from '../../../../../test/cases/dated-plan.json';
import { inputDifferences } from './input-differences.ts';

const sill = { category: 'Sill', colour: 'Red', skids: 4 };
const grille = { category: 'Grille', colour: 'White', skids: 2 };
const rule = { on: 'colour', type: 'notFollowedBy', from: ['Red', 'Blue'], to: ['White'] };

const input = (changes = {}, settings = {}) => ({
  problem: parseProblem({ kind: 'sequence', items: [sill, grille], rules: [rule], ...changes }),
  settings: parseSettings(settings),
});

test('order, spelling and a line split in two make no difference', () => {
  const reworded = input({
    items: [grille, { ...sill, skids: 1 }, { ...sill, colour: 'RED', skids: 3 }],
    rules: [{ ...rule, name: 'Named', from: ['blue', 'red'] }],
  });
  expect(inputDifferences([input(), reworded], 'en')).toEqual([]);
});

test('each difference has the value of every run', () => {
  const changed = input(
    {
      line: { topology: 'open' },
      items: [{ ...sill, skids: 5 }],
      rules: [],
      changeover: { costs: [{ from: 'Red', to: 'White', cost: 3 }] },
    },
    { seed: 7 },
  );
  expect(inputDifferences([input(), changed, input()], 'zh')).toMatchObject([
    { field: 'topology', values: ['ring', 'open', 'ring'] },
    { field: 'seed', values: [1, 7, 1] },
    { section: 'quantity', label: 'Sill · Red', values: [4, 5, 4] },
    { section: 'quantity', label: 'Grille · White', values: [2, undefined, 2] },
    { section: 'rule', label: 'Red或Blue之后不能紧接White', values: [true, undefined, true] },
    { section: 'cost', label: 'Red → White', values: [undefined, 3, undefined] },
  ]);
});

test('plans differ in due laps and fixture stocks', () => {
  const plan = (dueLap: number, stock: number) => ({
    problem: parseProblem({
      kind: 'plan',
      line: { skidsPerLap: 5, laps: 2, partsPerSkid: 6 },
      items: [{ category: 'Sill', colour: 'Red', parts: 9, dueLap }],
      fixtures: [{ category: 'Sill', stock }],
    }),
  });
  expect(inputDifferences([plan(1, 12), plan(2, 0)], 'en')).toMatchObject([
    { section: 'dueLap', values: ['1', '2'] },
    { section: 'stock', label: 'Sill', values: [12, 0] },
  ]);
});

test('plans differ in their clocks, loaded skids and changes of stock', () => {
  const line = { ...dated.line, loaded: [], clock: { ...dated.line.clock, stops: [] } };
  const plain = parseProblem({ ...dated, line, fixtures: [{ category: 'Sill', stock: 8 }] });
  expect(inputDifferences([{ problem: parseProblem(dated) }, { problem: plain }], 'en')).toMatchObject([
    { field: 'stops', values: [1, 0] },
    { field: 'loaded', values: [4, undefined] },
    { section: 'stockChange', label: 'Sill · 9', values: [2, undefined] },
    { section: 'onRing', label: 'Sill', values: [8, undefined] },
    { section: 'stop', values: [true, undefined] },
  ]);
});
