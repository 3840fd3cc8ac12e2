import type { RuleType } from '../rule-type.ts';
import { listsPair, type PairRule, pairField, pairWords, THESE, without } from './pair-rule.ts';

export const onlyAfter: RuleType<PairRule> = {
  label: { en: 'Only after', zh: '只能紧接在其后' },
  hint: {
    en: 'Each may still follow itself. None of them can be the first skid of an open line.',
    zh: '每个名称仍可与自身相接，但都不能作为开放式产线的第一个滑橇。',
  },
  fields: [
    {
      ...pairField('from', { en: 'may only follow', zh: '只能紧接在这些之后' }),
      whenEmpty: { en: 'With none chosen, each may follow only itself.', zh: '不选则只能与自身相接。' },
    },
    { ...pairField('to', THESE), leads: true },
  ],
  sentence(rule, anyOf) {
    const { from, to } = pairWords(rule, anyOf);
    return { en: `${to.en} may only follow ${from.en}`, zh: `${to.zh}只能紧接在${from.zh}之后` };
  },
  check: {
    forbids: (rule, from, to) => rule.to.includes(to) && from !== to && !listsPair(rule, from, to),
    allowing: (rule, from, to) => [
      { ...rule, to: without(rule.to, to) },
      { ...rule, from: [...rule.from, from], to: [to] },
    ],
  },
  primitives: ({ from, to }) => [{ kind: 'forbiddenSteps', from, to, allBut: true }],
};
