import { type Fault, fault } from '../input-error.ts';
import { counted } from '../message.ts';
import { type OrderRow, PLAN_DETAILS, ROW_FIELDS } from './order-row.ts';
import type { Problem } from './problem.ts';

/** Where the rows of an order contradict themselves, its kind, or its laps once it has them. */
export function* termFaults(
  rows: readonly OrderRow[],
  kind: Problem['kind'],
  laps: number | null,
): Iterable<Fault> {
  for (const [index, row] of rows.entries()) {
    if (kind === 'sequence') {
      for (const term of PLAN_DETAILS.filter((each) => row[each] !== undefined)) {
        const { label, plural, codes } = ROW_FIELDS[term];
        yield fault(`items[${index}].${term}`, codes.refused, {
          en: `Only the items of a plan have ${plural.toLowerCase()}.`,
          zh: `只有多圈计划的订单行才有${label.zh}。`,
        });
      }
    } else if (isDueTwice(row)) {
      yield dueTwiceFault(index);
    } else if (laps !== null && row.dueLap !== undefined && row.dueLap > laps) {
      yield fault(`items[${index}].dueLap`, 'dueAfterPlan', {
        en: `The order has ${counted(laps, 'lap')}, so nothing can be due in lap ${row.dueLap}.`,
        zh: `订单共 ${laps} 圈，截止圈不能是第 ${row.dueLap} 圈。`,
      });
    }
  }
}

/** Of a row, an item or the text of their cells. */
export function isDueTwice({ due, dueLap }: { due?: string; dueLap?: number | string }): boolean {
  return Boolean(due && dueLap);
}

export function dueTwiceFault(item: number): Fault {
  return fault(`items[${item}].due`, 'dueTwice', {
    en: 'An item has a due date or a due lap, not both.',
    zh: '交期和截止圈只能填写一项。',
  });
}
