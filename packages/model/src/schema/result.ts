import { z } from 'zod';
import { messageSchema } from '../message.ts';
import { type Block, blockSchema } from './block.ts';
import { indexSchema } from './fields.ts';

const STATUSES = ['optimal', 'feasible', 'infeasible', 'unknown'] as const;
export type Status = (typeof STATUSES)[number];

const violationSchema = messageSchema.extend({
  position: indexSchema.optional().describe('The skid at fault, counted from 0.'),
  rule: indexSchema.optional().describe('An index into the rules of the problem.'),
  item: indexSchema.optional().describe('An index into the items of the problem.'),
});
export type Violation = z.infer<typeof violationSchema>;

const conflictSchema = messageSchema.extend({
  rules: z.array(indexSchema).describe('Rules that cannot hold together, none of them needless.'),
  items: z.array(indexSchema).describe('The items that the message is about.'),
});
export type Conflict = z.infer<typeof conflictSchema>;

const shortageSchema = messageSchema.extend({
  item: indexSchema,
  parts: z.int().min(1).describe('The parts of the item left unpainted.'),
  cause: z.enum(['fixtures', 'capacity', 'dueLap', 'rule', 'search']),
  proven: z
    .boolean()
    .optional()
    .describe('Whether no plan paints all the parts that the message is about. Absent from older results.'),
  rules: z.array(indexSchema).optional(),
  extraFixtures: z.int().min(1).optional().describe('How many more fixtures would mend it.'),
});
export type Shortage = z.infer<typeof shortageSchema>;

const stopReasonSchema = z.enum(['proof', 'target', 'timeLimit', 'generationLimit', 'cancel', 'exhausted']);
export type StopReason = z.infer<typeof stopReasonSchema>;

export const resultSchema = z.object({
  status: z.enum(STATUSES),
  cost: z.number().optional(),
  colourChanges: z.int().optional(),
  lowerBound: z.number().optional().describe('No valid answer with nothing short costs less.'),
  gap: z.number().optional().describe('(cost - lowerBound) / cost, when nothing is short.'),
  shortfall: z.int().optional(),
  fixtureChanges: z.int().optional(),
  sequence: z.array(blockSchema).optional().describe('Present only when every rule holds.'),
  closest: z.object({ sequence: z.array(blockSchema), violations: z.array(violationSchema) }).optional(),
  conflict: conflictSchema.optional(),
  shortages: z.array(shortageSchema).optional(),
  revisitedColours: z
    .array(z.object({ colour: z.string(), visits: z.int().min(2) }))
    .optional()
    .describe('Colours that the sequence leaves and comes back to.'),
  fitness: z.number().optional().describe('Of the paper algorithm: cost plus broken rules.'),
  algorithm: z.string().describe('The solver, or "manual" for a sequence adjusted by hand.'),
  seed: z.int(),
  generations: z.int(),
  stoppedBy: stopReasonSchema.optional(),
  solveMs: z.number(),
  bestFoundMs: z.number(),
});
export type Result = z.infer<typeof resultSchema>;

/** Where a solve stands. */
export interface Progress {
  generation: number;
  elapsedMs: number;
  lowerBound: number;
  /** The cost of `sequence`; absent until one keeps every rule. */
  cost?: number;
  gap?: number;
  shortfall?: number;
  fixtureChanges?: number;
  fitness?: number;
  /** The best so far. It breaks rules while `cost` is absent. */
  sequence?: Block[];
}
