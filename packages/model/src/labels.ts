import type { LocalName } from './entry-names.ts';
import type { Wording } from './message.ts';
import { LINE_FIELDS, type LineField } from './schema/line.ts';
import { ROW_FIELDS, type RowField } from './schema/order-row.ts';
import { PRICE_FIELDS, type Price } from './schema/prices.ts';

export type Labelled = RowField | LineField | Price | LocalName | 'skids' | 'parts' | 'status' | 'unit';

/** What the fields of an order row, a line and a rule set are called, wherever they are shown. */
export const LABELS = Object.fromEntries(
  Object.entries({
    ...PRICE_FIELDS,
    ...ROW_FIELDS,
    ...LINE_FIELDS,
    nameEn: { label: { en: 'English name', zh: '英文名称' } },
    nameZh: { label: { en: 'Chinese name', zh: '中文名称' } },
    skids: { label: { en: 'Skids', zh: '滑橇数' } },
    parts: { label: { en: 'Parts', zh: '件数' } },
    status: { label: { en: 'Status', zh: '状态' } },
    unit: { label: { en: 'Unit', zh: '单位' } },
  }).map(([field, { label }]) => [field, label]),
) as Record<Labelled, Wording>;
