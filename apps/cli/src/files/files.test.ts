import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LIMITS, parseProblem } from '@paintloop/model';
import { Command } from 'commander';
import { afterAll, expect, test } from 'vitest';
import { addOrderOptions, loadProblem, writeResultFile } from './index.ts';

const folder = mkdtempSync(join(tmpdir(), 'paintloop-files-'));
afterAll(() => rmSync(folder, { recursive: true }));

const example = (name) => fileURLToPath(new URL(`../../../../examples/${name}`, import.meta.url));
const PLAN = example('plant-8-laps.json');
const plan: any = parseProblem(JSON.parse(readFileSync(PLAN, 'utf8')));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function load(path, ...flags) {
  const command = addOrderOptions(new Command().exitOverride().configureOutput({ writeErr() {} }));
  return loadProblem(path, command.parse(flags, { from: 'user' }).opts());
}
const said = ({ notices }) => notices.map(({ message }) => message).join('\n');

test('an order alone is a ring with no rules, and says what was assumed', async () => {
  const loaded = await load(example('demand.csv'));
  expect(loaded.problem).toMatchObject({
    kind: 'sequence',
    name: 'demand',
    rules: [],
    line: { topology: 'ring' },
  });
  expect(said(loaded)).toMatch(/83 items, 13,445 parts.*No --rules.*1 was assumed. See --parts-per-skid/s);
});

test('--rules supplies all but the items, of a sequence or a plan', async () => {
  const sequence = await load(
    example('demand.csv'),
    '--rules',
    example('paper-293.json'),
    '--parts-per-skid',
    '6',
  );
  expect([sequence.problem.items[0], sequence.problem.rules]).toEqual([
    { category: 'Upper grille A', colour: 'Iridium silver', skids: 23 },
    plan.rules,
  ]);
  expect((await load(example('demand.csv'), '--rules', PLAN)).problem).toEqual({ ...plan, name: 'demand' });
});

test('a Chinese order meets English rules only through a catalogue', async () => {
  const order = example('demand-zh-gbk.csv');
  expect(said(await load(order, '--rules', PLAN))).toMatch(
    /No colour of the order is named in the rules.*--catalogue/,
  );
  const { problem } = await load(
    order,
    '--rules',
    PLAN,
    '--catalogue',
    example('colours.csv'),
    '--catalogue',
    example('categories.csv'),
  );
  expect(problem).toEqual({ ...plan, name: 'demand-zh-gbk' });
});

test('rules need no items, and matrices and fixture stocks add to them', async () => {
  const rules = file(
    'line.json',
    '{"line":{"skidsPerLap":9,"laps":2,"partsPerSkid":6},"fixtures":[{"category":"Sill B","stock":1}]}',
  );
  const { problem } = await load(
    file('order.csv', 'Category,Colour,Skids,Due lap\nSillB,Red,2,1\nDoor,White,1,'),
    ...['--rules', rules, '--fixtures', file('stock.csv', 'Category,Fixtures,Parts per skid\nsill b,8,4')],
    ...[
      '--colour-matrix',
      file('colours.csv', ',Red,White\nRed,,3'),
      '--category-matrix',
      file('shapes.csv', ',Door\nSill  B,X'),
    ],
  );
  expect(problem).toMatchObject({
    kind: 'plan',
    items: [{ category: 'Sill B', parts: 8, dueLap: 1 }, { parts: 6 }],
    fixtures: [{ category: 'Sill B', stock: 8, partsPerSkid: 4 }],
    rules: [{ on: 'category', from: ['Sill B'], to: ['Door'] }],
    changeover: { costs: [{ from: 'Red', to: 'White', cost: 3 }] },
  });
});

test('a question names the flag that answers it', async () => {
  const path = file('ask.csv', 'Finish;Skids\nRed;1.000');
  await expect(load(path)).rejects.toThrow('--column colour=HEADER');
  await expect(load(path, '--column', 'color=finish')).rejects.toThrow(
    /ask.csv, row 2, column B: .*--decimal-mark comma/,
  );
  expect((await load(path, '--column', 'colour=A', '--decimal-mark', 'comma')).problem.items).toMatchObject([
    { skids: 1000 },
  ]);
  expect(() => load(path, '--column', 'hue=A')).toThrow('FIELD=COLUMN');
});

test('answers are saved as a profile, which reads the next export and dates it by the clock', async () => {
  const clock = { start: '2027-03-08T06:00:00+08:00', secondsPerSkid: 60 };
  const line = { skidsPerLap: 9, laps: 2, partsPerSkid: 6, clock };
  const rules = ['--rules', file('clock.json', JSON.stringify({ line }))];
  const today = file('today.csv', 'Part,Finish,Status,8-Mar,9-Mar\nSill,Red,Open,4,6\nDoor,Red,Done,1,1');
  const profile = join(folder, 'erp.json');
  const answers = ['--column', 'colour=B', '--day-columns', 'due', '--keep-status', 'Open'];
  await expect(load(today, ...answers.slice(0, 2))).rejects.toThrow(/Columns read.*--day-columns due/s);
  await expect(load(today, ...answers, '--save-profile', today)).rejects.toThrow('would be lost');
  await load(today, ...rules, ...answers, '--parts-per-skid', '2', '--save-profile', profile);
  const tomorrow = file('tomorrow.csv', 'Part,Finish,Status,9-Mar,10-Mar\nCap,Blue,Open,,5\nSill,Red,New,1,');
  const other = file('other.json', '{"headers":["Teil"],"options":{"layout":"colourRows"}}');
  const loaded = await load(tomorrow, ...rules, '--profile', other, '--profile', profile);
  expect(loaded.problem).toMatchObject({
    line: { partsPerSkid: 2 },
    items: [{ category: 'Cap', colour: 'Blue', parts: 5, due: '2027-03-11T00:00:00+08:00' }],
  });
  expect(said(loaded)).toMatch(/"Finish" as colour.*profile "erp" was applied/s);
  await expect(
    load(tomorrow, '--profile', file('bad.json', '{"options":{"dayColumns":"all"}}')),
  ).rejects.toThrow('bad.json, options.dayColumns');
});

