import { type Changeover, firstSpellings, type Rule, ruleIdentities } from '@paintloop/model';
import type { RuleSetContent } from './rule-set-content.ts';

/** Added when `before` is absent, removed when `after` is. */
export interface RuleChange {
  before?: Rule;
  after?: Rule;
}

/** An absent cost is the default one. */
export interface CostChange {
  from: string;
  to: string;
  before?: number;
  after?: number;
}

/** Rules have no ids: one that differs is taken as edited when its name, or else all but its name, stayed. */
export function ruleChanges(before: RuleSetContent['rules'], after: RuleSetContent['rules']): RuleChange[] {
  const removed = new Set(before);
  const predecessors = new Map<Rule, Rule>();
  const pairBy = (keyOf: (rule: Rule) => string | undefined): void => {
    const waiting = new Map<string | undefined, Rule[]>();
    for (const rule of [...removed].reverse()) {
      const key = keyOf(rule);
      if (key) waiting.set(key, [...(waiting.get(key) ?? []), rule]);
    }
    for (const rule of after) {
      const earlier = predecessors.has(rule) ? undefined : waiting.get(keyOf(rule))?.pop();
      if (!earlier) continue;
      predecessors.set(rule, earlier);
      removed.delete(earlier);
    }
  };
  const identityOf = ruleIdentities();
  pairBy((rule) => JSON.stringify(rule.name ?? '') + identityOf(rule));
  const unchanged = new Set(predecessors.keys());
  pairBy((rule) => rule.name);
  pairBy(identityOf);
  return [
    ...after
      .filter((rule) => !unchanged.has(rule))
      .map((rule) => ({ before: predecessors.get(rule), after: rule })),
    ...[...removed].map((rule) => ({ before: rule })),
  ];
}

export function costChanges(before: Changeover, after: Changeover): CostChange[] {
  const spell = firstSpellings();
  const rows = new Map<string, Map<string, CostChange>>();
  const stepOf = (listed: { from: string; to: string }): CostChange => {
    const [from, to] = [spell(listed.from), spell(listed.to)];
    const row = rows.get(from) ?? new Map<string, CostChange>();
    const step = row.get(to) ?? { from, to, before: undefined, after: undefined };
    rows.set(from, row.set(to, step));
    return step;
  };
  for (const listed of after.costs) stepOf(listed).after = listed.cost;
  for (const listed of before.costs) stepOf(listed).before = listed.cost;
  return [...rows.values()].flatMap((row) => [...row.values()].filter((step) => step.before !== step.after));
}
