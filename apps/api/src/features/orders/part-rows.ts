import {
  type Fault,
  fault,
  LABELS,
  limitFaults,
  nameKey,
  nameSchema,
  parseWith,
  type SentRow,
  type Wording,
} from '@paintloop/model';
import { Names } from '@paintloop/sheets';
import { z } from 'zod';
import type { Transaction } from '../../platform/database/client.ts';
import { refuseFaults } from '../../platform/input/refuse.ts';

/** A row as a client sends it, in which a part number may stand for the category and the colour. */
export type SentItem = Omit<SentRow, 'category' | 'colour'> &
  Partial<Record<'category' | 'colour' | 'partNumber', string | null>>;

const numbersSchema = z.object({ items: z.array(z.object({ partNumber: nameSchema.nullish() })) });

/**
 * Gives each row with a part number the category and colour of that part, and the number as its
 * reference unless it has one.
 * @throws InputError, with a fault for each row that the catalogue cannot complete
 */
export async function withPartsLookedUp<Order extends { items: SentItem[] }>(
  tx: Transaction,
  plantId: string,
  order: Order,
): Promise<Omit<Order, 'items'> & { items: SentRow[] }> {
  refuseFaults(limitFaults('items', 'items', order.items.length));
  const numbers = parseWith(numbersSchema, order).items.map(({ partNumber }) => partNumber);
  const keys = numbers.flatMap((number) => (number ? nameKey(number) : []));
  const where = { plantId, numberKey: { in: keys } };
  const parts =
    keys.length > 0 ? await tx.part.findMany({ where, include: { category: true, colour: true } }) : [];
  const byKey = new Map(parts.map((part) => [part.numberKey, part]));

  const faults: Fault[] = [];
  const items = order.items.flatMap(({ partNumber: _, ...row }, index): SentRow | [] => {
    const refused = (field: string, code: string, wording: Wording): [] => {
      faults.push(fault(`items[${index}].${field}`, code, wording));
      return [];
    };
    const number = numbers[index];
    if (!number) {
      const [category, colour] = [row.category ?? null, row.colour ?? null];
      if (category !== null && colour !== null) return { ...row, category, colour };
      return refused(category === null ? 'category' : 'colour', 'noPartOrNames', {
        en: 'Give a part number, or a category and a colour.',
        zh: '请填写零件号，或同时填写类别和颜色。',
      });
    }
    const part = byKey.get(nameKey(number));
    if (!part) {
      return refused('partNumber', 'unknownPart', {
        en: `The catalogue has no part numbered ${number}.`,
        zh: `基础数据中没有编号为 ${number} 的零件。`,
      });
    }
    if (part.archivedAt) {
      return refused('partNumber', 'archivedPart', {
        en: `Part ${number} is archived.`,
        zh: `零件 ${number} 已归档。`,
      });
    }
    for (const subject of ['category', 'colour'] as const) {
      const [given, own] = [row[subject], part[subject]];
      if (!given || !own || new Names([own]).find(given)) continue;
      return refused(subject, 'notOfPart', {
        en: `In the catalogue, the ${subject} of part ${number} is ${own.name}.`,
        zh: `在基础数据中，零件 ${number} 的${LABELS[subject].zh}是${own.name}。`,
      });
    }
    const colour = part.colour?.name ?? row.colour;
    if (!colour) {
      return refused('colour', 'partWithoutColour', {
        en: `Part ${number} has no colour in the catalogue. Give it one there, or in this row.`,
        zh: `零件 ${number} 在基础数据中没有颜色，请在基础数据或本行中填写。`,
      });
    }
    return { ...row, category: part.category.name, colour, reference: row.reference?.trim() || part.number };
  });
  refuseFaults(faults);
  return { ...order, items };
}
