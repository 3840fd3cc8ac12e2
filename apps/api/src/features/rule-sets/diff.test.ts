import { describe, expect, it } from 'vitest';
import { costChanges, ruleChanges } from './diff.ts';

const ban = (from: string[], to: string[], name?: string) =>
  ({ name, on: 'colour', type: 'notFollowedBy', from, to }) as const;

describe('ruleChanges', () => {
  it('sees no change in the order of rules or of their values, nor in case', () => {
    const before = [ban(['Red', 'Blue'], ['White']), ban(['White'], ['Black'])];
    expect(ruleChanges(before, [ban(['White'], ['Black']), ban(['blue', 'Red'], ['White'])])).toEqual([]);
  });

  it('pairs an edited or renamed rule with its old self, and counts repeats', () => {
    const before = [ban(['A'], ['B'], 'One'), ban(['C'], ['D']), ban(['E'], ['F']), ban(['E'], ['F'])];
    const after = [ban(['A'], ['X'], 'One'), ban(['C'], ['D'], 'Two'), ban(['E'], ['F']), ban(['G'], ['H'])];
    expect(ruleChanges(before, after)).toEqual([
      { before: before[0], after: after[0] },
      { before: before[1], after: after[1] },
      { after: after[3] },
      { before: before[3] },
    ]);
  });
});

describe('costChanges', () => {
  it('tells the two directions apart, and a cost of 0 from none', () => {
    const before = { default: 1, costs: [{ from: 'Red', to: 'Blue', cost: 2 }] };
    const after = {
      default: 1,
      costs: [
        { from: 'RED', to: 'Blue', cost: 2 },
        { from: 'Blue', to: 'Red', cost: 0 },
      ],
    };
    expect(costChanges(before, after)).toEqual([{ from: 'Blue', to: 'RED', after: 0 }]);
  });
});
