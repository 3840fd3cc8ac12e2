import { LIMITS } from '@paintloop/model';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readOrder } from '../read/order/index.ts';
import { codesOf, contentOf, example, itemsOf, placesOf } from '../testing/readings.ts';
import { records } from './delimited.ts';

const TEXT = 'Category,Colour,Skids\nTürgriff,Weiß,3\n前保A,铱银,4\n';
const ITEMS = [
  ['Türgriff', 'Weiß', 3],
  ['前保A', '铱银', 4],
];
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each(['demand.csv', 'demand-zh-gbk.csv'])('%s has 83 items and 13,445 parts', async (name) => {
  const { items, unit, totals } = contentOf(await readOrder(example(name)));
  expect([items.length, unit, totals]).toEqual([83, 'parts', { parts: 13_445 }]);
});

describe('encodings', () => {
  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['UTF-16 LE', utf16(`\uFEFF${TEXT}`)],
    ['UTF-16 BE', utf16(`\uFEFF${TEXT}`).swap16()],
    ['UTF-16 LE without a mark', utf16(TEXT)],
    ['UTF-16 BE without a mark', utf16(TEXT).swap16()],
  ])('%s', async (_, bytes) => expect(await itemsOf(bytes)).toEqual(ITEMS));

  test('GBK, with a four-byte character of GB18030', async () => {
    const bytes = Buffer.concat([
      example('demand-zh-gbk.csv'),
      Buffer.from('95328236', 'hex'),
      Buffer.from(',Red,1'),
    ]);
    const items = await itemsOf(bytes);
    expect([items[0], items.at(-1)]).toEqual([
      ['上格栅A', '铱银', 135],
      ['𠀀', 'Red', 1],
    ]);
  });

  test.each([
    ['Türgriff', 'Türgriff'],
    ['Größe A', 'Größe A'],
    ['Sill \x96 B', 'Sill – B'],
  ])('Windows-1252: %s', async (written, read) => {
    expect(await itemsOf(Buffer.from(`Teil;Farbe;Menge\n${written};Rot;3\n`, 'latin1'))).toEqual([
      [read, 'Rot', 3],
    ]);
  });

  test.each([
    ['Kırmızı', '4bfd726dfd7afd'],
    ['진남색', 'c1f8b3b2bbf6'],
    ['白色', 'b0d7c9ab'],
  ])('the colour %s tells its code page', async (colour, hex) => {
    const bytes = Buffer.concat([Buffer.from('Skids,Colour\n3,'), Buffer.from(hex, 'hex')]);
    expect(await itemsOf(bytes)).toEqual([['Part', colour, 3]]);
  });

  test('asks when the bytes fit both code pages, and takes the answer', async () => {
    const bytes = Buffer.from('Colour,Skids\n\xba\xec,3\n', 'latin1');
    const { questions, content } = await readOrder(bytes);
    expect([codesOf(questions), content]).toEqual([['ambiguousEncoding'], undefined]);
    expect(await itemsOf(bytes, { encoding: questions[0].choices[0].value })).toEqual([['Part', '红', 3]]);
  });

  test.each([
    ['Nárazník', 'Červená', '4ee172617a6eed6b2cc8657276656ee1'],
    ['Mřížka', 'Stříbrná', '4df8ed9e6b612c5374f8ed62726ee1'],
    ['Osłona', 'Błękitny', '4f73b36f6e612c42b3ea6b69746e79'],
    ['Pare-chocs arrière', 'Crème', '506172652d63686f63732061727269e872652c4372e86d65'],
    ['Alerón pequeño', 'Añil', '416c6572f36e207065717565f16f2c41f1696c'],
    ['バンパー', 'パールホワイト', '836f83938370815b2c8370815b838b837a838f83438367'],
    ['前保險桿', '珍珠白', 'ab65ab4fc049b1ec2cacc3af5da5d5'],
    ['后保', '极地白', 'baf3b1a32cbcabb5d8b0d7'],
  ])('one row in a code page: %s, %s', async (category, colour, hex) => {
    const bytes = Buffer.concat([
      Buffer.from('Category,Colour,Skids\n'),
      Buffer.from(hex, 'hex'),
      Buffer.from(',4'),
    ]);
    expect(await itemsOf(bytes)).toEqual([[category, colour, 4]]);
  });

  test('does not take Cyrillic for Chinese', async () => {
    const bytes = Buffer.from('Colour,Skids\n\xc1\xe5\xeb\xe0\xff\xff,3\n', 'latin1');
    expect(await itemsOf(bytes)).toEqual([['Part', 'Белаяя', 3]]);
  });

  test('a stray byte in UTF-8 is a fault in its row', async () => {
    expect(
      placesOf(await readOrder(Buffer.concat([Buffer.from(TEXT), Buffer.from('A,Gr\xfcn,1', 'latin1')]))),
    ).toEqual(['4 badEncoding']);
  });
});

