import { describe, expect, test } from 'vitest';
import { codesOf, contentOf, itemsOf, placesOf } from '../../testing/readings.ts';
import { readOrder } from './index.ts';

const BODY = 'Sill,Red,3\nDoor,Blue,4\n';
const HEADER = 'Category,Colour,Skids\n';
const ITEMS = [
  ['Sill', 'Red', 3],
  ['Door', 'Blue', 4],
];
const CATALOGUE = {
  colours: [{ name: 'Red', code: '007', aliases: ['宝石红'] }, { name: 'Blue' }],
  categories: [{ name: 'Sill', partsPerSkid: 4 }, { name: 'Door' }],
  parts: [
    { number: '0012', category: 'Sill', colour: 'Red' },
    { number: '12', category: 'Door', colour: 'Blue' },
  ],
};

describe('headers', () => {
  test.each([
    ['CATEGORY,COLOR,QTY', 'skids'],
    ['part_type,Paint Color,Quantity', 'skids'],
    ['Product,colour,Parts', 'parts'],
    ['Category*,Colour:,Qty (pcs)', 'parts'],
    ['产品名称,面漆颜色,需求量', 'parts'],
    ['类别,颜色,滑橇数', 'skids'],
    ['类别 Category,颜色/Colour,数量（件）', 'parts'],
    ['类 别,颜 色,数量', 'skids'],
    ['Kategorie,Farbe,Menge', 'skids'],
    ['Bauteil,Farbton,Stueckzahl', 'parts'],
  ])('%s', async (header, unit) => {
    expect(await itemsOf(`${header}\n${BODY}`)).toEqual(ITEMS);
    expect(contentOf(await readOrder(`${header}\n${BODY}`)).unit).toBe(unit);
  });

  test('a column is mapped by header or letter once the reader has asked', async () => {
    const text = `Category,Finish,Skids\n${BODY}`;
    expect((await readOrder(text)).questions).toMatchObject([{ option: 'columns', field: 'colour' }]);
    expect(await itemsOf(text, { columns: { colour: 'finish' } })).toEqual(ITEMS);
    expect(await itemsOf(text, { columns: { colour: 'B' } })).toEqual(ITEMS);
    expect(placesOf(await readOrder(text, { columns: { colour: 'Hue' } }))).toEqual(['1 unknownColumn']);
  });

  test('counts under an unknown header are asked about, and a running number is not', async () => {
    const text = `Category,Colour,Lot\nSill,Red,3\nDoor,Blue,9`;
    expect((await readOrder(text)).questions).toMatchObject([
      { field: 'quantity', choices: [{ value: 'C' }, { value: '' }] },
    ]);
    expect((await itemsOf(text, { columns: { quantity: '' } }))[1]).toEqual(['Door', 'Blue', 1]);
    expect((await itemsOf(text.replace('3', '1').replace('9', '2')))[1]).toEqual(['Door', 'Blue', 1]);
  });

  test('two columns with one meaning are asked about, and a surer header wins', async () => {
    expect(codesOf((await readOrder('Colour,Qty,Quantity\nRed,1,2')).questions)).toEqual(['ambiguousColumn']);
    expect(await itemsOf('Description,Category,Colour code,Colour,Skids\nx,Sill,R1,Red,3')).toEqual([
      ITEMS[0],
    ]);
  });

  test('cells pasted without a header are told apart by the catalogue, or by letters', async () => {
    const pasted = BODY.replaceAll(',', '\t');
    expect(await itemsOf(pasted, {}, CATALOGUE)).toEqual(ITEMS);
    expect(codesOf((await readOrder(pasted)).questions)).toEqual(['missingColumn']);
    expect(await itemsOf(pasted, { columns: { category: 'A', colour: 'B' } })).toEqual(ITEMS);
  });
});

