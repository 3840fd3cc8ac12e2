import { useLocale, useTimeZone } from 'next-intl';
import { createFormat, type Format } from './format.ts';

// Intl's formatters are slow to make, and every cell of a table may ask for them.
const formats = new Map<string, Format>();

/** Numbers and dates in the reader's language, with times in the plant's time zone. */
export function useFormat(): Format {
  const locale = useLocale();
  const timeZone = useTimeZone();
  const key = `${locale} ${timeZone}`;
  const format = formats.get(key) ?? createFormat(locale, timeZone);
  formats.set(key, format);
  return format;
}
