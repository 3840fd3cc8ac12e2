import type { Rule, RuleSubject } from '../schema/rule.ts';

/**
 * Whether `rule` forbids `to` directly after `from`. `from` is undefined when nothing is ahead:
 * at the start of an open line and, for categories, after a primer or empty skid.
 */
export function forbids(rule: Rule, from: string | undefined, to: string): boolean {
  if (rule.type === 'maxRun') return false;
  const fromListed = from !== undefined && rule.from.includes(from);
  if (rule.type === 'onlyAfter') return rule.to.includes(to) && from !== to && !fromListed;
  if (fromListed && rule.to.includes(to)) return true;
  return (
    rule.type === 'notAdjacent' && from !== undefined && rule.to.includes(from) && rule.from.includes(to)
  );
}

/** Returns a function that gives the indices of all rules that forbid a step. */
export function rulesForbidding(
  rules: readonly Rule[],
  subject: RuleSubject,
): (from: string | undefined, to: string) => number[] {
  // Reading every rule for each of thousands of steps would take seconds.
  const naming = new Map<string | undefined, Set<number>>();
  for (const [index, rule] of rules.entries()) {
    if (rule.on !== subject || rule.type === 'maxRun') continue;
    for (const name of rule.from.concat(rule.to))
      naming.set(name, (naming.get(name) ?? new Set()).add(index));
  }
  return (from, to) => {
    const namingFrom = naming.get(from);
    return [...(naming.get(to) ?? [])].filter(
      (index) =>
        (rules[index].type === 'onlyAfter' || namingFrom?.has(index)) && forbids(rules[index], from, to),
    );
  };
}
