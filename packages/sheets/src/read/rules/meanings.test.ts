import { describe, expect, test } from 'vitest';
import { NO_RULES } from '../../rule-book.ts';
import { codesOf, contentOf, placesOf } from '../../testing/readings.ts';
import { STYLE, workbook } from '../../testing/workbook.ts';
import { writeRules } from '../../write/inputs.ts';
import { readRules } from './index.ts';

const ORDER = ['White', 'Red', 'Black'].map((colour) => ({ colour, category: 'Sill' }));
const read = (source, options = {}) => readRules(source, options, undefined, async () => ORDER);

/** Every step by the initials of its colours, such as "WR2" or "BWx". */
async function stepsOf(source, options = {}) {
  const { rules, costs } = contentOf(await read(source, options));
  const crossed = rules.flatMap(({ from, to }: any) => from.flatMap((a) => to.map((b) => `${a[0]}${b[0]}x`)));
  return [...costs.map(({ from, to, cost }) => `${from[0]}${to[0]}${cost}`), ...crossed].sort().join(' ');
}
const asked = async (source) => codesOf((await read(source)).questions);

describe('direction', () => {
  const STEPS = 'BR7 BWx RB1 RW9 WB3 WR2';
  const TURNED = 'White,Red,Black\nWhite,0,9,X\nRed,2,0,7\nBlack,3,1,0';
  const STRAIGHT = 'White,Red,Black\nWhite,0,2,3\nRed,9,0,1\nBlack,X,7,0';

  test.each([
    'White,Red,Black,From\n0,2,3,White\n9,0,1,Red\nX,7,0,Black',
    'White,Red,Black\nX,7,0,Black\n0,2,3,White\n9,0,1,Red',
    'White,Red,Black,To\n0,9,X,White\n2,0,7,Red\n3,1,0,Black',
  ])('the names of the rows may stand last: %j', async (text) => {
    expect(await stepsOf(text)).toBe(STEPS);
  });

  test('a corner in unknown words is pointed out', async () => {
    const noticesOf = async (corner) => codesOf((await read(`${corner},${STRAIGHT}`)).notices);
    expect(await noticesOf('Mihin \\ Mistä')).toContain('cornerNotRead');
    expect(await noticesOf('From \\ To')).not.toContain('cornerNotRead');
  });

  test.each([
    'To colour \\ From colour',
    'Next / Previous',
    'Folgefarbe \\ Vorfarbe',
    'nach Farbe / von Farbe',
    'Vers \\ De',
    "Couleur d'arrivée \\ Couleur de départ",
    'A \\ De',
    'Naar \\ Van',
    'Para \\ De',
    'Color siguiente / Color anterior',
    'Na barvu \\ Z barvy',
    'Kolor następny \\ Kolor poprzedni',
    '后一颜色＼前一颜色',
    '切替後 \\ 切替前',
    'To ↓ From →',
    'From → / To ↓',
    'From (columns) \\ To (rows)',
  ])('the corner %s says that columns are "from"', async (corner) => {
    expect(await stepsOf(`${corner},${TURNED}`)).toBe(STEPS);
  });

  test.each([
    ',,From,,\n,,White,Red,Black\nTo,White,0,9,X\n,Red,2,0,7\n,Black,3,1,0',
    `,Předchozí barva\n,${TURNED}`,
    ',,White,Red,Black\n,White,0,9,X\n次色,Red,2,0,7\n,Black,3,1,0',
    `Spalten = von; Zeilen = nach,,,\n,${TURNED}`,
    `,${TURNED}\n\n"Rows show the next colour, columns show the previous one"`,
    `,${TURNED}\n\n列为前色，行为后色`,
    ',from White,from Red,from Black\nto White,0,9,X\nto Red,2,0,7\nto Black,3,1,0',
  ])('captions say that columns are "from": %j', async (text) => expect(await stepsOf(text)).toBe(STEPS));

  test.each([
    `From → To,${STRAIGHT}`,
    `De \\ À,${STRAIGHT}`,
    `"To\nFrom",${STRAIGHT}`,
    `From,To\n,${STRAIGHT}`,
    `,Matriz de cambio de color\n,${STRAIGHT}`,
    `Z \\ Na,${STRAIGHT}\n\nValid from March`,
    'White,Red,Black\n0,2,3\n9,0,1\nX,7,0',
    STRAIGHT.slice(STRAIGHT.indexOf('\n') + 1),
    STRAIGHT,
  ])('rows are "from": %j', async (text) => expect(await stepsOf(text)).toBe(STEPS));

  test.each([`To,${TURNED}`, `,From\nFrom \\ To,${TURNED}`])(
    'unclear labels are asked about: %j',
    async (text) => {
      expect(await asked(text)).toEqual(['ambiguousDirection']);
      expect(await stepsOf(text, { direction: 'fromColumns' })).toBe(STEPS);
    },
  );

  test('rows with no names must make a square', async () => {
    expect(placesOf(await read('White,Red,Black\n0,2,3\n9,0,1'))).toEqual(['2 noRowNames']);
  });
});

