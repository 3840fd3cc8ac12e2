import { counted, listOf, type Wording } from '../message.ts';
import type { Rule } from '../schema/rule.ts';

/** A rule as a plain sentence, without a full stop. */
export function describeRule(rule: Rule): Wording {
  if (rule.type === 'maxRun') {
    const anyValue = { en: `one ${rule.on}`, zh: rule.on === 'colour' ? '同一颜色' : '同一类别' };
    const values = rule.values ? listOf(rule.values, 'or') : anyValue;
    return {
      en: `At most ${counted(rule.limit, 'skid')} of ${values.en} in a row`,
      zh: `${values.zh}最多连续 ${rule.limit} 个滑橇`,
    };
  }
  const from = rule.from.length > 0 ? listOf(rule.from, 'or') : { en: 'itself', zh: '其自身' };
  const to = listOf(rule.to, 'or');
  switch (rule.type) {
    case 'notFollowedBy':
      return { en: `${from.en} may not be followed by ${to.en}`, zh: `${from.zh}之后不能紧接${to.zh}` };
    case 'notAdjacent':
      return { en: `${from.en} may not be next to ${to.en}`, zh: `${from.zh}不能与${to.zh}相邻` };
    case 'onlyAfter':
      return { en: `${to.en} may only follow ${from.en}`, zh: `${to.zh}只能紧接在${from.zh}之后` };
  }
}

/** How a message refers to a rule: by its name, or else by its sentence, in quotation marks. */
export function ruleLabel(rule: Rule): Wording {
  const { en, zh } = rule.name ? { en: rule.name, zh: rule.name } : describeRule(rule);
  return { en: `"${en}"`, zh: `“${zh}”` };
}
