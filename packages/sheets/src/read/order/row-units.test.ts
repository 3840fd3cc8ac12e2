import { expect, test } from 'vitest';
import { codesOf, itemsOf, placesOf } from '../../testing/readings.ts';
import { readOrder } from './index.ts';

const options = { unit: 'skids', partsPerSkid: 6 } as const;

test.each([
  ['Colour,Qty\nRed,12 pcs', 2],
  ['颜色,数量\n红,12件', 2],
  ['颜色,数量\n红,12个', 12],
  ['Colour,Qty\nRed,12 skids', 12],
  ['Farbe;Menge;ME\nRot;12;ST', 2],
  ['颜色,数量,单位\n红,12,件', 2],
  ['Colour,Qty,Unit\nRed,12,East', 12],
  ['Colour,Skids,Unit\nRed,12,pcs', 12],
])('%j is %i skids', async (text, skids) => {
  expect((await itemsOf(text, options))[0][2]).toBe(skids);
});

test('a unit that the user gives wins over that of the rows', async () => {
  const items = await itemsOf('Colour,Qty\nRed,12 pcs', { ...options, quantityUnit: 'skids' });
  expect(items).toEqual([['Part', 'Red', 12]]);
});

test('rows in different units, and a footnote mark on a number, are faults', async () => {
  const reading = await readOrder('Colour,Qty\nRed,10²\nBlue,12 pcs\nWhite,2 skids');
  expect(placesOf(reading)).toEqual(['B2 notANumber', 'B4 mixedUnits']);
});

test('says which of two quantities it read, unless the user chose', async () => {
  const text = 'Colour,Order qty,Open qty\nRed,30,10';
  expect((await readOrder(text)).notices).toContainEqual(
    expect.objectContaining({ message: 'The quantities are those of "Order qty". Not read: "Open qty".' }),
  );
  const chosen = await readOrder(text, { columns: { quantity: 'Open qty' } });
  expect(codesOf(chosen.notices)).not.toContain('quantityChosen');
});