describe('layouts', () => {
  test.each([
    ['a title', `Paint order\nDate:,2026-03-02\n\n${HEADER}${BODY}`],
    ['blank rows', `\n${HEADER}\nSill,Red,3\n,,\nDoor,Blue,4\n\n`],
    ['a total', `${HEADER}${BODY}Total,,7`],
    ['a Chinese total', `${HEADER}${BODY},合 计：,7`],
    ['subtotals', `${HEADER}Sill,Red,3\nSill Ergebnis,,3\nDoor,Blue,4\nDoor Total,,4\nGrand Total,,7`],
    ['a total with a remark', `${HEADER}${BODY}Total:,2 colours,7`],
    ['a sum with no label', `${HEADER}${BODY},,7`],
    ['lines to sign', `${HEADER}${BODY}合计,,7\n制表人：,审核：,日期：`],
    ['a grid under a caption', 'Category,Colour,\n,Red,Blue\nSill,3,\nDoor,,4'],
    ['a grid with part numbers', 'Part no,Category,Code,Red,Blue\n001,Sill,7,3,\n002,Door,8,,4'],
    ['a footnote', `${HEADER}${BODY}\nPrinted on 2 March`],
    ['a header on every page', `${HEADER}Sill,Red,3\n${HEADER}---,---,---\nDoor,Blue,4`],
    ['extra and reordered columns', ',No.,Skids,Note,Colour,Category\n,1,3,rush,Red,Sill\n,2,4,,Blue,Door'],
    ['rows of nothing', `${HEADER}Sill,Blue,0\nDoor,Red,-\n${BODY}`],
    ['a grid', 'Week 3\nCategory,Red,Blue,Total\nSill,3,,3\nDoor,-,4,4\nTotal,3,4,7'],
    ['a grid with a blank corner', '\tRed\tBlue\nSill\t3\t0\nDoor\t\t4'],
    ['a grid with colours down the side', 'Colour \\ Category,Sill,Door\nRed,3\nBlue,,4'],
  ])('%s', async (_, text) => expect(await itemsOf(text)).toEqual(ITEMS));

  test('a grid under the bare heading Colour is settled by the catalogue, or asked about', async () => {
    const text = 'Colour,Sill,Door\nRed,3,0\nBlue,0,4';
    expect(await itemsOf(text, {}, CATALOGUE)).toEqual(ITEMS);
    expect(codesOf((await readOrder(text)).questions)).toEqual(['ambiguousLayout']);
    expect(await itemsOf(text, { layout: 'colourRows' })).toEqual(ITEMS);
  });

  test('the colours of a grid may be numbers', async () => {
    expect(await itemsOf('Category,9010,7016\nSill,3,')).toEqual([['Sill', '9010', 3]]);
  });

  test('a name that only sounds like a total is an item', async () => {
    expect(await itemsOf(`${HEADER}Total trim,Total black,3`)).toEqual([['Total trim', 'Total black', 3]]);
  });

  test('a total that does not add up is pointed out', async () => {
    expect((await readOrder(`${HEADER}${BODY}Total,,9`)).notices.at(-1)?.message).toContain('add up to 7');
  });

  test('blanks left by merged cells are filled; a lone blank is asked about', async () => {
    const merged = await itemsOf(`${HEADER}Sill,Red,1\n,Blue,2\nDoor,Red,3\n,Blue,4`);
    expect(merged.map(([category]) => category)).toEqual(['Sill', 'Sill', 'Door', 'Door']);
    const lone = `${HEADER}Sill,Red,1\n,Blue,2`;
    expect((await readOrder(lone)).questions).toMatchObject([{ option: 'fillDown', row: 3, column: 'A' }]);
    expect((await itemsOf(lone, { fillDown: true }))[1]).toEqual(['Sill', 'Blue', 2]);
    expect(placesOf(await readOrder(lone, { fillDown: false }))).toEqual(['A3 missing']);
  });

  test('a production list has one skid to a row, in one category', async () => {
    const reading = await readOrder(
      'Date;SeqRank;Ident;Paint Color;HPRC1\n2020 1 2;1;0071;4;1\n2020 1 2;2;0072;4;0\n',
    );
    expect(contentOf(reading).items).toEqual([
      { row: 2, category: 'Part', colour: '4', quantity: 1, reference: '0071' },
      { row: 3, category: 'Part', colour: '4', quantity: 1, reference: '0072' },
    ]);
    expect(codesOf(reading.notices)).toEqual(['oneCategory', 'oneSkidPerRow']);
  });
});

describe('numbers', () => {
  const quantities = async (text, options?) =>
    (await itemsOf(text, options)).map(([, , quantity]) => quantity);

  test.each([
    ['12,00', 12],
    ['12.0', 12],
    ['1.200', 1200],
    ['1 200', 1200],
    ['1\u202f200,00', 1200],
    ["1'200", 1200],
    ['1,200.00', 1200],
    ['１２', 12],
    ['1.2E+03', 1200],
    ['12 pcs', 12],
    ['12件', 12],
    ['+012', 12],
  ])('%s is %d', async (text, value) =>
    expect(await quantities(`Colour;Parts\nRed;${text}`)).toEqual([value]),
  );

  test.each([
    ['another quantity', 'Colour;Parts\nRed;1.000\nBlue;12,00', [1000, 12]],
    ['another quantity, the other way', 'Colour;Parts\nRed;1.000\nBlue;12.00', [1, 12]],
    ['a count that must be whole', 'Colour\tParts\nRed\t1.000\nBlue\t1.250', [1000, 1250]],
    ['another column', 'Colour;Parts;Price\nRed;2,000;3,5', [2]],
    ['the comma between cells', 'Colour,Parts\nRed,"1,000"', [1000]],
  ])('the decimal mark is settled by %s', async (_, text, values) =>
    expect(await quantities(text)).toEqual(values),
  );

  test.each([
    'Colour;Parts\nRed;1.000',
    'Colour,Parts\nRed,1.200',
    'Colour;Parts;Part no\nRed;1.000;7,5',
    'Colour;Parts\nRed;1.000\nRed;2,0\nRed;2.0',
  ])('asks about %j', async (text) => {
    expect((await readOrder(text)).questions).toMatchObject([{ option: 'decimalMark', row: 2, column: 'B' }]);
    expect((await quantities(text, { decimalMark: 'comma' }))[0]).toBeGreaterThanOrEqual(1000);
  });
});