describe('delimiters and line ends', () => {
  test.each([
    ['semicolons', TEXT.replaceAll(',', ';')],
    ['tabs', TEXT.replaceAll(',', '\t')],
    ['pipes', TEXT.replaceAll(',', '|')],
    ['a sep= line', `sep=;\r\n${TEXT.replaceAll(',', ';')}`],
    ['CRLF', TEXT.replaceAll('\n', '\r\n')],
    ['CR', TEXT.replaceAll('\n', '\r')],
    ['mixed line ends and no last one', TEXT.replace('\n', '\r').replace('\n', '\r\n').trim()],
    ['padding and quotes', TEXT.replace(/[^,\n]+/g, ' "$&" ')],
    ['a title with commas over semicolons', `Tuesday, early, line 2\n${TEXT.replaceAll(',', ';')}`],
  ])('%s', async (_, text) => expect(await itemsOf(Buffer.from(text))).toEqual(ITEMS));

  test('commas in names do not outvote semicolons', async () => {
    expect(
      await itemsOf('Part, type;Colour;Skids\nSill, left;Red, dark;2,00', { columns: { category: 'A' } }),
    ).toEqual([['Sill, left', 'Red, dark', 2]]);
  });

  test('an inch mark is text, and an unclosed quote is a fault', async () => {
    expect(await itemsOf('Category,Colour,Skids\nRim 17",Red,2\nRim 18",Red,1')).toEqual([
      ['Rim 17"', 'Red', 2],
      ['Rim 18"', 'Red', 1],
    ]);
    expect(placesOf(await readOrder('Category,Colour,Skids\n\nRim,"Red,2\nRim,Blue,1'))).toEqual([
      'B3 unclosedQuote',
    ]);
  });

  test('rows between a stray quote and an inch mark get a notice, and a note of two lines gets none', async () => {
    const noticesOf = async (rows) => (await readOrder(`Category,Colour,Skids,Note\n${rows}`)).notices;
    expect(await noticesOf('Sill,Red,1,\n"Door,Red,2,\nGrille,Red,4,\nRim 17",Blue,3,')).toContainEqual(
      expect.objectContaining({ code: 'rowsInQuotes', message: expect.stringContaining('row 3') }),
    );
    expect(codesOf(await noticesOf('Sill,Red,1,"Rush,\nfor Monday, early"'))).not.toContain('rowsInQuotes');
  });

  test('well-formed CSV splits as csv-parse splits it', () => {
    const field = fc.string({ unit: fc.constantFrom('a', ' ', ',', '"', '\n', '\r', '漆'), maxLength: 5 });
    const table = fc.array(fc.array(field, { minLength: 2, maxLength: 4 }), { minLength: 1, maxLength: 5 });
    fc.assert(
      fc.property(table, (rows) => {
        const text = rows
          .map((row) =>
            row.map((cell) => (/[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(','),
          )
          .join('\n');
        expect([...records(text, ',')].map(({ fields }) => fields)).toEqual(
          parse(text, { relaxColumnCount: true }),
        );
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

test.each([
  ['emptyFile', Buffer.from(' \n,,\n'), /empty/],
  ['legacyWorkbook', Buffer.from('d0cf11e0a1b11ae10000', 'hex'), /Save As.*xlsx/],
  [
    'passwordProtected',
    Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), utf16('EncryptedPackage')]),
    /password.*save a copy/,
  ],
  ['unknownFormat', Buffer.from('<html><frameset><frame src="sheet001.htm">'), /Save As/],
  ['unknownFormat', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), /neither/],
  ['pastLimit', Buffer.alloc(LIMITS.fileBytes + 1, 'a'), /20 MB/],
  ['pastLimit', Buffer.from('Colour\n'.repeat(300_001)), /300,000 rows/],
  ['pastLimit', Buffer.alloc(20_000, ','), /16,384 columns/],
])('refuses a file with %s', async (code, bytes, says) => {
  expect((await readOrder(bytes)).faults).toMatchObject([{ code, message: expect.stringMatching(says) }]);
});
