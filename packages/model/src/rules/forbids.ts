import type { Rule } from '../schema/rule.ts';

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
