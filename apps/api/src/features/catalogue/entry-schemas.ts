import { type Fault, fault, LIMITS, nameSchema, partCountSchema } from '@paintloop/model';
import { z } from 'zod';
import { optionalTextSchema } from '../../platform/input/optional.ts';

export const MAX_ALIASES = 50;

// In all of these, undefined leaves a field as it is and null clears it.

const namedSchema = z.object({
  name: nameSchema,
  code: optionalTextSchema,
  nameEn: optionalTextSchema,
  nameZh: optionalTextSchema,
  aliases: z.array(nameSchema).max(MAX_ALIASES).optional(),
});

export const colourSchema = namedSchema.extend({
  swatch: z.string().trim().toLowerCase().nullish(),
});
type ColourInput = z.infer<typeof colourSchema>;

export const categorySchema = namedSchema.extend({
  fixtureStock: z.int().min(0).max(LIMITS.parts).nullish(),
  partsPerSkid: partCountSchema.nullish(),
});
type CategoryInput = z.infer<typeof categorySchema>;

export type EntryInput = ColourInput | CategoryInput;

/** Strict, since a swatch goes into styles and spreadsheets as it stands. */
export function swatchFaults(entry: EntryInput): Fault[] {
  const swatch = 'swatch' in entry ? entry.swatch : null;
  if (typeof swatch !== 'string' || /^#[0-9a-f]{6}$/.test(swatch)) return [];
  return [
    fault('swatch', 'badSwatch', {
      en: 'Must be # and six hexadecimal digits, such as #9b1b30.',
      zh: '应为 # 加六位十六进制数字，例如 #9b1b30。',
    }),
  ];
}
