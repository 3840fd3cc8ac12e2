import { readFileSync } from 'node:fs';
import { LOCALES, parseProblem, spacelessKey } from '@paintloop/model';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { EMPTY_CATALOGUE } from '../catalogue.ts';
import { readCatalogue, readFixtures } from '../read/catalogue.ts';
import { readOrder } from '../read/order/index.ts';
import { readRules } from '../read/rules/index.ts';
import { addRules, NO_RULES } from '../rule-book.ts';
import { contentOf, sheetsOf } from '../testing/readings.ts';
import { toCsv } from './csv.ts';
import { writeCatalogue, writeOrder, writeRules } from './inputs.ts';
import { writeResult } from './result.ts';
import { writeTemplate } from './templates.ts';

const json = (path) => JSON.parse(readFileSync(new URL(`../../../../${path}`, import.meta.url), 'utf8'));
const WAYS = LOCALES.flatMap(
  (locale) =>
    [
      { format: 'csv', locale },
      { format: 'csv', locale, delimiter: ';' },
      { format: 'xlsx', locale },
    ] as const,
);
const AWKWARD = [
  '=1+1',
  '+A',
  '-B',
  '@C',
  "'=D",
  "'E",
  '007',
  '1.200',
  'a;b',
  'a,"b"',
  '"q"',
  '漆；色',
  '_x0041_',
  '<&>',
  '😀',
  'TRUE',
  'X',
  '-',
  '="1"',
];

test('CSV has a mark and CRLF, and no text in it starts a formula', () => {
  expect(toCsv([['=1+1', '@a', -2, 'a,b', null, 1.234]])).toBe(`\uFEFF'=1+1,'@a,-2,"a,b",,1.2340\r\n`);
  expect(toCsv([['a', 0.5]], ';')).toBe('\uFEFFa;0,5\r\n');
});

describe.each(WAYS)('exports import unchanged: %j', (way) => {
  test('orders', async () => {
    const items = AWKWARD.map((name, index) => ({
      category: name,
      colour: name,
      quantity: 999 + index,
      reference: name,
      dueLap: index || undefined,
    }));
    expect(contentOf(await readOrder(await writeOrder({ unit: 'parts', items }, way)))).toMatchObject({
      unit: 'parts',
      items,
    });
  });

  test('rule sets', async () => {
    const many = Array.from({ length: 160 }, (_, index) => `Colour ${index}`);
    const book: any = {
      rules: [
        ...json('examples/paper-293.json').rules,
        { name: '=name', on: 'category', type: 'notAdjacent', from: AWKWARD, to: many },
        { on: 'colour', type: 'onlyAfter', from: [], to: ['-B'] },
        { on: 'colour', type: 'maxRun', limit: 10 },
        { on: 'colour', type: 'maxRun', limit: 2, values: many },
        { on: 'colour', type: 'maxRun', limit: 3, values: [] },
        { on: 'colour', type: 'minRun', limit: 4 },
        { on: 'category', type: 'minRun', limit: 1000, values: AWKWARD },
        { on: 'category', type: 'spacing', limit: 1, window: 4, values: many },
        { on: 'colour', type: 'spacing', limit: 1200, window: 1000, values: [] },
      ],
      changeover: {
        default: 1.234,
        costs: AWKWARD.map((from, index) => ({ from, to: '007', cost: index * 0.125 })),
      },
      fixtureChangeCost: 1e-7,
      lateCost: 2,
      holdingCost: 0.5,
      rushPriority: 3,
    };
    expect(addRules(NO_RULES, contentOf(await readRules(await writeRules(book, way))))).toEqual(book);
  });

  test('templates', async () => {
    expect(contentOf(await readOrder(await writeTemplate('order', way))).totals).toEqual({ skids: 20 });
    expect(contentOf(await readOrder(await writeTemplate('plan', way))).totals).toEqual({ parts: 120 });
    expect(contentOf(await readFixtures(await writeTemplate('fixtures', way))).categories[1].stock).toBe(219);
    expect(contentOf(await readCatalogue(await writeTemplate('catalogue', way))).parts[0].number).toBe(
      '001001',
    );
    expect(
      (await readRules(await writeTemplate('colour-matrix', way), { subject: 'colour' })).faults[0].code,
    ).toBe('emptyMatrix');
  });
});

test('a catalogue comes back from its workbook', async () => {
  const catalogue = {
    colours: [{ name: '=Red', code: '007', aliases: ['a;b', '红'], nameZh: '大红; 亮', swatch: '#000123' }],
    categories: [{ name: 'Sill', nameEn: 'Door sill', stock: null, partsPerSkid: 6 }],
    parts: [{ number: '0012', name: 'Left', category: 'Sill', colour: '=Red' }],
  };
  expect(contentOf(await readCatalogue(await writeCatalogue(catalogue, { format: 'xlsx' })))).toEqual(
    catalogue,
  );
});

