import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { ruleSchema } from '../rules/registry.ts';
import { type Block, fillBlockSchema, type PaintedBlock, paintedBlockSchema } from './block.ts';
import { changeoverSchema } from './changeover.ts';
import { costSchema, indexSchema, nameSchema, partCountSchema, stockSchema, textSchema } from './fields.ts';
import { planLineSchema, sequenceLineSchema } from './line.ts';
import { planItemSchema, sequenceItemSchema } from './order-row.ts';

const fixtureSchema = z.strictObject({
  category: nameSchema,
  stock: stockSchema.optional().describe('Unlimited when left out.'),
  partsPerSkid: partCountSchema.optional(),
  changes: z
    .array(z.strictObject({ fromSkid: indexSchema, stock: stockSchema }))
    .max(LIMITS.stockChanges)
    .optional()
    .describe('The stock from a skid on, counted from 0, in rising order.'),
});
export type Fixture = z.infer<typeof fixtureSchema>;

/** The item's index says which names a frozen block has, so they may be left out. */
const frozenBlockSchema = paintedBlockSchema.partial({ category: true, colour: true });

const planBlocksSchema = z.array(z.union([frozenBlockSchema.required({ load: true }), fillBlockSchema]));

const sharedFields = {
  name: textSchema.optional(),
  rules: z.array(ruleSchema).max(LIMITS.rules).default([]),
  changeover: changeoverSchema.prefault({}),
};

const sequenceProblemSchema = z.strictObject({
  kind: z.literal('sequence'),
  line: sequenceLineSchema.prefault({}),
  items: z.array(sequenceItemSchema).min(1).max(LIMITS.items),
  frozen: z.array(frozenBlockSchema.omit({ load: true })).default([]),
  ...sharedFields,
});

const planProblemSchema = z.strictObject({
  kind: z.literal('plan'),
  line: planLineSchema,
  items: z.array(planItemSchema).min(1).max(LIMITS.items),
  frozen: planBlocksSchema.default([]),
  keepCloseTo: planBlocksSchema
    .optional()
    .describe('An earlier plan. After the shortfall and before the cost, the fewest of its skids are moved.'),
  fixtures: z.array(fixtureSchema).default([]),
  fixtureChangeCost: costSchema.default(0),
  ...sharedFields,
});

export const problemSchema = z.discriminatedUnion('kind', [sequenceProblemSchema, planProblemSchema]);

/** A problem as a user may write it, or one that has been parsed already. */
export type ProblemInput = z.input<typeof problemSchema> | Problem;
/** A problem of the right shape whose parts have not yet been checked against each other. */
export type UncheckedProblem = z.infer<typeof problemSchema>;

export type SequenceProblem = Omit<z.infer<typeof sequenceProblemSchema>, 'frozen'> & {
  frozen: PaintedBlock[];
};
export type PlanProblem = Omit<z.infer<typeof planProblemSchema>, 'frozen' | 'keepCloseTo'> & {
  frozen: Block[];
  keepCloseTo?: Block[];
};

/** A problem from `parseProblem`: defaults filled in, and each name in one spelling throughout. */
export type Problem = SequenceProblem | PlanProblem;
