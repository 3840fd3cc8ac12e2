import { type Changeover, DEFAULT_PRICES, type Prices, type Rule } from '@paintloop/model';
import { mapSides, mergeFields, mergeLists, type Sides } from '../editing/merge.ts';

export interface RuleSetContent extends Prices {
  name: string;
  rules: readonly Rule[];
  changeover: Changeover;
}

/** Of a colour change: enough to keep fixtures in place, and too little to cost many colour changes. */
export const PROPOSED_FIXTURE_SHARE = 0.05;

export function completeRuleSet(content: RuleSetContent): RuleSetContent {
  return { ...DEFAULT_PRICES, ...content };
}

export function mergeRuleSets(sides: Sides<RuleSetContent>): RuleSetContent | undefined {
  const fields = mergeFields(
    mapSides(sides, ({ rules: _, changeover, ...others }) => ({
      ...others,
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
  const { defaultCost, ...others } = fields;
  return { ...others, rules, changeover: { default: defaultCost, costs } };
}

/** Equal for equal rules, in whatever order the database gives their keys. */
export function ruleText(rule: Rule): string {
  return JSON.stringify(rule, Object.keys(rule).sort());
}
