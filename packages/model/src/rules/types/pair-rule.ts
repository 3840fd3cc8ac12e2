import { z } from 'zod';
import type { Wording } from '../../message.ts';
import { nameSchema } from '../../schema/fields.ts';
import { type NamesField, ruleHead } from '../rule-type.ts';

/** The shape that the rules about two neighbours share. */
export const pairRuleSchema = z.strictObject({
  ...ruleHead,
  type: z.enum(['notFollowedBy', 'notAdjacent', 'onlyAfter']),
  from: z.array(nameSchema),
  to: z.array(nameSchema),
});
export type PairRule = z.infer<typeof pairRuleSchema>;

export const THESE: Wording = { en: 'These', zh: '这些' };
const ITSELF: Wording = { en: 'itself', zh: '其自身' };

export function pairField(key: 'from' | 'to', label: Wording): NamesField<'from' | 'to'> {
  return { kind: 'names', key, column: key, label };
}

/** The two lists as a sentence names them. */
export function pairWords(
  { from, to }: PairRule,
  anyOf: (names: readonly string[]) => Wording,
): Record<'from' | 'to', Wording> {
  return { from: from.length > 0 ? anyOf(from) : ITSELF, to: anyOf(to) };
}

export function listsPair(rule: PairRule, from: string | undefined, to: string): boolean {
  return from !== undefined && rule.from.includes(from) && rule.to.includes(to);
}

/** Rules of the same type that list every pair but this one. */
export function withoutPair(rule: PairRule, from: string, to: string): PairRule[] {
  if (!listsPair(rule, from, to)) return [rule];
  return [
    { ...rule, from: without(rule.from, from) },
    { ...rule, from: [from], to: without(rule.to, to) },
  ];
}

export function without(names: readonly string[], name: string): string[] {
  return names.filter((other) => other !== name);
}