describe('names', () => {
  test('case, spacing and width make no new name', async () => {
    const items = await itemsOf(
      `${HEADER}Sill B,Ruby red,1\nSILL  b,ＲＵＢＹ\u3000ＲＥＤ,1\nSillB,ruby\u00a0red\u200b,1`,
    );
    expect(new Set(items.map(String))).toEqual(new Set(['Sill B,Ruby red,1']));
  });

  test("codes, aliases and part numbers give the catalogue's names", async () => {
    expect(await itemsOf(`${HEADER}sill,007,3\n12,BLUE,4\nSill,宝石红,3`, {}, CATALOGUE)).toEqual([
      ...ITEMS,
      ITEMS[0],
    ]);
    expect(await itemsOf('Part number,Skids\n="0012",3\n12,4', {}, CATALOGUE)).toEqual(ITEMS);
    expect(placesOf(await readOrder('Part number,Colour\n12,Red\n13,Red', {}, CATALOGUE))).toEqual([
      'A3 unknownPart',
    ]);
  });
});

describe('units', () => {
  test("parts become skids by the row's figure, the category's, or the default", async () => {
    const text = 'Category,Colour,Parts,Parts per skid\nSill,Red,9,2\nSill,Red,9,\nDoor,Red,9,';
    const reading = await readOrder(text, { unit: 'skids', partsPerSkid: 9 }, CATALOGUE);
    expect(contentOf(reading).items.map(({ quantity }) => quantity)).toEqual([5, 3, 1]);
    expect(reading.notices.map(({ message }) => message)).toEqual([
      '27 parts became 9 skids, at 2 to 9 parts a skid with each row rounded up.',
    ]);
  });

  test('a plan counts parts, and keeps due laps within its length', async () => {
    const text = '类别,颜色,滑橇数,截止圈\nDoor,Red,2,3\nDoor,Red,1,';
    expect(contentOf(await readOrder(text, { unit: 'parts', partsPerSkid: 6 })).items).toMatchObject([
      { quantity: 12, dueLap: 3 },
      { quantity: 6, dueLap: undefined },
    ]);
    expect(placesOf(await readOrder(text, { unit: 'parts', laps: 2 }))).toEqual(['D2 dueAfterPlan']);
    expect(codesOf((await readOrder(text, { unit: 'skids' })).notices)).toEqual(['dueLapsIgnored']);
  });
});

describe('size', () => {
  const rows = (count, row) =>
    `Colour,Ident\n${Array.from({ length: count }, (_, index) => row(index)).join('\n')}`;

  test('neighbours are merged first, which keeps the sequence as entered', async () => {
    const items = await itemsOf(rows(6000, (index) => `C${Math.floor(index / 3) % 2},${index}`));
    expect([items.length, ...items.slice(0, 3)]).toEqual([
      2000,
      ['Part', 'C0', 3],
      ['Part', 'C1', 3],
      ['Part', 'C0', 3],
    ]);
  });

  test('then rows anywhere, keeping references where they fit', async () => {
    const reading = await readOrder(rows(6000, (index) => `C${index % 2},${index % 4}`));
    expect(contentOf(reading).items.map(({ reference, quantity }) => `${reference}:${quantity}`)).toEqual([
      '0:1500',
      '1:1500',
      '2:1500',
      '3:1500',
    ]);
    expect(reading.notices.at(-1)?.message).toContain('no longer that of the file');
  });

  test.each([
    [rows(501, (index) => `C${index},`), '500 colours'],
    ['Colour,Skids\nRed,60000\nBlue,60000', '100,000 skids'],
  ])('a limit is named', async (text, limit) =>
    expect((await readOrder(text)).faults[0].message).toContain(limit),
  );
});

test('a bad file reports all its faults, and has no content', async () => {
  const reading = await readOrder(
    `${HEADER}Sill,,1\nSill,Red,many\n\nSill,Red,2.5\nSill,Red,-1\nSill,Red,\nSill,Red,1,200\n${'x'.repeat(201)},R\x07ed,1\nSill,#N/A,1`,
  );
  expect(placesOf(reading)).toEqual([
    'B2 missing',
    'C3 notANumber',
    'C5 notWhole',
    'C6 tooSmall',
    'C7 missing',
    'D8 extraCells',
    'A9 pastLimit',
    'B9 controlCharacter',
    'B10 formulaError',
  ]);
  expect(reading.content).toBeUndefined();
});

test('a ditto mark repeats the name above it', async () => {
  expect(await itemsOf(`${HEADER}Sill,Red,3\n同上,Blue,4\nDoor,〃,1\ndito,Ditto,2`)).toEqual([
    ['Sill', 'Red', 3],
    ['Sill', 'Blue', 4],
    ['Door', 'Blue', 1],
    ['Door', 'Blue', 2],
  ]);
  expect(placesOf(await readOrder(`${HEADER}Sill,同上,3`))).toEqual(['B2 missing']);
});
