import { LOCALES, type Locale } from '@paintloop/model';

/** The language that an Accept-Language header likes best, of those that Paintloop speaks. */
export function localeOf(acceptLanguage = ''): Locale {
  let best: { locale: Locale; weight: number } = { locale: 'en', weight: 0 };
  for (const entry of acceptLanguage.toLowerCase().split(',')) {
    const [tag, quality = '1'] = entry.trim().split(/ ?; ?q=/);
    const locale = LOCALES.find((known) => known === tag.split('-')[0]);
    if (locale && Number(quality) > best.weight) best = { locale, weight: Number(quality) };
  }
  return best.locale;
}
