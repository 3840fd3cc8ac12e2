import { parseProblem } from '@paintloop/model';
import { expect, test } from 'vitest';
import { problemWarnings } from './index.ts';
import { SimilarNames } from './similar.ts';

const warningsOf = (colours, rest, catalogue?) =>
  problemWarnings(
    parseProblem({
      kind: 'sequence',
      items: colours.map((colour) => ({ category: 'Sill', colour, skids: 1 })),
      ...rest,
    }),
    catalogue,
  ).map(({ code, name, suggestion }) => [code, name, suggestion].filter(Boolean));
const rule = (from, to, type = 'notFollowedBy') => ({ rules: [{ on: 'colour', type, from, to }] });

test.each([
  ['Polar whte', 'Polar white'],
  ['Ploar wihte', 'Polar white'],
  ['Polar-white', 'Polar white'],
  ['Polarwhite', 'Polar white'],
  ['White, polar', 'Polar white'],
  ['Rubi red', 'Ruby red'],
  ['Turgriff A', 'Türgriff A'],
  ['耀岩黑', '曜岩黑'],
  ['P0lar white', 'Polar white'],
])('%s is nearly %s', (typed, meant) =>
  expect(new SimilarNames(['Other', meant]).nearest(typed)).toBe(meant),
);

test.each([
  ['Sill A', 'Sill B'],
  ['Mirror LH', 'Mirror RH'],
  ['RAL 9010', 'RAL 9016'],
  ['Front bumper A', 'Rear bumper A'],
  ['宝石红', '宝石蓝'],
  ['前保A', '后保A'],
  ['Red', 'Rod'],
  ['C1', 'C11'],
])('%s is not %s', (one, other) => expect(new SimilarNames([other]).nearest(one)).toBeUndefined());

test('a misspelt colour does not slip past a rule, on whichever side the slip is', () => {
  const colours = ['Ruby red', 'Black', 'Grey'];
  expect(warningsOf([...colours, 'Polar whte'], rule(['Ruby red'], ['Polar white']))).toEqual([
    ['nearRuleName', 'Polar whte', 'Polar white'],
  ]);
  const costs = [{ from: 'Polar white', to: 'Black', cost: 2 }];
  expect(
    warningsOf([...colours, 'Polar white'], { ...rule(['Ruby red'], ['Polar whte']), changeover: { costs } }),
  ).toEqual([['nearRuleName', 'Polar whte', 'Polar white']]);
  expect(
    warningsOf([...colours, 'POLAR WHITE'], rule(['Ruby red'], ['Polar white', 'Diamond white'])),
  ).toEqual([]);
});

test('unknown names, near twins, and an order in another language', () => {
  const catalogue = { colours: [{ name: 'Obsidian black', aliases: ['曜岩黑'] }], categories: [], parts: [] };
  expect(warningsOf(['耀岩黑', 'Teal'], {}, catalogue)).toEqual([
    ['unknownName', '耀岩黑', 'Obsidian black'],
    ['unknownName', 'Teal'],
  ]);
  expect(warningsOf(['Milan silver', 'Milan sliver'], {})).toEqual([
    ['nearOrderName', 'Milan sliver', 'Milan silver'],
  ]);
  expect(warningsOf(['宝石红', '极地白'], rule(['Ruby red'], ['Polar white']))).toEqual([['noNameInRules']]);
});

test('a colour that nothing may precede or follow', () => {
  const needsPolar = rule(['Polar white'], ['Diamond white'], 'onlyAfter');
  expect(warningsOf(['Red', 'Black', 'Diamond white'], needsPolar)).toEqual([
    ['nothingMayPrecede', 'Diamond white'],
  ]);
  expect(warningsOf(['Diamond white'], needsPolar)).toEqual([]);
  expect(warningsOf(['Red', 'White', 'Black'], rule(['Red'], ['White', 'Black']))).toEqual([
    ['nothingMayFollow', 'Red'],
  ]);
});

test.each([
  ['9010', 'RAL 9010', ['nearRuleName', '9010', 'RAL 9010']],
  ['RAL9010', '9010', ['nearRuleName', 'RAL9010', '9010']],
  ['9010 Reinweiß', 'RAL 9010', ['idleRuleName', 'RAL 9010', '9010 Reinweiß']],
  ['Polar white', 'White', ['idleRuleName', 'White', 'Polar white']],
  ['Blue', 'Blue, Grey', ['idleRuleName', 'Blue, Grey']],
  ['Blue', '*', ['idleRuleName', '*']],
  ['Blue', 'Sill', ['idleRuleName', 'Sill']],
  ['RAL 9016', 'RAL 9010', undefined],
])('the order has %s and a rule %s', (ordered, ruled, warning) => {
  expect(warningsOf([ordered, 'Red', 'Grey'], rule(['Red'], [ruled]))).toEqual(warning ? [warning] : []);
});

test('what a table of costs leaves out is pointed out, but not what a few exceptions do', () => {
  const colours = ['White', 'Red', 'Black'];
  const priced = (...steps) => ({
    changeover: { costs: steps.map(([from, to]) => ({ from: colours[from], to: colours[to], cost: 15 })) },
  });
  expect(warningsOf(colours, priced([0, 1], [1, 0]))).toEqual([['unpricedColour', 'Black']]);
  expect(warningsOf(colours, priced([0, 1], [1, 0], [0, 2], [1, 2]))).toEqual([['unpricedSteps']]);
  expect(warningsOf(colours, priced([2, 0], [1, 0]))).toEqual([]);
});

test('a spacing that cannot hold, or holds whatever happens', () => {
  const spacing = (limit, window) => ({
    rules: [{ on: 'colour', type: 'spacing', limit, window, values: ['Red'] }],
  });
  const colours = ['Red', 'Red', 'Blue', 'Blue'];
  expect(warningsOf(colours, spacing(1, 2))).toEqual([]);
  expect(warningsOf(colours, spacing(1, 3))).toEqual([['rulesCannotHold', 'Red']]);
  expect(warningsOf(colours, spacing(3, 1))).toEqual([['idleRule']]);
});

test('a run that the order before left short, in a colour that comes again', () => {
  const behind = (skids) => ({
    rules: [{ on: 'colour', type: 'minRun', limit: 3 }],
    line: { topology: 'open', loaded: [{ category: 'Sill', colour: 'Red', skids }] },
  });
  expect(warningsOf(['Blue', 'Red'], behind(2))).toEqual([['shortRunAhead', 'Red']]);
  expect(warningsOf(['Blue', 'Red'], behind(3))).toEqual([]);
  expect(warningsOf(['Blue'], behind(2))).toEqual([]);
});

test('a rule that names the skid ahead of the order is not idle, however that skid is given', () => {
  const ahead = { category: 'Sill', colour: 'Black' };
  for (const past of [{ previous: ahead }, { loaded: [{ ...ahead, skids: 1 }] }]) {
    const rest = { ...rule(['Black'], ['White']), line: { topology: 'open', ...past } };
    expect(warningsOf(['Obsidian black', 'White', 'Red'], rest)).toEqual([]);
  }
});
