import type { Wording } from './message.ts';
import { LINE_FIELDS, type LineField } from './schema/line.ts';
import { ROW_FIELDS, type RowField } from './schema/order-row.ts';

export type Labelled = RowField | LineField | 'skids' | 'parts';

/** What the fields of an order row and of a line are called, wherever they are shown. */
export const LABELS = Object.fromEntries(
  Object.entries({
    ...ROW_FIELDS,
    ...LINE_FIELDS,
    skids: { label: { en: 'Skids', zh: '滑橇数' } },
    parts: { label: { en: 'Parts', zh: '件数' } },
  }).map(([field, { label }]) => [field, label]),
) as Record<Labelled, Wording>;
