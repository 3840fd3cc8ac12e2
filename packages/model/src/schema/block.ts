import { z } from 'zod';
import { indexSchema, nameSchema, partCountSchema, skidCountSchema } from './fields.ts';

export const paintedBlockSchema = z.strictObject({
  item: indexSchema.describe('An index into the items of the problem.'),
  category: nameSchema,
  colour: nameSchema,
  skids: skidCountSchema,
  load: partCountSchema.optional().describe('In a plan, the parts on each skid of the block.'),
});
export type PaintedBlock = z.infer<typeof paintedBlockSchema>;

export const fillBlockSchema = z.strictObject({
  fill: z.enum(['primer', 'empty']),
  skids: skidCountSchema,
});
export type FillBlock = z.infer<typeof fillBlockSchema>;

/** Consecutive skids that carry the same thing. Only plans have fill blocks. */
export const blockSchema = z.union([paintedBlockSchema, fillBlockSchema]);
export type Block = PaintedBlock | FillBlock;

/** What went on the line before an order belongs to none of its items. */
export const loadedBlockSchema = paintedBlockSchema.omit({ item: true });
type LoadedPaintedBlock = z.infer<typeof loadedBlockSchema>;
export type LoadedBlock = LoadedPaintedBlock | FillBlock;
