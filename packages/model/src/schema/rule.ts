import { z } from 'zod';
import { costSchema, nameSchema, textSchema } from './fields.ts';

export const RULE_SUBJECTS = ['colour', 'category'] as const;
export type RuleSubject = (typeof RULE_SUBJECTS)[number];

const ruleFields = { name: textSchema.optional(), on: z.enum(RULE_SUBJECTS) };

const pairRuleSchema = z.strictObject({
  ...ruleFields,
  type: z.enum(['notFollowedBy', 'notAdjacent', 'onlyAfter']),
  from: z.array(nameSchema),
  to: z.array(nameSchema),
});
export type PairRule = z.infer<typeof pairRuleSchema>;

const maxRunRuleSchema = z.strictObject({
  ...ruleFields,
  type: z.literal('maxRun'),
  limit: z.int().min(1).describe('The most skids in a row that may share a value.'),
  values: z.array(nameSchema).optional().describe('The values limited; all when left out.'),
});

export const ruleSchema = z.discriminatedUnion('type', [pairRuleSchema, maxRunRuleSchema]);
export type Rule = z.infer<typeof ruleSchema>;

export const changeoverSchema = z
  .strictObject({
    default: costSchema.default(1),
    costs: z.array(z.strictObject({ from: nameSchema, to: nameSchema, cost: costSchema })).default([]),
  })
  .describe('What going from one colour to another costs. Staying on a colour is free.');
export type Changeover = z.infer<typeof changeoverSchema>;
