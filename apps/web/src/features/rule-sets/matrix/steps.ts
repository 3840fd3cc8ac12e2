import {
  allowingStep,
  type Changeover,
  forbids,
  type PairRule,
  type Rule,
  type RuleSubject,
  respellRule,
} from '@paintloop/model';

/** One cell of a matrix: `to` directly after `from`, both as the catalogue spells them. */
export interface Step {
  on: RuleSubject;
  from: string;
  to: string;
}

type Spell = (name: string) => string;

/** Clicks along one row gather in one rule. A rule that someone has named is theirs, and is left alone. */
export function forbidStep(rules: readonly Rule[], { on, from, to }: Step, spell: Spell): Rule[] {
  const index = rules.findIndex(
    (rule) =>
      rule.on === on &&
      rule.type === 'notFollowedBy' &&
      !rule.name &&
      rule.from.length === 1 &&
      spell(rule.from[0]) === from,
  );
  if (index < 0) return [...rules, { on, type: 'notFollowedBy', from: [from], to: [to] }];
  const rule = rules[index] as PairRule;
  return rules.with(index, { ...rule, to: [...rule.to, to] });
}

/** Rewrites the rules that forbid the step, splitting them where needed, so that no other step changes. */
export function allowStep(rules: readonly Rule[], step: Step, spell: Spell): Rule[] {
  const { on, from, to } = step;
  return rules.flatMap((written): Rule[] => {
    if (written.on !== on) return [written];
    const rule = respellRule(written, spell);
    return forbids(rule, from, to) ? allowingStep(rule, from, to) : [written];
  });
}

/** A null cost returns the step to the default. */
export function withCost(
  changeover: Changeover,
  { from, to }: Step,
  cost: number | null,
  spell: Spell,
): Changeover {
  const isStep = (listed: Changeover['costs'][number]): boolean =>
    spell(listed.from) === from && spell(listed.to) === to;
  const place = changeover.costs.findIndex(isStep);
  const costs = changeover.costs.filter((listed) => !isStep(listed));
  if (cost !== null) costs.splice(place < 0 ? costs.length : place, 0, { from, to, cost });
  return { ...changeover, costs };
}
