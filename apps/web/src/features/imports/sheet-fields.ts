import { LOCAL_NAMES, ORDER_COLUMNS } from '@paintloop/model';
import { useMessages } from 'next-intl';
import { useLabels } from '../../i18n/use-labels.ts';
import type { SheetField } from './use-sheet.ts';

type EnumName<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? '' : '_'}${Uppercase<First>}${EnumName<Rest>}`
  : '';

/** As the API's enums spell it: `partsPerSkid` is `PARTS_PER_SKID`. */
export function enumName<Name extends string>(name: Name): EnumName<Name> {
  return name.replace(/[A-Z]/g, '_$&').toUpperCase() as EnumName<Name>;
}

const LABELLED = [...ORDER_COLUMNS, ...LOCAL_NAMES];

export function useSheetFieldNames(): Record<SheetField, string> {
  const labels = useLabels();
  const labelled = Object.fromEntries(LABELLED.map((field) => [enumName(field), labels[field]]));
  return {
    ...useMessages().imports.field,
    ...(labelled as Record<EnumName<(typeof LABELLED)[number]>, string>),
  };
}
