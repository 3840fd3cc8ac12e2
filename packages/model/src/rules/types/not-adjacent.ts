import type { RuleType } from '../rule-type.ts';
import { listsPair, type PairRule, pairField, pairWords, THESE, withoutPair } from './pair-rule.ts';

export const notAdjacent: RuleType<PairRule> = {
  label: { en: 'Not adjacent', zh: '不能相邻' },
  hint: {
    en: 'Holds in both directions. A name in both lists may not be next to itself.',
    zh: '两个方向都限制。同时出现在两个列表中的名称不能与自身相邻。',
  },
  fields: [pairField('from', THESE), pairField('to', { en: 'may not be next to', zh: '不能相邻于' })],
  sentence(rule, anyOf) {
    const { from, to } = pairWords(rule, anyOf);
    return { en: `${from.en} may not be next to ${to.en}`, zh: `${from.zh}不能与${to.zh}相邻` };
  },
  check: {
    forbids: (rule, from, to) =>
      from !== undefined && (listsPair(rule, from, to) || listsPair(rule, to, from)),
    allowing(rule, from, to) {
      const rest = withoutPair(rule, from, to);
      if (from === to) return rest;
      const otherWay: PairRule = { ...rule, type: 'notFollowedBy', from: [to], to: [from] };
      return [...rest.flatMap((part) => withoutPair(part, to, from)), otherWay];
    },
  },
  primitives: ({ from, to }) => [
    { kind: 'forbiddenSteps', from, to },
    { kind: 'forbiddenSteps', from: to, to: from },
  ],
};
