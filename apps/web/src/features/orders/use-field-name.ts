import { useTranslations } from 'next-intl';
import type { Kind, RowField } from './rows.ts';

/** A quantity is headed by what it counts. */
export function useFieldName(kind: Kind): (field: RowField) => string {
  const t = useTranslations('orders.field');
  return (field) => t(field === 'quantity' ? kind : field);
}
