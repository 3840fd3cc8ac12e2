import { z } from 'zod';

export const LOCALES = ['en', 'zh'] as const;
export type Locale = (typeof LOCALES)[number];

/** One sentence in every language, so that the compiler notices a missing translation. */
export type Wording = Record<Locale, string>;

/**
 * Something said to a user. It carries its own translations, so a stored result reads the same
 * in every later release and the dashboard needs no copy of the solver's wording.
 */
export const messageSchema = z.object({
  code: z.string().describe('A stable name for the kind of message.'),
  message: z.string().describe('The English text.'),
  translations: z.record(z.string(), z.string()).describe('The text by language code.'),
});
export type Message = z.infer<typeof messageSchema>;

export function message(code: string, { en, ...translations }: Wording): Message {
  return { code, message: en, translations };
}

export function localise(said: Message, locale: Locale): string {
  return said.translations[locale] ?? said.message;
}

/** Every language of a message, for building a longer one from it. */
export function wordingOf(said: Message): Wording {
  return { en: said.message, zh: localise(said, 'zh') };
}

/** "A, B and C", or "A, B or C". */
export function listOf(names: readonly string[], joiner: 'and' | 'or' = 'and'): Wording {
  // Intl.ListFormat would do, but its first use costs more than solving a real order.
  const last = names.at(-1) ?? '';
  if (names.length < 2) return { en: last, zh: last };
  const rest = names.slice(0, -1);
  return {
    en: `${rest.join(', ')} ${joiner} ${last}`,
    zh: `${rest.join('、')}${joiner === 'and' ? '和' : '或'}${last}`,
  };
}

/** A list of more than `most` names gives the first `shown`: "A, B and 12 more", or "A, B or 12 others". */
export function shortListOf(
  names: readonly string[],
  joiner: 'and' | 'or' = 'and',
  most = 4,
  shown = most - 1,
): Wording {
  if (names.length <= most) return listOf(names, joiner);
  const first = names.slice(0, shown);
  const rest = grouped(names.length - first.length);
  const ending = (last: string): Wording => listOf([...first, last], joiner);
  return joiner === 'and'
    ? { en: ending(`${rest} more`).en, zh: `${first.join('、')}等 ${names.length} 项` }
    : { en: ending(`${rest} others`).en, zh: ending(`另外 ${rest} 项`).zh };
}

/** An English count with its noun: "1 skid", "2,424 skids". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${grouped(count)} ${count === 1 ? singular : plural}`;
}

/** A whole number with its thousands marked, as both English and Chinese write it. */
export function grouped(count: number): string {
  return count < 1000 && count >= 0 ? String(count) : String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
