import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { refusal } from './parse-with.ts';

/** Text that Postgres and XML can both hold: no control characters but tab and line ends. */
const STORABLE_TEXT = /^(?:\P{Cc}|[\t\n\r])*$/u;

export const textSchema = z
  .string()
  .trim()
  .max(LIMITS.nameLength)
  .refine(
    (text) => STORABLE_TEXT.test(text),
    refusal('controlCharacter', { en: 'Must not contain control characters.', zh: '不能包含控制字符。' }),
  )
  .refine(
    (text) => !/\p{Cs}/u.test(text),
    refusal('controlCharacter', {
      en: 'Must not contain half of a character, as when an emoji has been cut in two.',
      zh: '不能包含不完整的字符，例如被截断的表情符号。',
    }),
  );
export const nameSchema = textSchema.min(1);
export const skidCountSchema = z.int().min(1).max(LIMITS.skids);
export const partCountSchema = z.int().min(1).max(LIMITS.parts);
export const costSchema = z.number().min(0).max(LIMITS.cost);
export const indexSchema = z.int().min(0);
export const stockSchema = z.int().min(0).max(LIMITS.parts);

const TIME =
  /^\d{4}-\d\d-\d\dT(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

/** An instant: ISO 8601 with an offset. */
export const timeSchema = z
  .string()
  .refine(
    // Date.parse would take 30 February for a day in March.
    (text) => TIME.test(text) && z.regexes.date.test(text.slice(0, 10)),
    refusal('notTime', {
      en: 'Must be a date and time with an offset, such as 2027-03-01T06:00:00+01:00.',
      zh: '应为带时区偏移的日期和时间，例如 2027-03-01T06:00:00+08:00。',
    }),
  )
  .meta({ pattern: TIME.source });
