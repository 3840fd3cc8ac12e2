import { expect, test } from 'vitest';
import { type Capacity, convertRows, fittingLaps } from './capacity.ts';
import { BLANK_ROW } from './rows.ts';

const sill = { partsPerSkid: 2, fixtureStock: 8 };
const line: Capacity = {
  skidsPerLap: 10,
  partsPerSkid: 6,
  primerSkids: 1,
  categoryOf: (name) => (name === 'Sill' ? sill : undefined),
};
const item = (category: string, colour: string, quantity: number) => ({ category, colour, quantity });

test('laps fit the skids with their primer, the stocks and the due laps', () => {
  expect(fittingLaps([item('Grille', 'Red', 60)], line)).toBe(1);
  expect(fittingLaps([item('Grille', 'Red', 30), item('Grille', 'Blue', 30)], line)).toBe(2);
  expect(fittingLaps([item('Sill', 'Red', 9), item('Sill', 'Blue', 8)], line)).toBe(3);
  expect(fittingLaps([{ ...item('Grille', 'Red', 1), dueLap: 5 }], line)).toBe(5);
  expect(fittingLaps([item('Grille', 'Red', 1)], { ...line, skidsPerLap: null })).toBeUndefined();
});

test('quantities are converted by category, and never by a guess', () => {
  const rows = [
    { ...BLANK_ROW, category: 'Sill', quantity: '5' },
    { ...BLANK_ROW, category: 'Grille', quantity: '7' },
    { ...BLANK_ROW, category: 'Grille', quantity: 'some' },
  ];
  const quantities = (kind: 'PLAN' | 'SEQUENCE', capacity = line) =>
    convertRows(rows, kind, capacity)?.map(({ quantity }) => quantity);
  expect(quantities('PLAN')).toEqual(['10', '42', 'some']);
  expect(quantities('SEQUENCE')).toEqual(['3', '2', 'some']);
  expect(quantities('PLAN', { ...line, partsPerSkid: null })).toBeUndefined();
});
