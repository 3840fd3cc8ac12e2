import type { RuleType } from '../rule-type.ts';
import { listsPair, type PairRule, pairField, pairWords, THESE, withoutPair } from './pair-rule.ts';

export const notFollowedBy: RuleType<PairRule> = {
  label: { en: 'Not followed by', zh: '不能紧接' },
  hint: {
    en: 'Holds in one direction. A name in both lists may not follow itself.',
    zh: '只限制一个方向。同时出现在两个列表中的名称不能与自身相接。',
  },
  fields: [pairField('from', THESE), pairField('to', { en: 'may not be followed by', zh: '之后不能紧接' })],
  sentence(rule, anyOf) {
    const { from, to } = pairWords(rule, anyOf);
    return { en: `${from.en} may not be followed by ${to.en}`, zh: `${from.zh}之后不能紧接${to.zh}` };
  },
  check: { forbids: listsPair, allowing: withoutPair },
  primitives: ({ from, to }) => [{ kind: 'forbiddenSteps', from, to }],
};
