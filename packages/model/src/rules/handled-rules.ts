import { fault, InputError } from '../input-error.ts';
import type { Wording } from '../message.ts';
import type { Primitive, PrimitiveKind } from './primitives.ts';
import { RULE_TYPES, type Rule } from './registry.ts';

export function primitivesOf(rule: Rule): Primitive[] {
  return RULE_TYPES[rule.type].primitives(rule);
}

/** Whether `kinds` are enough to keep the whole of a rule. */
export function needsOnly(rule: Rule, kinds: readonly PrimitiveKind[]): boolean {
  return primitivesOf(rule).every(({ kind }) => kinds.includes(kind));
}

/** What a solver or an exporter declares of itself. */
export interface RuleHandler {
  /** What stands before "cannot keep" in its refusal. */
  subject: Wording;
  primitives: readonly PrimitiveKind[];
  /** The code of its refusal. */
  code?: string;
}

/** @throws InputError naming the first rule that the handler would otherwise pass over in silence */
export function assertHandlesRules(
  { subject, primitives, code = 'unhandledRule' }: RuleHandler,
  rules: readonly Rule[],
): void {
  const index = rules.findIndex((rule) => !needsOnly(rule, primitives));
  if (index < 0) return;
  const { type } = rules[index];
  const { en, zh } = RULE_TYPES[type].label;
  throw new InputError([
    fault(`rules[${index}]`, code, {
      en: `${subject.en} cannot keep a rule of the type "${en}" (${type}).`,
      zh: `${subject.zh}无法处理“${zh}”（${type}）规则。`,
    }),
  ]);
}