test('JSON may have a mark or be UTF-16, and its near misses are pointed out', async () => {
  const text = `\uFEFF${JSON.stringify({ ...plan, items: [{ ...plan.items[0], colour: 'Polar whte' }] })}`;
  for (const encoding of ['utf8', 'utf16le'] as const) {
    expect(said(await load(file('marked.txt', Buffer.from(text, encoding))))).toMatch(
      /"Polar whte", and the rules name "Polar white"/,
    );
  }
});

test('what cannot be read is named, with the cause', async () => {
  const huge = file('huge.csv', '');
  truncateSync(huge, LIMITS.fileBytes + 1);
  await expect(load(huge)).rejects.toThrow('huge.csv: The file is larger than the limit of 20 MB');
  await expect(load(join(folder, 'none.csv'))).rejects.toThrow('none.csv: There is no such file');
  await expect(load(folder)).rejects.toThrow('This is a folder');
  await expect(load(file('bad.json', '{\n  "a": 1,\n}'))).rejects.toThrow(
    'bad.json, line 3, column 1: This is not valid JSON',
  );
  await expect(load(example('demand.csv'), '--rules', file('typo.json', '{"rule":[]}'))).rejects.toThrow(
    'typo.json, rule: Unknown key',
  );
  await expect(load(PLAN, '--rules', PLAN)).rejects.toThrow('--rules: This goes with an order');
});

test("a result's format follows its extension", async () => {
  const result: any = { status: 'feasible', sequence: [{ fill: 'empty', skids: 2424 }] };
  const written = async (name) => {
    await writeResultFile(join(folder, name), plan, result);
    return readFileSync(join(folder, name), 'utf8');
  };
  expect(JSON.parse(await written('r.json'))).toEqual(result);
  expect(await written('r.CSV')).toMatch(/^\uFEFFLap,Position,/);
  expect(await written('r.xlsx')).toMatch(/^PK/);
  await expect(written('r.pdf')).rejects.toThrow('.json, .csv or .xlsx');
});

test("--rules lends its clock, loaded skids and stock changes, and a sheet's dates end with their day", async () => {
  const clock = { start: '2027-03-27T06:00:00+01:00', secondsPerSkid: 60, stops: [] };
  const line = { ...plan.line, clock, loaded: [{ fill: 'primer', skids: 1 }] };
  const fixtures = [{ category: 'Sill', stock: 9, changes: [{ fromSkid: 4, stock: 3 }] }];
  const rules = file('dated.json', JSON.stringify({ kind: 'plan', line, fixtures }));
  const order = file('dated.csv', 'Category,Colour,Parts,Due\nSill,Red,6,2027-03-28');
  expect((await load(order, '--rules', rules)).problem).toMatchObject({
    line,
    fixtures,
    items: [{ due: '2027-03-29T00:00:00+01:00' }],
  });
  const zoned = await load(order, '--rules', rules, '--time-zone', 'Europe/Berlin');
  expect(zoned.problem.items).toMatchObject([{ due: '2027-03-29T00:00:00+02:00' }]);
  expect(() => load(order, '--time-zone', 'Mars')).toThrow(/time zone such as/);
  expect(said(await load(order, '--rules', PLAN))).toContain('Due dates were left out');
});

test('each kind of sheet has a flag that names its columns', async () => {
  const order = file('by-number.csv', 'Part number,Parts\n1,12\n2,6');
  const sheets = [
    ['rules', 'Mistä,Mihin,Hinta\nWhite,Red,5\nRed,White,9', 'from=Mistä', 'to=B', 'value=Hinta'],
    ['catalogue', 'Koodi,Osa,Väri\n1,Cap,White\n2,Sill,Red', 'part-number=A', 'category=Osa', 'colour=Väri'],
    ['fixtures', 'Osa,Paikat\nCap,4\nSill,6', 'category=Osa', 'parts-per-skid=Paikat'],
  ];
  const flagsWithout = (unanswered) =>
    sheets.flatMap(([role, text, ...columns]) => [
      `--${role}=${file(`finnish-${role}.csv`, text)}`,
      ...(role === unanswered ? [] : columns.map((column) => `--${role}-column=${column}`)),
    ]);
  for (const [role] of sheets)
    await expect(load(order, ...flagsWithout(role))).rejects.toThrow(`--${role}-column`);
  const { problem } = await load(order, ...flagsWithout('none'));
  expect(problem.items).toMatchObject([
    { category: 'Cap', colour: 'White', skids: 3 },
    { category: 'Sill', colour: 'Red', skids: 1 },
  ]);
  expect(problem.changeover.costs).toContainEqual({ from: 'Red', to: 'White', cost: 9 });
});
