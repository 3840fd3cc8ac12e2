import { nameKey } from '../names.ts';
import type { Changeover } from '../schema/changeover.ts';
import { RULE_TYPES, type Rule } from './registry.ts';
import type { CountField, NamesField, RuleField, RuleSubject } from './rule-type.ts';

// What holds for a rule of any type, given the description of its fields.

/** Undefined for an optional list that was left out. */
export function namesIn(rule: Rule, { key }: NamesField): string[] | undefined {
  return Reflect.get(rule, key);
}

export function countIn(rule: Rule, { key }: CountField): number {
  return Reflect.get(rule, key);
}

export function nameFieldsOf({ type }: Pick<Rule, 'type'>): NamesField[] {
  return RULE_TYPES[type].fields.filter((field) => field.kind === 'names');
}

export function countFieldsOf({ type }: Pick<Rule, 'type'>): CountField[] {
  return RULE_TYPES[type].fields.filter((field) => field.kind === 'count');
}

/** A rule from a form or a row. A field that is given no value is left out. */
export function buildRule(
  { name, on, type }: Pick<Rule, 'name' | 'on' | 'type'>,
  given: (field: RuleField) => string[] | number | undefined,
): Rule {
  const entries = RULE_TYPES[type].fields.map((field) => [field.key, given(field)]);
  const terms = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  return { ...(name && { name }), on, type, ...terms };
}

/** Whether it has every count, and a name in every list that needs one. */
export function isCompleteRule(rule: Rule): boolean {
  return RULE_TYPES[rule.type].fields.every((field) =>
    field.kind === 'count' ? countIn(rule, field) > 0 : field.whenEmpty || namesIn(rule, field)?.length,
  );
}

/** A copy with each list passed through `change`. It stays as it was when that gives undefined. */
export function withLists(
  rule: Rule,
  change: (names: string[] | undefined, field: NamesField) => string[] | undefined,
): Rule {
  const copy = { ...rule };
  for (const field of nameFieldsOf(rule)) {
    const names = change(namesIn(rule, field), field);
    if (names) Reflect.set(copy, field.key, names);
  }
  return copy;
}

export function respellRule(rule: Rule, spell: (name: string) => string): Rule {
  return withLists(rule, (names) => names?.map((name) => spell(name)));
}

export function namesInRule(rule: Rule): string[] {
  return ([] as string[]).concat(...nameFieldsOf(rule).map((field) => namesIn(rule, field) ?? []));
}

interface Naming {
  rules?: readonly Rule[];
  changeover?: Changeover;
  fixtures?: readonly { category: string }[];
}

/** Every name that a rule, a cost or a fixture stock depends on, as written there. */
export function namesInRules(
  { rules = [], changeover, fixtures = [] }: Naming,
  subject: RuleSubject,
): Set<string> {
  const names = new Set<string>();
  for (const rule of rules) {
    if (rule.on === subject) for (const name of namesInRule(rule)) names.add(name);
  }
  if (subject === 'category') for (const { category } of fixtures) names.add(category);
  else for (const { from, to } of changeover?.costs ?? []) names.add(from).add(to);
  return names;
}

/**
 * Returns a function whose text is equal for rules that say the same: whatever they are called,
 * and in whatever order and spelling they list their names.
 */
export function ruleIdentities(): (rule: Rule) => string {
  // A matrix repeats each name a thousand times; normalising is the slow part.
  const keys = new Map<string, string>();
  const keyOf = (name: string): string => {
    const key = keys.get(name) ?? nameKey(name);
    keys.set(name, key);
    return key;
  };
  return (rule) => {
    const terms = RULE_TYPES[rule.type].fields.map((field) => {
      if (field.kind === 'count') return countIn(rule, field);
      const names = namesIn(rule, field);
      return names && [...new Set(names.map(keyOf))].sort();
    });
    return JSON.stringify([rule.on, rule.type, terms]);
  };
}