test('any order comes back from CSV', async () => {
  const name = fc
    .string({ unit: fc.constantFrom(...'ab1 ,;"\'=-.漆|'), minLength: 1, maxLength: 6 })
    .map((text) => text.replace(/ +/g, ' ').trim())
    .filter(Boolean);
  const item = fc.record({
    category: name,
    quantity: fc.integer({ min: 1, max: 9999 }),
    reference: fc.option(name, { nil: undefined }),
  });
  const order = fc.uniqueArray(item, {
    minLength: 1,
    maxLength: 4,
    selector: ({ category }) => spacelessKey(category),
  });
  await fc.assert(
    fc.asyncProperty(order, fc.constantFrom(',', ';'), async (some, delimiter) => {
      const items = some.map((each) => ({ ...each, colour: each.category }));
      expect(
        contentOf(await readOrder(await writeOrder({ unit: 'skids', items }, { format: 'csv', delimiter })))
          .items,
      ).toMatchObject(items);
    }),
    { seed: 1, numRuns: 300 },
  );
});

describe('results', () => {
  const problem = parseProblem({
    kind: 'sequence',
    items: [
      { category: '=Sill', colour: 'Red', skids: 2, reference: '007' },
      { category: 'Door', colour: '白', skids: 1 },
    ],
  });
  const sequence = problem.items.map(({ category, colour, skids }: any, item) => ({
    item,
    category,
    colour,
    skids,
  }));
  const result: any = {
    status: 'optimal',
    cost: 2,
    colourChanges: 2,
    lowerBound: 2,
    sequence,
    algorithm: 'memetic',
    seed: 1,
  };

  test('CSV is the loading list', async () => {
    expect(parse(Buffer.from(await writeResult(problem, result, { format: 'csv' })), { bom: true })).toEqual([
      ['Position', 'Category', 'Colour', 'Reference', 'Note', 'Lot no.'],
      ['1', "'=Sill", 'Red', '007', 'Colour change', '1'],
      ['2', "'=Sill", 'Red', '007', '', '1'],
      ['3', 'Door', '白', '', 'Colour change', '2'],
    ]);
  });

  test("names in the reader's language follow in columns of their own, if there are any", async () => {
    const catalogue = { ...EMPTY_CATALOGUE, colours: [{ name: 'RED', nameZh: '红' }] };
    const sheetsIn = async (locale: 'en' | 'zh') =>
      Object.values(
        await sheetsOf(await writeResult(problem, result, { format: 'xlsx', locale }, catalogue)),
      );
    expect((await sheetsIn('en'))[2][0].at(-1)).toBe('Lot no.');
    const [, blocks, list] = await sheetsIn('zh');
    expect(list[0].slice(-2)).toEqual(['类别（中文）', '颜色（中文）']);
    expect(list[2]).toEqual([2, '=Sill', 'Red', '007', null, 1, '=Sill', '红']);
    expect(blocks[1]).toEqual([1, 'Red', 1, 2, 2, '=Sill', '红', '=Sill']);
  });

  test("a workbook has a summary, blocks and a list filled with the catalogue's swatches, and no formula", async () => {
    const bytes = await writeResult(
      problem,
      result,
      { format: 'xlsx' },
      { ...EMPTY_CATALOGUE, colours: [{ name: 'RED', swatch: '#123456' }] },
    );
    const sheets = await sheetsOf(bytes);
    expect(sheets.Summary).toContainEqual(['Colour changes', 2]);
    expect(sheets['Colour blocks'].slice(1)).toEqual([
      [1, 'Red', 1, 2, 2, '=Sill'],
      [2, '白', 3, 3, 1, 'Door'],
    ]);
    expect(sheets['Loading list'][2]).toEqual([2, '=Sill', 'Red', '007', null, 1]);
    const xml = Object.values(unzipSync(bytes))
      .map((part) => strFromU8(part))
      .join('');
    expect(xml).toContain('FF123456');
    expect(xml).not.toContain('<f>');
  });

  test('an impossible order gives its reason and nothing to load', async () => {
    const conflict = { code: 'x', message: 'No way.', translations: { zh: '不行。' }, rules: [], items: [] };
    const impossible = {
      ...result,
      status: 'infeasible',
      sequence: undefined,
      conflict,
      closest: { sequence, violations: [] },
    };
    const sheets = await sheetsOf(await writeResult(problem, impossible, { format: 'xlsx', locale: 'zh' }));
    expect(Object.keys(sheets)).toEqual(['汇总']);
    expect(Object.fromEntries(sheets.汇总)).toMatchObject({
      状态: expect.stringMatching(/^不可行/),
      结果: '无解',
      原因: '不行。',
    });
  });

  test('a plan has a sheet per lap, and the fixture changes between them', async () => {
    const planned = json('test/cases/plant-8-laps.example-result.json');
    const sheets = await sheetsOf(
      await writeResult(parseProblem(json('examples/plant-8-laps.json')), planned, { format: 'xlsx' }),
    );
    const laps = Array.from({ length: 8 }, (_, lap) => sheets[`Lap ${lap + 1}`].slice(1));
    expect(laps.map((rows) => rows.length)).toEqual(Array(8).fill(303));
    expect(laps.flat().reduce((sum, row) => sum + Number(row[4] ?? 0), 0)).toBe(13_445);
    const changes = (sheets['Fixture changes'].slice(1) as any[]).flatMap(
      ([lap, first, , skids, off, , on]) =>
        Array.from({ length: skids }, (_, index) => [lap, first + index, off, on]),
    );
    expect(changes).toHaveLength(planned.fixtureChanges);
    for (const [lap, position, off, on] of changes)
      expect([off, on]).toEqual([laps[lap - 2][position - 1][2], laps[lap - 1][position - 1][2]]);
  });
});
