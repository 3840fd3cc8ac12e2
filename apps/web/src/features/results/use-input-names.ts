import { useMessages } from 'next-intl';
import { useLabels } from '../../i18n/use-labels.ts';
import type { Field } from './problem-fields.ts';

/** What each part of a run's input is called. */
export function useInputNames(): Record<Field, string> {
  return { ...useMessages().results.field, ...useLabels() };
}
