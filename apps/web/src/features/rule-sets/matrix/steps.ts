import {
  allowingStep,
  type Changeover,
  forbids,
  listedSteps,
  type Rule,
  type RuleSubject,
  respellRule,
  ruleForbidding,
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
  const added = ruleForbidding(on, [from], [to]);
  const index = rules.findIndex(
    (rule) =>
      rule.on === on &&
      rule.type === added.type &&
      !rule.name &&
      listedSteps(rule).every((steps) => steps.from.length === 1 && spell(steps.from[0]) === from),
  );
  if (index < 0) return [...rules, added];
  const [earlier] = listedSteps(rules[index]);
  return rules.with(index, ruleForbidding(on, [...earlier.from], [...earlier.to, to]));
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
