import { primitivesOf } from './handled-rules.ts';
import { RULE_TYPES, type Rule } from './registry.ts';
import { isCompleteRule, withLists } from './rule-fields.ts';
import type { RuleSubject } from './rule-type.ts';

/** Whether `rule` forbids `to` directly after `from`, which is undefined when nothing is ahead. */
export function forbids(rule: Rule, from: string | undefined, to: string): boolean {
  const { check } = RULE_TYPES[rule.type];
  return 'forbids' in check && check.forbids(rule, from, to);
}

/** The steps that a rule forbids by listing both their ends, as crosses in a matrix do. */
export function listedSteps(rule: Rule): Record<'from' | 'to', readonly string[]>[] {
  return primitivesOf(rule).flatMap((each) => (each.kind === 'forbiddenSteps' && !each.allBut ? each : []));
}

/** The plainest rule that forbids each of `to` directly after each of `from`. */
export function ruleForbidding(on: RuleSubject, from: string[], to: string[]): Rule {
  return { on, type: 'notFollowedBy', from, to };
}

/** Rules to take the place of `rule`, which allow this one step and change no other. */
export function allowingStep(rule: Rule, from: string, to: string): Rule[] {
  const { check } = RULE_TYPES[rule.type];
  if (!('forbids' in check && check.forbids(rule, from, to))) return [rule];
  const unrepeated = withLists(rule, (names) => names && [...new Set(names)]);
  return check.allowing(unrepeated, from, to).filter(isCompleteRule);
}
