import type { Changeover, Rule } from '@paintloop/model';
import { mapSides, mergeFields, mergeLists, type Sides } from '../editing/merge.ts';

export interface RuleSetContent {
  name: string;
  rules: readonly Rule[];
  changeover: Changeover;
  fixtureChangeCost: number;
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
