import {
  limitFaults,
  nameKey,
  nameSchema,
  type OrderRow,
  orderRowSchema,
  parseWith,
  plantTimeSchema,
  skidCountSchema,
  termFaults,
} from '@paintloop/model';
import { z } from 'zod';
import { refuseFaults } from '../../platform/input/refuse.ts';

const orderSchema = z.object({
  name: nameSchema,
  kind: z.enum(['SEQUENCE', 'PLAN']).default('SEQUENCE'),
  items: z.array(orderRowSchema),
  laps: skidCountSchema.nullable().default(null),
  start: plantTimeSchema.nullable().default(null),
  lineId: z.string().nullable().default(null),
  ruleSetId: z.string().nullable().default(null),
});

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
    ...termFaults(order.items, order.kind === 'PLAN' ? 'plan' : 'sequence', order.laps),
  ]);
  return order;
}

export function totalQuantity(items: readonly OrderRow[]): number {
  return items.reduce((sum, item) => sum + item.quantity, 0);
}
