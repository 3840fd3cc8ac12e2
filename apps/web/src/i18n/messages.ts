import type { Locale } from '@paintloop/model';
import { en } from './en.ts';
import { zh } from './zh.ts';

export const MESSAGES = { en, zh } satisfies Record<Locale, object>;

declare module 'next-intl' {
  interface AppConfig {
    Locale: Locale;
    Messages: typeof en;
  }
}
