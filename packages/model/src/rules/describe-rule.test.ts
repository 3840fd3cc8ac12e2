import { expect, it } from 'vitest';
import { describeRule, ruleLabel } from './describe-rule.ts';

const ruleOn = (count: number) => ({
  on: 'colour' as const,
  type: 'notFollowedBy' as const,
  from: ['Red'],
  to: Array.from({ length: count }, (_, index) => `C${index + 1}`),
});

it('cuts a long list short in a label, and never in the rule’s own sentence', () => {
  expect(ruleLabel(ruleOn(1500))).toEqual({
    en: '"Red may not be followed by C1, C2, C3, C4, C5, C6 or 1,494 others"',
    zh: '“Red之后不能紧接C1、C2、C3、C4、C5、C6或另外 1,494 项”',
  });
  expect(ruleLabel(ruleOn(12)).en).toContain('C11 or C12');
  expect(describeRule(ruleOn(1500)).en).toContain('C1499 or C1500');
});
