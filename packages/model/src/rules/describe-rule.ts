import { counted, grouped, listOf, type Wording } from '../message.ts';
import type { Rule } from '../schema/rule.ts';

/** The longest list that a label gives in full. */
const NAMES_IN_LABEL = 12;

/** A rule as a plain sentence, without a full stop. A list of more than `mostNames` is cut short. */
export function describeRule(rule: Rule, mostNames = Infinity): Wording {
  if (rule.type === 'maxRun') {
    const anyValue = { en: `one ${rule.on}`, zh: rule.on === 'colour' ? '同一颜色' : '同一类别' };
    const values = rule.values ? anyOf(rule.values, mostNames) : anyValue;
    return {
      en: `At most ${counted(rule.limit, 'skid')} of ${values.en} in a row`,
      zh: `${values.zh}最多连续 ${rule.limit} 个滑橇`,
    };
  }
  const from = rule.from.length > 0 ? anyOf(rule.from, mostNames) : { en: 'itself', zh: '其自身' };
  const to = anyOf(rule.to, mostNames);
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
  const { en, zh } = rule.name ? { en: rule.name, zh: rule.name } : describeRule(rule, NAMES_IN_LABEL);
  return { en: `"${en}"`, zh: `“${zh}”` };
}

function anyOf(names: readonly string[], mostNames: number): Wording {
  if (names.length <= mostNames) return listOf(names, 'or');
  const shown = names.slice(0, mostNames / 2);
  const others = grouped(names.length - shown.length);
  return { en: `${shown.join(', ')} or ${others} others`, zh: `${shown.join('、')}或另外 ${others} 项` };
}
