import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { refusal } from './parse-with.ts';

/** Text that Postgres and XML can both hold: no control characters but tab and line ends. */
const STORABLE_TEXT = /^(?:[^\p{Cc}\p{Cs}]|[\t\n\r])*$/u;

export const textSchema = z
  .string()
  .trim()
  .max(LIMITS.nameLength)
  .refine(
    (text) => STORABLE_TEXT.test(text),
    refusal('controlCharacter', { en: 'Must not contain control characters.', zh: '不能包含控制字符。' }),
  );
export const nameSchema = textSchema.min(1);
export const skidCountSchema = z.int().min(1).max(LIMITS.skids);
export const partCountSchema = z.int().min(1).max(LIMITS.parts);
export const costSchema = z.number().min(0).max(LIMITS.cost);
export const indexSchema = z.int().min(0);
