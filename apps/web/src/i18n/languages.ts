import type { Locale } from '@paintloop/model';

/** Each language under its own name, so that someone lost in the other can find it. */
export const LANGUAGES: readonly { value: Locale; label: string }[] = [
  { value: 'en', label: 'English' },
  { value: 'zh', label: '简体中文' },
];
