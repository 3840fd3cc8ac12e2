import { z } from 'zod';
import type { RuleType } from './rule-type.ts';
import { maxRun, maxRunSchema } from './types/max-run.ts';
import { minRun, minRunSchema } from './types/min-run.ts';
import { notAdjacent } from './types/not-adjacent.ts';
import { notFollowedBy } from './types/not-followed-by.ts';
import { onlyAfter } from './types/only-after.ts';
import { pairRuleSchema } from './types/pair-rule.ts';
import { spacing, spacingSchema } from './types/spacing.ts';

export const ruleSchema = z.discriminatedUnion('type', [
  pairRuleSchema,
  maxRunSchema,
  minRunSchema,
  spacingSchema,
]);
export type Rule = z.infer<typeof ruleSchema>;

type RuleOfType<Type, R = Rule> = R extends { type: infer Own } ? (Type extends Own ? R : never) : never;

/**
 * Every type that the schema accepts, in the order in which users are offered them. An entry takes
 * only rules of its own type, so look it up by `rule.type`.
 */
export const RULE_TYPES: Record<Rule['type'], RuleType<Rule, string>> = {
  notFollowedBy,
  notAdjacent,
  onlyAfter,
  maxRun,
  minRun,
  spacing,
} satisfies { [Type in Rule['type']]: RuleType<RuleOfType<Type>> };

export const RULE_TYPE_NAMES = Object.keys(RULE_TYPES) as Rule['type'][];
