import { shortListOf, type Wording } from '../message.ts';
import { RULE_TYPES, type Rule } from './registry.ts';

/** The longest list that a label gives in full. */
const NAMES_IN_LABEL = 12;

/** A rule as a plain sentence, without a full stop. A list of more than `mostNames` is cut short. */
export function describeRule(rule: Rule, mostNames = Infinity): Wording {
  return RULE_TYPES[rule.type].sentence(rule, (names) => shortListOf(names, 'or', mostNames, mostNames / 2));
}

/** How a message refers to a rule: by its name, or else by its sentence, in quotation marks. */
export function ruleLabel(rule: Rule): Wording {
  const { en, zh } = rule.name ? { en: rule.name, zh: rule.name } : describeRule(rule, NAMES_IN_LABEL);
  return { en: `"${en}"`, zh: `“${zh}”` };
}
