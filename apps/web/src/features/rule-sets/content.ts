import type { Changeover, Rule, RuleSubject } from '@paintloop/model';
import { mapSides, mergeFields, mergeLists, type Sides } from '../editing/merge.ts';

export interface RuleSetContent {
  name: string;
  rules: readonly Rule[];
  changeover: Changeover;
  fixtureChangeCost: number;
}

export function namesInRule(rule: Rule): string[] {
  return rule.type === 'maxRun' ? (rule.values ?? []) : [...rule.from, ...rule.to];
}

/** Every colour or category that a rule or a cost names, as written there. */
export function namesInRuleSet(
  { rules, changeover }: Pick<RuleSetContent, 'rules' | 'changeover'>,
  subject: RuleSubject,
): Set<string> {
  const names = new Set(rules.filter(({ on }) => on === subject).flatMap(namesInRule));
  if (subject === 'colour') for (const { from, to } of changeover.costs) names.add(from).add(to);
  return names;
}

export function respellRule(rule: Rule, spell: (name: string) => string): Rule {
  const respell = (names: string[]): string[] => [...new Set(names.map((name) => spell(name)))];
  if (rule.type !== 'maxRun') return { ...rule, from: respell(rule.from), to: respell(rule.to) };
  return rule.values ? { ...rule, values: respell(rule.values) } : rule;
}

export function mergeRuleSets(sides: Sides<RuleSetContent>): RuleSetContent | undefined {
  const fields = mergeFields(
    mapSides(sides, ({ name, fixtureChangeCost, changeover }) => ({
      name,
      fixtureChangeCost,
      defaultCost: changeover.default,
    })),
  );
  const rules = mergeLists(
    mapSides(sides, (side) => side.rules),
    ruleText,
  );
  const costs = mergeLists(
    mapSides(sides, (side) => side.changeover.costs),
    ({ from, to, cost }) => JSON.stringify([from, to, cost]),
    ({ from, to }) => JSON.stringify([from, to]),
  );
  if (!fields || !rules || !costs) return undefined;
  const { name, fixtureChangeCost, defaultCost } = fields;
  return { name, rules, changeover: { default: defaultCost, costs }, fixtureChangeCost };
}

/** Equal for equal rules, in whatever order the database gives their keys. */
export function ruleText(rule: Rule): string {
  return JSON.stringify(rule, Object.keys(rule).sort());
}
