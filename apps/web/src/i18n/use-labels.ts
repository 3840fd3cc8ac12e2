import { LABELS, type Labelled, LOCALES, type Locale } from '@paintloop/model';
import { useLocale } from 'next-intl';

type Labels = Record<Labelled, string>;

const BY_LOCALE = Object.fromEntries(
  LOCALES.map((locale) => [
    locale,
    Object.fromEntries(Object.entries(LABELS).map(([field, label]) => [field, label[locale]])),
  ]),
) as Record<Locale, Labels>;

/** What the fields of an order row and of a line are called, in the reader's language. */
export function useLabels(): Labels {
  return BY_LOCALE[useLocale()];
}
