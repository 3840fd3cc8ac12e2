import { parseWith, textSchema } from '@paintloop/model';
import { within } from './refuse.ts';

/**
 * A Prisma filter for text that holds `search`, in any case.
 * @throws InputError
 */
export function containing(search: string): { contains: string; mode: 'insensitive' } {
  const text = within('search', () => parseWith(textSchema, search));
  // Prisma hands the text to LIKE as it is.
  return { contains: text.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' };
}