describe('entries', () => {
  const NAMES = [null, 'White', 'Red', 'Black'];

  test('an entry merged across cells holds for each, and a struck one for none', async () => {
    const struck = { xml: `s="${STYLE.struck}" t="str"><v>X</v>` };
    const rows = [NAMES, ['White', null, 2], ['Red', struck, null, 1], ['Black', 'X']];
    expect(await stepsOf(workbook({ rows, merged: ['B4:C4', 'C2:D2'] }))).toBe('BRx BWx RB1 WB2 WR2');
  });

  test.each([
    ',White,Red,Black\nWhite,0,5,9\nRed,,0,7\nBlack,,,0',
    ';White;Red;Black\nWhite;-;-;-\nRed;5;-;-\nBlack;9;7;-',
    ',Red,Black\nWhite,5,9\nRed,,7',
  ])('a triangle is asked about: %j', async (text) => {
    expect(await asked(text)).toEqual(['blankHalf']);
    expect(await stepsOf(text, { blankHalf: 'mirror' })).toBe('BR7 BW9 RB7 RW5 WB9 WR5');
    expect((await stepsOf(text, { blankHalf: 'default' })).split(' ')).toHaveLength(3);
  });

  test('a triangle of crosses holds one way, and one called symmetric both', async () => {
    expect(await stepsOf('Colour,White,Red,Black\nWhite\nRed,X\nBlack,X,X')).toBe('BRx BWx RWx');
    expect(await stepsOf('symmetrisch,White,Red\nWhite,,4\nRed')).toBe('RW4 WR4');
  });

  test.each([
    ['2 min', '90 min'],
    ['120 s', '1,5 h'],
    ['2分钟', '1小时30分'],
    ['2 Min.', '1h30'],
    ['0:02', '1:30'],
    ['00:02:00', '01:30:00'],
    ['2:00', '90:00'],
    ['2', '90 minut'],
  ])('the times %s and %s become minutes', async (short, long) => {
    expect(await stepsOf(`;White;Red\nWhite;0;${short}\nRed;${long};0`)).toBe('RW90 WR2');
  });

  test('cells formatted as times become minutes', async () => {
    const time = (minutes) => ({ xml: `s="${STYLE.time}"><v>${minutes / 1440}</v>` });
    const rows = [NAMES, ['White', null, time(2)], ['Red', time(9), null, time(0.5)]];
    expect(await stepsOf(workbook({ rows }))).toBe('RB0.5 RW9 WR2');
  });

  test('a plain number among hours takes the stated unit, or is asked about', async () => {
    const text = ',White,Red\nWhite,0,2\nRed,1 h,0';
    expect(await asked(text)).toEqual(['ambiguousTimeUnit']);
    expect(await stepsOf(text, { timeUnit: 'hours' })).toBe('RW60 WR120');
    expect(await stepsOf(`Rüstzeit (min)${text}`)).toBe('RW60 WR2');
  });
});

