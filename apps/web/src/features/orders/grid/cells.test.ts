import { expect, test } from 'vitest';
import { BLANK_ROW, completeOrder, FIELDS, readRows, rowsNotIn } from '../rows.ts';
import { fromClipboard, toClipboard, writeCells } from './cells.ts';

const fields = FIELDS.SEQUENCE;
const row = (category: string, colour: string, quantity: string) => ({
  ...BLANK_ROW,
  category,
  colour,
  quantity,
});
const rows = [row('Sill', 'Red', '1'), row('Grille', 'Blue', '2')];

test('pasted cells overwrite from the corner, and add the rows that they need', () => {
  const cells = fromClipboard('White\t３\r\n"Jet\nblack"\t4\r\n\t\r\n', fields, 1)!;
  expect(writeCells(rows, fields, { top: 1, bottom: 1, left: 1, right: 1 }, cells)).toEqual([
    rows[0],
    row('Grille', 'White', '３'),
    row('', 'Jet black', '4'),
  ]);
});

test('one cell fills the selection, but not the empty row under it', () => {
  expect(writeCells(rows, fields, { top: 0, bottom: 2, left: 0, right: 1 }, [['x']])).toEqual([
    row('x', 'x', '1'),
    row('x', 'x', '2'),
  ]);
});

test.each([
  ['a header', 'Category\tColour\tSkids\nSill\tRed\t1'],
  ['other columns', '1\tSill\tRed'],
  ['too many columns', 'Sill\tRed\t1\tA-1\tUrgent'],
  ['a number with two readings', 'Sill\tRed\t1.200'],
])('a table with %s is left to the importer', (_, text) => {
  expect(fromClipboard(text, fields, 0)).toBeUndefined();
});

test('what is copied pastes back unchanged', () => {
  const cells = [['"A" pillar', '5" red', '1', '007']];
  expect(fromClipboard(toClipboard(cells), fields, 0)).toEqual(cells);
});

test('blank rows are passed over, and each bad cell is named', () => {
  const late = { ...row('Sill', 'Red', '１２'), dueLap: '3' };
  const order = {
    kind: 'PLAN' as const,
    laps: 2,
    start: null,
    lineId: null,
    ruleSetId: null,
    rows: [BLANK_ROW, row('Sill', '', '1.5'), late],
  };
  expect(readRows(order).faults).toEqual([
    { row: 1, field: 'colour', fault: 'missing' },
    { row: 1, field: 'quantity', fault: 'notCount' },
    { row: 2, field: 'dueLap', fault: 'dueAfterPlan' },
  ]);
  expect(readRows({ ...order, kind: 'SEQUENCE' }).items).toEqual([
    {
      category: 'Sill',
      colour: 'Red',
      quantity: 12,
      dueLap: null,
      due: null,
      lateCost: null,
      holdingCost: null,
      priority: null,
      mayBeLate: null,
      rush: null,
      reference: null,
    },
  ]);
});

test('a repeated row counts as a difference', () => {
  expect(rowsNotIn([rows[1], rows[0], rows[1], BLANK_ROW], rows)).toEqual([2]);
});

const plan = { name: '', kind: 'PLAN' as const, laps: 2, start: null, lineId: null, ruleSetId: null };

test.each([
  ['2027/3/1', '2027-03-01'],
  ['2027年3月1日 6:30', '2027-03-01T06:30'],
  ['1.3.2027', '2027-03-01'],
  ['2027-03-01T06:00:00+01:00', '2027-03-01T06:00:00+01:00'],
  ['3/1/2027', undefined],
  ['2027-02-30', undefined],
])('the due date %s is stored as %s', (text, due) => {
  const corner = { top: 0, bottom: 0, left: 0, right: 0 };
  const written = writeCells([rows[0]], ['due', 'rush', 'mayBeLate'], corner, [[text, '是', 'no']]);
  const { items, faults } = readRows({ ...plan, rows: written });
  expect(items).toMatchObject(due ? [{ due, rush: true, mayBeLate: null }] : []);
  expect(faults.map(({ fault }) => fault)).toEqual(due ? [] : ['notDate']);
});

test('an edit that an earlier release kept still saves', () => {
  const kept = [{ category: 'Sill', colour: 'Red', quantity: '1', dueLap: '', reference: '' }];
  expect(readRows(completeOrder({ ...plan, rows: kept as never }))).toEqual(
    readRows({ ...plan, rows: [rows[0]] }),
  );
});
