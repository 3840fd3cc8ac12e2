import { expect, test } from 'vitest';
import { categorySwatch, createPalette } from './palette.ts';

test('look-alike colours get marks that differ, whatever their order', () => {
  const names = ['Polar white', 'Pearl white', 'Front bumper A', '宝石红', '宝石蓝', 'red'];
  const marks = (order: string[]) => names.map((name) => createPalette(order, () => '#ffffff')(name).mark);
  expect(marks(names)).toEqual(['PW2', 'PW', 'FBA', '宝红', '宝蓝', 'RD']);
  expect(marks(names.toReversed())).toEqual(marks(names));
});

test('forty categories get forty swatches', () => {
  const swatches = Array.from({ length: 40 }, (_, index) => categorySwatch(index));
  expect(new Set(swatches).size).toBe(40);
  for (const swatch of swatches) expect(swatch).toMatch(/^#[0-9a-f]{6}$/);
});
