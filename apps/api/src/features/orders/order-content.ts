import {
  counted,
  type Fault,
  fault,
  limitFaults,
  nameKey,
  nameSchema,
  parseWith,
  partCountSchema,
  skidCountSchema,
  textSchema,
} from '@paintloop/model';
import { z } from 'zod';
import { withoutNulls } from '../../platform/input/optional.ts';
import { refuseFaults } from '../../platform/input/refuse.ts';

const itemSchema = z
  .object({
    category: nameSchema,
    colour: nameSchema,
    quantity: partCountSchema,
    reference: textSchema.nullish(),
    dueLap: skidCountSchema.nullish(),
  })
  .transform((item): OrderItem => withoutNulls({ ...item, reference: item.reference || null }));

const orderSchema = z.object({
  name: nameSchema,
  kind: z.enum(['SEQUENCE', 'PLAN']).default('SEQUENCE'),
  items: z.array(itemSchema),
  laps: skidCountSchema.nullable().default(null),
  lineId: z.string().nullable().default(null),
  ruleSetId: z.string().nullable().default(null),
});

/** A type, not an interface, so that Prisma takes it as JSON. */
export type OrderItem = {
  category: string;
  colour: string;
  /** Skids in a sequence order, parts in a plan order. */
  quantity: number;
  reference?: string;
  dueLap?: number;
};
export type OrderInput = z.input<typeof orderSchema>;
export type OrderContent = z.infer<typeof orderSchema>;

/**
 * An order may be saved unfinished, with no items, line or laps; it may not be past a limit.
 * @throws InputError
 */
export function parseOrder(input: { items: readonly unknown[] }): OrderContent {
  refuseFaults(limitFaults('items', 'items', input.items.length));
  const order = parseWith(orderSchema, input);
  const distinct = (subject: 'colour' | 'category'): number =>
    new Set(order.items.map((item) => nameKey(item[subject]))).size;
  refuseFaults([
    ...limitFaults('items', 'colours', distinct('colour')),
    ...limitFaults('items', 'categories', distinct('category')),
    ...(order.kind === 'SEQUENCE' ? limitFaults('items', 'skids', totalQuantity(order.items)) : []),
    ...dueLapFaults(order),
  ]);
  return order;
}

export function totalQuantity(items: readonly OrderItem[]): number {
  return items.reduce((sum, item) => sum + item.quantity, 0);
}

function* dueLapFaults({ kind, items, laps }: OrderContent): Iterable<Fault> {
  for (const [index, { dueLap }] of items.entries()) {
    if (dueLap === undefined) continue;
    const path = `items[${index}].dueLap`;
    if (kind === 'SEQUENCE') {
      yield fault(path, 'dueLapInSequence', {
        en: 'Only the items of a plan have due laps.',
        zh: '只有多圈计划的订单行才有截止圈。',
      });
    } else if (laps !== null && dueLap > laps) {
      yield fault(path, 'dueAfterPlan', {
        en: `The order has ${counted(laps, 'lap')}, so nothing can be due in lap ${dueLap}.`,
        zh: `订单共 ${laps} 圈，截止圈不能是第 ${dueLap} 圈。`,
      });
    }
  }
}
