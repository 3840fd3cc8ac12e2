import { grouped, LIMITS, PLAN_DETAILS, termsKey } from '@paintloop/model';
import type { Report } from '../../report.ts';
import type { OrderItem } from './context.ts';

/** From the least lost to the most. The sequence as entered is what a run's saving is measured against. */
const WAYS = [
  { neighbours: true, references: true },
  { neighbours: true, references: false },
  { neighbours: false, references: true },
  { neighbours: false, references: false },
];

/** Joins rows of one category and colour that have the same terms, but only when the order has too many. */
export function fitItemLimit(items: OrderItem[], report: Report): OrderItem[] {
  if (items.length <= LIMITS.items) return items;
  let merged = items;
  for (const way of WAYS) {
    merged = merge(items, way);
    if (merged.length > LIMITS.items) continue;
    const [rows, limit, left] = [items.length, LIMITS.items, merged.length].map(grouped);
    report.notice('rowsMerged', {
      en: [
        `An order holds at most ${limit} items, so ${rows} rows were merged into ${left} by category and colour.`,
        way.neighbours
          ? 'Only neighbouring rows were merged, so the sequence as entered is kept.'
          : 'Each stands where its first row stood, so the sequence as entered is no longer that of the file.',
        way.references ? '' : 'Items that join several references have none.',
      ]
        .join(' ')
        .trim(),
      zh: [
        `一个订单最多 ${limit} 个订单行，因此已按类别和颜色将 ${rows} 行合并为 ${left} 行。`,
        way.neighbours
          ? '只合并了相邻的行，录入顺序保持不变。'
          : '合并后的行位于其首次出现的位置，录入顺序与文件不再一致。',
        way.references ? '' : '包含多个参考号的订单行不再保留参考号。',
      ].join(''),
    });
    break;
  }
  return merged;
}

function merge(items: OrderItem[], { neighbours, references }: (typeof WAYS)[number]): OrderItem[] {
  const merged: OrderItem[] = [];
  const open = new Map<string, OrderItem>();
  const hasTerms = PLAN_DETAILS.some((term) => items.some((item) => item[term] !== undefined));
  for (const item of items) {
    const key = `${item.category}\0${item.colour}\0${hasTerms ? termsKey(item) : ''}\0${(references && item.reference) || ''}`;
    const into = open.get(key);
    if (into && (!neighbours || into === merged.at(-1))) {
      into.quantity += item.quantity;
      if (into.reference !== item.reference) into.reference = undefined;
      continue;
    }
    // Past the limit already: the exact count matters only for the last way.
    if (merged.length > LIMITS.items && (neighbours || references)) return items;
    merged.push({ ...item });
    open.set(key, merged[merged.length - 1]);
  }
  return merged;
}
