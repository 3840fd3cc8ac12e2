import { expect, it } from 'vitest';
import { complete } from '../search/task.ts';
import { pack, unpack } from './parcel.ts';
import { plant } from './testing/solve.ts';

it('brings a problem with many slices of rules and costs through whole and in order', () => {
  const rules = Array.from({ length: 450 }, (_, limit) => ({ on: 'colour', type: 'maxRun', limit }) as const);
  const costs = Array.from({ length: 20_001 }, (_, cost) => ({ from: 'Red', to: 'Blue', cost: cost / 7 }));
  const contents = {
    problem: { ...plant, rules, changeover: { default: 3, costs } },
    startFrom: [{ fill: 'empty', skids: 2 } as const],
  };
  expect(unpack(complete(pack(contents)))).toEqual(contents);
});
