import { expect, test } from 'vitest';
import { addRules, NO_RULES } from '../../rule-book.ts';
import { codesOf, contentOf, placesOf } from '../../testing/readings.ts';
import { workbook } from '../../testing/workbook.ts';
import { readRules } from './index.ts';

const forbid = (from, to, on = 'colour') => ({ on, type: 'notFollowedBy', from: [from], to });
const READ = {
  matrixOf: 'colour',
  rules: [forbid('Red', ['White'])],
  costs: [
    { from: 'White', to: 'Red', cost: 1.5 },
    { from: 'White', to: 'Black', cost: 0 },
  ],
};

test.each([
  ['plain', 'From \\ To,Red,White,Black\nRed,0,X,\nWhite,1.5,-,0\nBlack,,,'],
  [
    'German, with a title and a legend',
    'Farbwechsel\n\n;Red;White;Black\nRed;;x;ok\nWhite;1,5;;0\n\nX = verboten',
  ],
  ['under spanning labels', ',,To,,\n,,Red,White,Black\nFrom,Red,,×,\n,white,1.5,,0'],
  ['with its diagonal crossed out', ',Red,White,Black\nRed,X,X,\nWhite,1.5,X,0\nBlack,,,X'],
  ['with totals and remarks', ',Red,White,Black,Note\nRed,,X,,new\nWhite,1.5,,0\nTotal,1.5,0,0'],
  ['turned, as its corner says', 'To \\ From,Red,White\nRed,,1.5\nWhite,X,\nBlack,,0'],
  [
    'in a workbook',
    workbook(
      { rows: [['Notes']] },
      {
        rows: [
          [null, 'Red', 'White', 'Black'],
          ['Red', 0, 'X'],
          ['White', 1.5, 0, 0],
        ],
      },
    ),
  ],
])('a matrix: %s', async (_, source) => {
  const reading = await readRules(source);
  expect(contentOf(reading)).toEqual(READ);
  expect(reading.notices.at(-1)?.message).toMatch(/are "from"/);
});

test('colours may be numbers', async () => {
  expect(contentOf(await readRules(',1,2\n1,0,2\n2,1,0')).costs).toEqual([
    { from: '1', to: '2', cost: 2 },
    { from: '2', to: '1', cost: 1 },
  ]);
});

test('crosses alone do not say what the names are; the catalogue does', async () => {
  const text = ',Sill,Door\nSill,X,X\nDoor,,';
  expect(codesOf((await readRules(text)).questions)).toEqual(['ambiguousSubject']);
  const catalogue = { colours: [], categories: [{ name: 'Sill B', aliases: ['Sill'] }], parts: [] };
  expect(contentOf(await readRules(text, {}, catalogue)).rules).toEqual([
    forbid('Sill B', ['Door', 'Sill B'], 'category'),
  ]);
});

test('a crossed diagonal of categories is asked about', async () => {
  const text = 'Category,A,B\nA,X,X\nB,,X';
  expect(codesOf((await readRules(text)).questions)).toEqual(['ambiguousDiagonal']);
  expect(contentOf(await readRules(text, { diagonal: 'ignore' })).rules).toHaveLength(1);
  expect(contentOf(await readRules(text, { diagonal: 'forbid' })).rules).toHaveLength(2);
});

test('a cost of 1.200 is asked about unless something settles it', async () => {
  expect(codesOf((await readRules(';A;B\nA;;1.200\nB;2;')).questions)).toEqual(['ambiguousNumber']);
  expect(contentOf(await readRules(';A;B\nA;;1.200\nB;2,5;')).costs[0].cost).toBe(1200);
});

test('all the faults of a matrix', async () => {
  expect(placesOf(await readRules(',A,B,a\nA,,maybe\nB,-1,,,3\nA,,1'))).toEqual([
    'D1 listedTwice',
    'C2 badMatrixCell',
    'B3 tooSmall',
    'E3 noColumnName',
    'A4 listedTwice',
  ]);
  expect(placesOf(await readRules(',A,B\nA,,2', { subject: 'category' }))).toEqual(['C2 categoryCost']);
});

test('an order is no matrix', async () => {
  expect((await readRules('Category,Colour,Skids\nSill,Red,3')).content).toBeUndefined();
});

test('a list of steps', async () => {
  const { matrixOf: _, ...read } = READ;
  expect(contentOf(await readRules('Von;Nach;Kosten\nRed;White;X\nWhite;Red;1,5\nWhite;Black;0'))).toEqual(
    read,
  );
});

test('all the faults of a list', async () => {
  const text =
    'On,Type,From,To,Value\nColour,never,A,B,\n,notAdjacent,A,B,\nColour,Max run,,,\n,Cost,A,B,1\n,Cost,a,b,2';
  expect(placesOf(await readRules(text))).toEqual([
    'B2 unknownValue',
    'A3 unknownValue',
    'E4 missing',
    'E6 contradictoryCosts',
  ]);
});

test('a rule is not new for listing its names in another order or spelling', () => {
  const book = { ...NO_RULES, rules: [forbid('Red', ['White', 'Black'])] as any };
  const rules = [forbid('red', ['Black', 'White', 'Black']), forbid('Red', ['White'])] as any;
  expect(addRules(book, { rules, costs: [] }).rules).toEqual([book.rules[0], rules[1]]);
});

test('adding a sheet reprices its steps and repeats no rule', () => {
  const once = addRules(
    { ...NO_RULES, changeover: { default: 2, costs: [{ from: 'White', to: 'Red', cost: 9 }] } },
    READ as any,
  );
  expect(once).toEqual({
    rules: READ.rules,
    changeover: { default: 2, costs: READ.costs },
    fixtureChangeCost: 0,
  });
  expect(addRules(once, READ as any)).toEqual(once);
});
