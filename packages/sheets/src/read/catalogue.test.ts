import { expect, test } from 'vitest';
import { columnSummary } from '../tables/column-summary.ts';
import { contentOf, example, placesOf } from '../testing/readings.ts';
import { workbook } from '../testing/workbook.ts';
import { readCatalogue, readFixtures } from './catalogue.ts';

test('the example lists give names, aliases and stocks', async () => {
  const { categories } = contentOf(await readCatalogue(example('categories.csv')));
  expect([categories.length, categories[0]]).toEqual([
    31,
    { name: 'Upper grille A', nameZh: '上格栅A', aliases: ['上格栅A'], stock: 34 },
  ]);
  const reading = await readCatalogue(example('colours.csv'));
  expect(columnSummary(reading)?.message).toContain('"Colour" as colour; "Chinese name" as Chinese name.');
  expect(contentOf(reading).colours[0]).toEqual({
    name: 'Ruby red',
    nameZh: '宝石红',
    aliases: ['宝石红'],
  });
});

test("parts keep their zeros, and may use the codes of the workbook's other sheets", async () => {
  const book = workbook(
    {
      rows: [
        ['零件号', '零件名称', '类别', '颜色'],
        ['0012', 'Left sill', 'Sill', 'R1'],
      ],
    },
    {
      rows: [
        ['Colour', 'Code', 'Aliases', 'Hex'],
        ['Red', 'R1', 'Rot；红', 'B3202C'],
      ],
    },
  );
  expect(contentOf(await readCatalogue(book))).toEqual({
    colours: [{ name: 'Red', code: 'R1', aliases: ['Rot', '红'], swatch: '#b3202c' }],
    categories: [{ name: 'Sill' }],
    parts: [{ number: '0012', name: 'Left sill', category: 'Sill', colour: 'Red' }],
  });
});

test('a bare Name beside swatches is a colour', async () => {
  expect(contentOf(await readCatalogue('Name,Hex\nRed,#ff0000')).colours).toEqual([
    { name: 'Red', swatch: '#ff0000' },
  ]);
});

test('a stock may be 0, unlimited, or left as it is', async () => {
  const known = { colours: [], categories: [{ name: 'Sill', aliases: ['门槛'] }], parts: [] };
  const text = '产品名称;支架数量;每橇件数\n门槛;1.200;6\nDoor;0;\nHood;不限;\nTrim;;4\n合计;1.200;';
  expect(contentOf(await readFixtures(text, {}, known)).categories).toEqual([
    { name: 'Sill', stock: 1200, partsPerSkid: 6 },
    { name: 'Door', stock: 0 },
    { name: 'Hood', stock: null },
    { name: 'Trim', partsPerSkid: 4 },
  ]);
});

test('contradictions and blanks are faults', async () => {
  expect(placesOf(await readFixtures('Category,Fixtures\nSill,3\nsill,3\nSILL,4\n,5\nDoor,-2'))).toEqual([
    '4 listedTwice',
    'A5 missing',
    'B6 tooSmall',
  ]);
  expect(placesOf(await readCatalogue('Part no,Category\n1,Sill\n1,Door\n2,'))).toEqual([
    '3 listedTwice',
    'B4 missing',
  ]);
});

test('columns that may be those of parts are asked about, or said to have given none', async () => {
  const text = 'production_code,production_name,color_name\n1,Bumper,White\n2,Sill,Red';
  expect((await readCatalogue(text)).questions).toMatchObject([
    { code: 'possibleParts', field: 'partNumber' },
  ]);
  const columns = { partNumber: 'production_code', category: 'B' };
  expect(contentOf(await readCatalogue(text, { columns })).parts[0]).toEqual({
    number: '1',
    category: 'Bumper',
    colour: 'White',
  });
  expect((await readCatalogue('Cikkszám,Megnevezés,Colour\n1,Bumper,White')).notices).toMatchObject([
    { code: 'noParts' },
  ]);
});
