import {
  counted,
  grouped,
  type ListFault,
  type Message,
  message,
  type OpenRow,
  shortListOf,
  type Wording,
  wordingOf,
} from '@paintloop/model';
import { builder } from '../../platform/graphql/builder.ts';
import { ExplanationInterface } from '../../platform/graphql/explanation-type.ts';
import type { OrderOnLine } from './open-orders.ts';

export interface LineNotice extends Message {
  skid?: number;
}

export const LineNoticeType = builder.objectRef<LineNotice>('LineNotice').implement({
  description: 'Something that a planner should know about a line or a list.',
  interfaces: [ExplanationInterface],
  fields: (t) => ({
    skid: t.exposeInt('skid', {
      nullable: true,
      description: "The station's number of the skid that it is about.",
    }),
  }),
});

/** A fault of a list whose first skid has this number at the station. `lead` is said of the skid at fault. */
export function faultNotice(
  code: string,
  fault: ListFault,
  firstNumber: number,
  lead: Wording,
  remedy: Wording = PLAN_FROM_LINE,
): LineNotice {
  const skid = firstNumber + fault.position;
  const what = wordingOf(fault);
  const others = fault.places - 1;
  const more =
    others > 0
      ? {
          en: ` The same happens in ${counted(others, 'more place')}.`,
          zh: `另有 ${grouped(others)} 处也是如此。`,
        }
      : { en: '', zh: '' };
  const wording = {
    en: `Skid ${grouped(skid)} ${lead.en}. ${what.en}${more.en} ${remedy.en}`,
    zh: `第 ${grouped(skid)} 个滑橇${lead.zh}：${what.zh}${more.zh}${remedy.zh}`,
  };
  return { ...message(code, wording), skid };
}

/** "4 parts of Sill in Red and 1 skid of Grille in Blue"; undefined when every amount is 0. */
export function describeAmounts(
  orders: readonly OrderOnLine[],
  amountOf: (row: OpenRow, order: OrderOnLine) => number,
): Wording | undefined {
  const amounts = orders.flatMap((order) =>
    order.rows.flatMap((each) => {
      const { kind } = order;
      const [amount, { category, colour }] = [amountOf(each, order), each.row];
      if (amount <= 0) return [];
      return {
        en: `${counted(amount, kind === 'plan' ? 'part' : 'skid')} of ${category} in ${colour}`,
        zh: `${colour}的${category} ${grouped(amount)} ${kind === 'plan' ? '件' : '个滑橇'}`,
      };
    }),
  );
  const listed = (locale: keyof Wording): string =>
    shortListOf(amounts.map((amount) => amount[locale]))[locale];
  return amounts.length > 0 ? { en: listed('en'), zh: listed('zh') } : undefined;
}

export const PLAN_FROM_LINE: Wording = { en: 'Plan from the line.', zh: '请按产线现状排产。' };
