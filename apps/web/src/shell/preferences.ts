import { LOCALES, type Locale } from '@paintloop/model';

export const THEMES = ['system', 'light', 'dark'] as const;

export interface Preferences {
  locale: Locale;
  theme: (typeof THEMES)[number];
}

/** Cookies, so that the server's first page already has the right language and theme. */
export const PREFERENCE_COOKIES = { locale: 'paintloop-locale', theme: 'paintloop-theme' } as const;

/** What the person chose; failing that, the first of the browser's languages that the dashboard speaks. */
export function preferencesOf(
  cookie: (name: string) => string | undefined,
  acceptLanguage: string,
): Preferences {
  const wanted = [
    cookie(PREFERENCE_COOKIES.locale),
    ...acceptLanguage.split(',').map((range) => range.trim().split(/[-;]/)[0].toLowerCase()),
  ];
  return {
    locale: wanted.flatMap((language) => LOCALES.filter((locale) => locale === language)).at(0) ?? 'en',
    theme: THEMES.find((theme) => theme === cookie(PREFERENCE_COOKIES.theme)) ?? 'system',
  };
}
