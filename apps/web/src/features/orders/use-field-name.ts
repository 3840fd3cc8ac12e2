import type { RowField } from '@paintloop/model';
import { useLabels } from '../../i18n/use-labels.ts';
import type { Kind } from './rows.ts';

/** A quantity is headed by what it counts. */
export function useFieldName(kind: Kind): (field: RowField) => string {
  const labels = useLabels();
  const unit = kind === 'PLAN' ? 'parts' : 'skids';
  return (field) => labels[field === 'quantity' ? unit : field];
}
