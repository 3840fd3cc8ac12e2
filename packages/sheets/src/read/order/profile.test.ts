import { expect, test } from 'vitest';
import { codesOf, contentOf, itemsOf } from '../../testing/readings.ts';
import { workbook } from '../../testing/workbook.ts';
import { readOrder } from './index.ts';
import { importProfileSchema, profileJsonSchema } from './profile.ts';

const PLAN = { unit: 'parts', start: '2027-03-08' } as const;

/** As it comes back from a file or a database. */
const saved = async (source, options) =>
  importProfileSchema.parse({
    ...JSON.parse(JSON.stringify(contentOf(await readOrder(source, options)).profile)),
    name: 'ERP',
  });

const TODAY = 'Part;Finish;Phase;9.3.2027;10.3.2027\nSill;Red;A;4;6\nDoor;Red;Z;1;1';
const ANSWERS = { ...PLAN, columns: { colour: 'B', status: 'C' }, keepStatuses: ['A'], dayColumns: 'due' };

test("today's answers read tomorrow's export, with other days and its columns moved", async () => {
  const profile = await saved(TODAY, ANSWERS);
  expect(profile).toEqual({
    version: 1,
    name: 'ERP',
    headers: ['Part', 'Finish', 'Phase'],
    options: {
      quantityUnit: 'parts',
      columns: { colour: 'Finish', status: 'Phase' },
      keepStatuses: ['A'],
      dayColumns: 'due',
    },
  });
  const tomorrow =
    'Plan\nPHASE;Part;Finish;10.3.2027;11.3.2027;12.3.2027\nZ;Sill;Red;4;6;1\nA;Door;Blue;2;;3';
  const other = { ...profile, name: 'Other', headers: ['Part', 'Finish'] };
  const reading = await readOrder(tomorrow, { ...PLAN, profiles: [other, profile] });
  expect(reading.profile).toBe('ERP');
  expect(contentOf(reading).items).toMatchObject([
    { category: 'Door', colour: 'Blue', quantity: 2, due: '2027-03-10' },
    { category: 'Door', colour: 'Blue', quantity: 3, due: '2027-03-12' },
  ]);
  expect(await itemsOf(tomorrow, { ...PLAN, profiles: [profile], dayColumns: 'sum' })).toEqual([
    ['Door', 'Blue', 5],
  ]);
});

test('a file with other headers is not recognised, and a profile that is forced on it says so', async () => {
  const profile = await saved('Part,Colour,Lot\nSill,Red,7', { columns: { quantity: '' } });
  const other = 'Part,Colour,Lot,Qty\nSill,Red,7,3';
  expect(await itemsOf(other, { profiles: [profile] })).toEqual([['Sill', 'Red', 3]]);
  expect(codesOf((await readOrder(other, { profile })).notices)).toContain('profileDiffers');
});

test("a grid's names may change, but a list is no such grid", async () => {
  const profile = await saved('Colour,Sill,Door\nRed,3,0', { layout: 'colourRows' });
  expect(await itemsOf('Colour,Grille,Sill,Cap\nRed,2,0,0', { profiles: [profile] })).toEqual([
    ['Grille', 'Red', 2],
  ]);
  expect((await readOrder('Colour,Qty\nRed,2', { profiles: [profile] })).profile).toBeUndefined();
});

test('its encoding serves to recognise a file, and is not forced on Unicode', async () => {
  const text = 'Díl,Odstín laku\nPráh,Šedá';
  const bytes = Buffer.from(text.replace('Š', '\xa9'), 'latin1');
  const profiles = [await saved(bytes, { encoding: 'iso-8859-2', columns: { colour: 'B' } })];
  for (const source of [bytes, Buffer.from(text)])
    expect(await itemsOf(source, { profiles })).toEqual([['Práh', 'Šedá', 1]]);
});

test('its sheet and header row are found again when they have moved', async () => {
  const rows = [
    ['Colour', 'Qty'],
    ['Red', 2],
  ];
  const other = {
    name: 'Stock',
    rows: [
      ['Colour', 'Qty', 'Bin'],
      ['Red', 9],
    ],
  };
  const profiles = [await saved(workbook(other, { name: '0309', rows }), { sheet: '0309', headerRow: 1 })];
  const tomorrow = workbook(other, { name: '0310', rows: [['Title'], ...rows] });
  expect(await itemsOf(tomorrow, { profiles })).toEqual([['Part', 'Red', 2]]);
});

test('the format has a schema, and refuses an unknown option', () => {
  expect(profileJsonSchema()).toMatchObject({ required: ['options'] });
  expect(importProfileSchema.safeParse({ options: { dayColumn: 'due' } }).success).toBe(false);
});
