import { expect, test } from 'vitest';
import { readOrder } from '../read/order/index.ts';
import { codesOf, itemsOf } from '../testing/readings.ts';
import { STYLE, workbook } from '../testing/workbook.ts';

const HEADER = ['Category', 'Colour', 'Skids'];
const SILL = ['Sill', 'Red', 8];
const struck = (text) => ({ xml: `s="${STYLE.struck}" t="str"><v>${text}</v>` });
const runs = (xml, style = 0) => ({ xml: `s="${style}" t="inlineStr"><is>${xml}</is>` });
const OLD = '<r><rPr><strike/></rPr><t>12</t></r>';

test.each([
  ['a struck run', [HEADER, ['Sill', 'Red', runs(`${OLD}<r><t>8</t></r>`)]]],
  [
    'a plain run in a struck cell',
    [
      HEADER,
      ['Sill', 'Red', runs('<r><t>12</t></r><r><rPr><strike val="0"/></rPr><t> 8</t></r>', STYLE.struck)],
    ],
  ],
  ['a struck row', [HEADER, ['Door', 'Red', 30].map(struck), SILL]],
  ['a struck row with a remark', [HEADER, SILL, [struck('Door'), struck('Red'), runs(OLD), 'entfällt']]],
  [
    'a struck column',
    [
      [...HEADER.slice(0, 2), struck('Skids'), 'Skids'],
      ['Sill', 'Red', struck(12), 8],
    ],
  ],
])('%s is left out, with a notice', async (_, rows) => {
  const book = workbook({ rows });
  expect(await itemsOf(book)).toEqual([SILL]);
  expect(codesOf((await readOrder(book)).notices)).toContain('struckThrough');
});

test('a struck cell in a standing row is asked about, if it is read', async () => {
  const book = workbook({ rows: [HEADER, SILL, ['Door', 'Red', runs(OLD)]] });
  expect((await readOrder(book)).questions).toMatchObject([{ option: 'struck', row: 3, column: 'C' }]);
  expect(await itemsOf(book, { struck: 'skipRows' })).toEqual([SILL]);
  expect(await itemsOf(book, { struck: 'read' })).toEqual([SILL, ['Door', 'Red', 12]]);
  expect(
    await itemsOf(
      workbook({
        rows: [
          [...HEADER, 'Note'],
          [...SILL, struck('rush')],
        ],
      }),
    ),
  ).toEqual([SILL]);
});

test('a hidden column is asked about when one in view may have replaced it', async () => {
  const before = '<cols><col min="3" max="3" hidden="1"/></cols>';
  const book = workbook({
    before,
    rows: [
      ['Category', 'Colour', 'Qty', 'Qty new'],
      ['Sill', 'Red', 40, 8],
    ],
  });
  const { questions } = await readOrder(book);
  expect(questions).toMatchObject([{ code: 'hiddenColumn', field: 'quantity' }]);
  expect(await itemsOf(book, { columns: { quantity: questions[0].choices[0].value } })).toEqual([SILL]);
  expect(codesOf((await readOrder(workbook({ before, rows: [HEADER, SILL] }))).notices)).toEqual([
    'hiddenColumns',
  ]);
});

test('an inline string counts once, though the cell has a value too', async () => {
  const both = { xml: 't="inlineStr"><v>8</v><is><t>8</t></is>' };
  expect(await itemsOf(workbook({ rows: [HEADER, ['Sill', 'Red', both]] }))).toEqual([SILL]);
});

test('a web page saved as .xls, with spans, entities, struck text and no end tags', async () => {
  const page = `<style>td{mso-number-format:"\\@";}</style><div><table><tr><td colspan=3>Plan
    <tr><th>Category<th>Colour<th>Skids<tr><td rowspan=2>T&uuml;r&nbsp;<td><b>Red</b><td><s>12</s> 8<tr><td>White<td>4
    <tr style="text-decoration: line-through"><td>Door<td>Red<td>1</table></div>`;
  expect(await itemsOf(Buffer.from(page))).toEqual([
    ['Tür', 'Red', 8],
    ['Tür', 'White', 4],
  ]);
});
