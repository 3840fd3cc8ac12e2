import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blockOf } from '../blocks.ts';
import { commonOrder } from './common-order.ts';
import { compareSequences } from './compare-sequences.ts';
import { smallPlan, spelt } from './testing/schedules.ts';

const compare = (before: string, after: string) => compareSequences(spelt(before), spelt(after));

describe('compareSequences', () => {
  it('reports one insertion as one change, even inside a block', () => {
    expect(compare('BBBBCCDD', 'BBAABBCCDD')).toEqual({
      ...{ kept: 8, shifted: 6, moved: 0, added: 2, removed: 0, reloaded: 0 },
      changes: [{ kind: 'added', category: 'A', colour: 'Red', skids: 2, to: 2 }],
    });
  });

  it('blames the smaller of two blocks that crossed', () => {
    expect(compare('AABBBBBC', 'BBBBBAAC').changes).toMatchObject([
      { kind: 'moved', category: 'A', skids: 2, from: 0, to: 5 },
    ]);
  });

  it('finds a cut in the first of several lots of an item', () => {
    expect(compare('CAAABAAABAAAC', 'DABAAABAAAD')).toMatchObject({
      moved: 0,
      removed: 4,
      added: 2,
      kept: 9,
    });
  });

  it('sees a changed load, and ignores primer and empty skids', () => {
    const before = smallPlan();
    const [sills, primer] = before.sequence;
    const sequence = [
      sills,
      primer,
      primer,
      blockOf(before.problem, 1, 3, 4),
      blockOf(before.problem, 1, 1, 1),
    ];
    expect(compareSequences(before, { ...before, sequence }).changes).toMatchObject([
      { kind: 'reloaded', skids: 1, from: 7, to: 8, fromLoad: 4, toLoad: 1 },
    ]);
  });

  it('stays exact about a few changes among 100,000 skids', () => {
    const body = 'AAABBBBBCC'.repeat(9_999);
    expect(compare(`X${body}Y`, `YZ${body}X`)).toMatchObject({ moved: 2, added: 1, removed: 0 });
  });
});

describe('commonOrder', () => {
  it('finds a longest common subsequence', () => {
    const list = fc.array(fc.nat(3), { maxLength: 14 });
    const property = fc.property(list, list, (before, after) => {
      let lengths = Array(after.length + 1).fill(0);
      for (const value of before) {
        const next = [0];
        for (const [j, other] of after.entries()) {
          next.push(value === other ? lengths[j] + 1 : Math.max(next[j], lengths[j + 1]));
        }
        lengths = next;
      }
      const partners = [...commonOrder(before, after)];
      const shared = partners.filter((partner) => partner >= 0);
      expect(shared).toHaveLength(lengths[after.length]);
      expect(shared).toEqual([...new Set(shared)].sort((a, b) => a - b));
      expect(shared.map((index) => before[index])).toEqual(after.filter((_, j) => partners[j] >= 0));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
