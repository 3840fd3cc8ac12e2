import { readFileSync } from 'node:fs';
import { LIMITS } from '@paintloop/model';
import { expect, test } from 'vitest';
import { readOrder } from '../read/order/index.ts';
import { codesOf, contentOf, itemsOf, placesOf } from '../testing/readings.ts';
import { STYLE, withDeclaredSize, workbook } from '../testing/workbook.ts';

const HEADER = ['Category', 'Colour', 'Skids'];
const ORDER = [HEADER, ['Sill', 'Red', 3]];

test('a workbook saved by LibreOffice: cover sheet, title, merged cells, formulas, padded numbers and a total', async () => {
  const reading = await readOrder(readFileSync(new URL('../testing/libreoffice.xlsx', import.meta.url)));
  expect(contentOf(reading).items).toEqual([
    { row: 4, category: 'Sill B', colour: 'Polar white', quantity: 1200, reference: '000451' },
    { row: 5, category: 'Sill B', colour: 'Ruby red', quantity: 24, reference: '000452' },
    { row: 7, category: '前保A', colour: '铱银', quantity: 6, reference: '007-A' },
  ]);
  expect([reading.sheet, reading.headerRow, codesOf(reading.notices)]).toEqual([
    'Tuesday',
    3,
    ['sheetChosen', 'totalRows'],
  ]);
});

test('asks between two orders, passes over a hidden one, and takes a name or a number', async () => {
  const book = workbook(
    { name: 'Mon', rows: ORDER },
    { name: 'Tue', rows: [HEADER, ['Sill', 'Blue', 4]] },
    { name: 'Old', rows: ORDER, hidden: true },
  );
  expect((await readOrder(book)).questions).toMatchObject([
    { option: 'sheet', choices: [{ value: 'Mon' }, { value: 'Tue' }] },
  ]);
  expect(await itemsOf(book, { sheet: 'tue' })).toEqual([['Sill', 'Blue', 4]]);
  expect(await itemsOf(book, { sheet: '2' })).toEqual([['Sill', 'Blue', 4]]);
  expect((await readOrder(book, { sheet: 'Wed' })).faults[0].message).toContain('"Mon", "Tue" and "Old"');
});

test('rich text, phonetic guides, number formats and the noise of formulas', async () => {
  const rich = {
    xml: 't="inlineStr"><is><r><t>R&amp;</t></r><r><t xml:space="preserve">D sill</t></r><rPh><t>guide</t></rPh></is>',
  };
  const row = [
    rich,
    { xml: 't="str"><f>X1</f><v>Red</v>' },
    { xml: `s="${STYLE.thousands}"><f>0.1*3*10</f><v>3.0000000000000004</v>` },
    { xml: `s="${STYLE.sixDigits}"><v>45</v>` },
  ];
  expect(contentOf(await readOrder(workbook({ rows: [[...HEADER, 'Part no.'], row] }))).items).toEqual([
    { row: 2, category: 'R&D sill', colour: 'Red', quantity: 3, reference: '000045' },
  ]);
});

test('dates, errors, uncalculated formulas and merged quantities are faults with their sheet and cell', async () => {
  const rows = [
    HEADER,
    ['Sill', 'Red', { xml: `s="${STYLE.date}"><v>45000</v>` }],
    ['Sill', { xml: 't="e"><v>#N/A</v>' }, 1],
    ['Sill', 'Red', { xml: '><f>1+1</f><v></v>' }],
    ['Sill', 'Red', 5],
    ['Sill', 'Blue', null],
  ];
  const reading = await readOrder(workbook({ name: 'Tue', rows, merged: ['C5:C6'] }));
  expect(placesOf(reading)).toEqual([
    'C2 dateForNumber',
    'B3 formulaError',
    'C4 uncalculatedFormula',
    'C6 mergedQuantity',
  ]);
  expect(reading.faults[0]).toMatchObject({
    sheet: 'Tue',
    path: 'sheet "Tue", row 2, column C',
    message: expect.stringContaining('2023-03-15'),
  });
});

test('hidden rows are read, with a notice', async () => {
  const rowsXml = '<row hidden="1"><c t="str"><v>Door</v></c><c t="str"><v>Red</v></c><c><v>2</v></c></row>';
  const reading = await readOrder(workbook({ rows: ORDER, rowsXml }));
  expect([contentOf(reading).totals, codesOf(reading.notices)]).toEqual([{ skids: 5 }, ['hiddenRows']]);
});

test('a vast dimension, a vast merge and a stray far cell cost nothing', async () => {
  const book = workbook({
    rows: ORDER,
    before: '<dimension ref="A1:XFD1048576"/>',
    rowsXml: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>',
    merged: ['E1:XFC1048576'],
  });
  expect(await itemsOf(book)).toEqual([['Sill', 'Red', 3]]);
});

test('many far cells are past the limit', async () => {
  const rowsXml = '<row><c r="XFD1"><v>1</v></c></row>'.repeat(400);
  expect((await readOrder(workbook({ rowsXml }))).faults[0].message).toContain('5,000,000 cells');
});

test('a zip is held to the size that it declares, and that to the limit', async () => {
  const book = workbook({ rows: ORDER, before: '<a/>'.repeat(100_000) });
  expect(await itemsOf(book)).toHaveLength(1);
  expect((await readOrder(withDeclaredSize(book, LIMITS.unzippedBytes + 1))).faults[0].message).toContain(
    '100 MB when unzipped',
  );
  expect(placesOf(await readOrder(withDeclaredSize(book, 1000)))).toEqual(['damagedWorkbook']);
});

test.each([
  ['cut short', workbook({ rows: ORDER }).subarray(0, 400)],
  ['with broken XML', workbook({ rows: ORDER, rowsXml: '<row>' })],
  ['nested without end', workbook({ rows: ORDER, before: '<a>'.repeat(200) + '</a>'.repeat(200) })],
  ['with an endless token', workbook({ rows: ORDER, before: 'a'.repeat(2_000_000) })],
])('a workbook %s is called damaged', async (_, book) => {
  expect(placesOf(await readOrder(book))).toEqual(['damagedWorkbook']);
});
