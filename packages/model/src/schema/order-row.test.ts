import { expect, test } from 'vitest';
import { orderRowSchema } from './order-row.ts';
import { itemOfRow, rowOfItem } from './rows-and-items.ts';

const sill = { category: 'Sill', colour: 'Red' };

test('a detail that is null or blank is not stored, nor is a key that rows lack', () => {
  const sent = { ...sill, quantity: 4, reference: '  ', dueLap: null, row: 7 };
  expect(orderRowSchema.parse(sent)).toStrictEqual({ ...sill, quantity: 4 });
});

test('a lap is held to the limit even while the order has no laps', () => {
  expect(orderRowSchema.safeParse({ ...sill, quantity: 4, dueLap: 100_000 }).success).toBe(true);
  expect(orderRowSchema.safeParse({ ...sill, quantity: 4, dueLap: 100_001 }).success).toBe(false);
});

test('a row becomes an item of either kind, and only a plan keeps its terms', () => {
  const row = { ...sill, quantity: 4, reference: 'A-1', dueLap: 2 };
  expect(itemOfRow(row, 'sequence')).toStrictEqual({ ...sill, skids: 4, reference: 'A-1' });
  expect(itemOfRow(row, 'plan')).toStrictEqual({ ...sill, parts: 4, reference: 'A-1', dueLap: 2 });
  expect(rowOfItem(itemOfRow(row, 'plan'))).toStrictEqual(row);
});
