import { useLocale, useTranslations } from 'next-intl';
import { LANGUAGE_TAGS } from '../../i18n/format.ts';

const KEYWORDS = ['sequence', 'plan', 'ring', 'open', 'memetic', 'paper', 'changeLittle'] as const;

/** Words a value of a run's input. Numbers keep all their decimals: a cost of 0.005 is not 0.01. */
export function useValueText(): (value: string | number) => string {
  const t = useTranslations('results.value');
  const tag = LANGUAGE_TAGS[useLocale()];
  return (value) => {
    if (typeof value === 'number') return value.toLocaleString(tag, { maximumFractionDigits: 9 });
    const keyword = KEYWORDS.find((known) => known === value);
    return keyword ? t(keyword) : value;
  };
}
