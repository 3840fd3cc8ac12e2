import { type Changeover, PRICES, type Prices, type Rule, ruleIdentities } from '@paintloop/model';
import type { RuleSheet } from './read/rules/rule-sheet.ts';
import { stepKey } from './read/rules/steps.ts';

/** What a rule set holds. */
export interface RuleBook extends Partial<Prices> {
  rules: Rule[];
  changeover: Changeover;
  fixtureChangeCost: number;
}

export const NO_RULES: RuleBook = { rules: [], changeover: { default: 1, costs: [] }, fixtureChangeCost: 0 };

/** Adds a sheet to rules that exist. Its costs replace those of the same steps; a rule already there is not repeated. */
export function addRules(book: RuleBook, sheet: RuleSheet): RuleBook {
  const identityOf = ruleIdentities();
  const present = new Set(book.rules.map(identityOf));
  const repriced = new Set(sheet.costs.map(stepKey));
  return {
    rules: [
      ...book.rules,
      ...sheet.rules.filter((rule) => present.size === 0 || !present.has(identityOf(rule))),
    ],
    changeover: {
      default: sheet.defaultCost ?? book.changeover.default,
      costs: [...book.changeover.costs.filter((step) => !repriced.has(stepKey(step))), ...sheet.costs],
    },
    ...Object.fromEntries(PRICES.flatMap((price) => (price in sheet ? [[price, sheet[price]]] : []))),
    fixtureChangeCost: sheet.fixtureChangeCost ?? book.fixtureChangeCost,
  };
}
