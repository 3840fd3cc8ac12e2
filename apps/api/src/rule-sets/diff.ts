import { type Changeover, firstSpellings, nameKey, type Rule } from '@paintloop/model';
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

/** Equal for rules that say the same under the same name, in whatever order they list their values. */
export function ruleKey(rule: Rule): string {
  const set = (names?: string[]): string[] | null => (names ? [...new Set(names.map(nameKey))].sort() : null);
  const terms = rule.type === 'maxRun' ? [rule.limit, set(rule.values)] : [set(rule.from), set(rule.to)];
  return JSON.stringify([rule.name ?? '', rule.on, rule.type, terms]);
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
  pairBy(ruleKey);
  const unchanged = new Set(predecessors.keys());
  pairBy((rule) => rule.name);
  pairBy((rule) => ruleKey({ ...rule, name: undefined }));
  return [
    ...after
      .filter((rule) => !unchanged.has(rule))
      .map((rule) => ({ before: predecessors.get(rule), after: rule })),
    ...[...removed].map((rule) => ({ before: rule })),
  ];
}

export function costChanges(before: Changeover, after: Changeover): CostChange[] {
  const spell = firstSpellings();
  const steps = new Map<string, CostChange>();
  for (const [side, { costs }] of [
    ['after', after],
    ['before', before],
  ] as const) {
    for (const step of costs) {
      const [from, to] = [spell(step.from), spell(step.to)];
      // No name holds a NUL.
      const key = `${from}\0${to}`;
      const change = steps.get(key) ?? { from, to };
      change[side] = step.cost;
      steps.set(key, change);
    }
  }
  return [...steps.values()].filter((change) => change.before !== change.after);
}
