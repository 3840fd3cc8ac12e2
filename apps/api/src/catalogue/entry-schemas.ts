import { LIMITS, nameSchema, partCountSchema } from '@paintloop/model';
import { z } from 'zod';
import { optionalTextSchema } from '../records/optional.ts';

export const MAX_ALIASES = 50;

// In all of these, undefined leaves a field as it is and null clears it.

const namedSchema = z.object({
  name: nameSchema,
  code: optionalTextSchema,
  aliases: z.array(nameSchema).max(MAX_ALIASES).optional(),
});

export const colourSchema = namedSchema.extend({
  swatch: z
    .string()
    .trim()
    .toLowerCase()
    .regex(/^#[0-9a-f]{6}$/, 'Must be # and six hexadecimal digits, such as #9b111e.')
    .nullish(),
});
export type ColourInput = z.infer<typeof colourSchema>;

export const categorySchema = namedSchema.extend({
  fixtureStock: z.int().min(0).max(LIMITS.parts).nullish(),
  partsPerSkid: partCountSchema.nullish(),
});
export type CategoryInput = z.infer<typeof categorySchema>;

export const partFields = { number: nameSchema, name: optionalTextSchema };
