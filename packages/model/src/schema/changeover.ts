import { z } from 'zod';
import { costSchema, nameSchema } from './fields.ts';

export const changeoverSchema = z
  .strictObject({
    default: costSchema.default(1),
    costs: z.array(z.strictObject({ from: nameSchema, to: nameSchema, cost: costSchema })).default([]),
  })
  .describe('What going from one colour to another costs. Staying on a colour is free.');
export type Changeover = z.infer<typeof changeoverSchema>;