describe('lists', () => {
  test.each([
    'From colour,To colour,Setup time\nWhite,Red,2\nRed,White,9',
    'Nr.;Folgefarbe;Vorfarbe;Rüstzeit\n1;Red;White;2\n2;White;Red;9',
    'Z barvy;Na barvu;Doba přestavby\nWhite;Red;2 min\nRed;White;540 s',
    'Couleur précédente;Couleur suivante;Durée;Unité\nWhite;Red;120;s\nRed;White;9;min',
    '切替前,切替後,段取り時間\nWhite,Red,2分\nRed,White,9分',
  ])('changeover times: %j', async (text) => expect(await stepsOf(text)).toBe('RW9 WR2'));

  test('columns that cannot be told are asked for', async () => {
    const text = 'Honnan,Hova,Perc\nWhite,Red,2\nRed,White,9';
    expect((await read(text)).questions).toMatchObject([{ option: 'columns', field: 'from' }]);
    expect(await stepsOf(text, { columns: { from: 'A', to: 'B' } })).toBe('RW9 WR2');
    expect((await read('From,To,Minutes,Litres\nWhite,Red,2,5')).questions).toMatchObject([
      { field: 'value' },
    ]);
  });

  test.each(['*', 'Any', 'All colours', 'beliebig', '任意颜色', 'Toutes'])(
    '%s is every other colour of the order',
    async (any) => {
      expect(await stepsOf(`From,To,Cost\n${any},White,20\nRed,White,3`)).toBe('BW20 RW3');
      expect(await stepsOf(`On,Type,From,To\nColour,Not followed by,${any},White`)).toBe('BWx RWx');
    },
  );

  test('wildcards in a matrix, with exceptions, and on both sides', async () => {
    expect(await stepsOf(',White,Red\nRed,3,\n*,X,5')).toBe('BR5 BWx RW3 WR5');
    expect(await stepsOf('From,To,Cost\nAll except Red,White,X')).toBe('BWx');
    expect(contentOf(await read('From,To,Cost\n*,*,5'))).toEqual({ rules: [], costs: [], defaultCost: 5 });
    expect(contentOf(await readRules('On,Type,From,To,Value\nColour,Max run,Any,,9')).rules).toEqual([
      { on: 'colour', type: 'maxRun', limit: 9 },
    ]);
  });

  const rule = (from) => `Rule,On,Type,From,To,Value\nNo white,Colour,Not followed by,"${from}",White,`;

  test.each(['Red, Black', 'Red、Black', 'red,black'])('%s is two names of the order', async (from) => {
    expect(await stepsOf(rule(from))).toBe('BWx RWx');
  });

  test.each(['Red/Black', 'Red und Black', 'Red, Blue'])('%s is asked about', async (from) => {
    expect(await asked(rule(from))).toEqual(['ambiguousNames']);
    expect(await stepsOf(rule(from), { joinedNames: 'split' })).toBe('BWx RWx');
    expect(await stepsOf(rule(from), { joinedNames: 'keep' })).toBe('RWx');
  });

  test('a name with a comma stays one, and so does every name of an export', async () => {
    const reading = await read(rule('Red, dark'));
    expect([contentOf(reading).rules, codesOf(reading.notices)]).toMatchObject([
      [{ from: ['Red, dark'] }],
      ['namesKept'],
    ]);
    const rules: any = [{ on: 'colour', type: 'notFollowedBy', from: ['Red, Black', '*'], to: ['Any'] }];
    expect(contentOf(await read(await writeRules({ ...NO_RULES, rules }, { format: 'csv' }))).rules).toEqual(
      rules,
    );
  });

  test('crosses in a list of categories are rules on categories', async () => {
    expect(contentOf(await read('From category,To category,Value\nSill,Door,X')).rules).toMatchObject([
      { on: 'category' },
    ]);
  });
});
