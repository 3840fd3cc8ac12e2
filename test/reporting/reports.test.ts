import { readFileSync } from 'node:fs';
import { blockOf, parseProblem } from '@paintloop/model';
import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { publicId } from '../../apps/api/src/platform/ids.ts';
import { completedRun } from '../api/completed-run.ts';
import type { Client } from '../support/client.ts';
import { type Installation, startInstallation, type TestPlant } from '../support/installation.ts';

const readJson = (path: string) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));

/** One skid of each colour given, entered in that order and painted in the order of `painted`. */
function sequenceRun(colours: string[], painted: number[], rest = {}) {
  const items = colours.map((colour) => ({ category: 'Sill', colour, skids: 1 }));
  const problem = parseProblem({ kind: 'sequence', items, ...rest });
  return completedRun(
    problem,
    painted.map((item) => blockOf(problem, item, 1)),
  );
}

// As entered it takes four changes at 2.5 each; sorted, two.
const ring = sequenceRun(['Red', 'Blue', 'Red', 'Blue'], [0, 2, 1, 3], { changeover: { default: 2.5 } });
const plan = completedRun(
  parseProblem(readJson('../../examples/plant-8-laps.json')),
  readJson('../cases/plant-8-laps.example-result.json').sequence,
);

// It paints every row, and none has a date.
const planAsEntered = plan.problem.items.filter(
  ({ colour }, index, items) => index > 0 && colour !== items[index - 1].colour,
).length;

let site: Installation;
beforeAll(async () => {
  site = await startInstallation();
  // Every report below would show this run, if it looked beyond its own plant.
  await site.db.run.create({
    data: { ...ring, plantId: (await site.addPlant('Other')).databaseId, createdAt: '2026-03-15T00:00:00Z' },
  });
});
afterAll(() => site.close());

async function plantWith(runs: object[], timeZone = 'UTC') {
  const plant = await site.addPlant('North', timeZone);
  const data = runs.map((run, index) => ({ ...ring, number: index + 1, ...run, plantId: plant.databaseId }));
  const rows = await site.db.run.createManyAndReturn({ data, select: { id: true } });
  const key = await site.addKey(plant, 'read');
  const ask = async (selection: string) =>
    Object.values<any>((await key.query(`{ plant(id: "${plant.id}") { ${selection} } }`)).plant)[0];
  return { plant, key, ask, runIds: rows.map(({ id }) => publicId('Run', id)) };
}

async function csvOf(
  key: Client,
  { id }: Pick<TestPlant, 'id'>,
  file: string,
): Promise<Record<string, string>[]> {
  const response = await key.fetch(`/downloads/${id}/${file}`);
  expect([response.status, response.headers.get('content-type')]).toEqual([200, 'text/csv; charset=utf-8']);
  return parse(await response.text(), { bom: true, columns: true });
}

const asText = (rows: object[]) =>
  rows.map((row) =>
    Object.fromEntries(Object.entries(row).map(([name, value]) => [name, String(value ?? '')])),
  );
const counts = (rows: any[]) => rows.map(({ start, runs }) => `${start} ${runs}`);

describe('totals', () => {
  const ALL =
    'start startsAt runs colourChanges cost enteredColourChanges colourChangesSaved costSaved skids solveMs';

  test('sum the runs that have a sequence, give plans no saving of cost, and are the same as CSV', async () => {
    const createdAt = '2026-03-10T08:00:00Z';
    const queued = { state: 'QUEUED', cost: null, colourChanges: null };
    const { plant, key, ask } = await plantWith(
      [{}, { state: 'CANCELLED' }, plan, queued].map((run) => ({ ...run, createdAt })),
    );
    const totals = await ask(`totals(period: MONTH) { ${ALL} }`);
    expect(totals).toEqual([
      {
        start: '2026-03-01',
        startsAt: '2026-03-01T00:00:00.000Z',
        runs: 3,
        colourChanges: 2 + 2 + 25,
        cost: 5 + 5 + 25,
        enteredColourChanges: 4 + 4 + planAsEntered,
        colourChangesSaved: 2 + 2 + planAsEntered - 25,
        costSaved: 10,
        skids: 4 + 4 + 2_424,
        solveMs: 30,
      },
    ]);
    expect(await csvOf(key, plant, 'totals.csv')).toEqual(asText(totals));
  });

  test("are cut at the plant's midnight, through a change of the clocks", async () => {
    // Berlin's clocks go forward on Sunday 29 March 2026, from UTC+1 to UTC+2.
    const moments = [
      '03-28T22:59:59',
      '03-28T23:00:00',
      '03-29T21:59:59',
      '03-29T22:00:00',
      '03-31T22:00:00',
    ];
    const { ask } = await plantWith(
      moments.map((moment) => ({ createdAt: `2026-${moment}Z` })),
      'Europe/Berlin',
    );
    const days = await ask('totals(period: DAY) { start startsAt runs }');
    expect(counts(days)).toEqual([
      '2026-03-28 1',
      '2026-03-29 2',
      '2026-03-30 1',
      '2026-03-31 0',
      '2026-04-01 1',
    ]);
    expect(days.slice(1, 3).map(({ startsAt }: any) => startsAt)).toEqual([
      '2026-03-28T23:00:00.000Z',
      '2026-03-29T22:00:00.000Z',
    ]);
    expect(counts(await ask('totals(period: WEEK) { start runs }'))).toEqual([
      '2026-03-23 3',
      '2026-03-30 2',
    ]);
    expect(counts(await ask('totals(period: MONTH) { start runs }'))).toEqual([
      '2026-03-01 4',
      '2026-04-01 1',
    ]);
    const upTo29th = 'totals(period: MONTH, filter: { from: "2026-01-31", to: "2026-03-29" }) { start runs }';
    expect(counts(await ask(upTo29th))).toEqual(['2026-01-01 0', '2026-02-01 0', '2026-03-01 3']);
  });

  test('follow each filter as the list of runs does, in GraphQL and in CSV', async () => {
    const { plant, key, ask, runIds } = await plantWith([
      {},
      {},
      {},
      {},
      { releasedAt: new Date() },
      plan,
      { createdAt: '2020-01-01T00:00:00Z' },
    ]);
    const plantId = plant.databaseId;
    const { userId: authorId } = await site.addMember(plant, 'PLANNER');
    const { id: lineId } = await site.db.line.create({ data: { plantId, name: 'Line 1' } });
    const { id: orderId } = await site.db.order.create({
      data: { plantId, name: 'Order', kind: 'SEQUENCE', items: [], itemCount: 0, quantity: 0 },
    });
    for (const [index, data] of [{ lineId }, { lineId, authorId }, { lineId, authorId, orderId }].entries()) {
      await site.db.run.update({ where: { id: runIds[index].split('_')[1] }, data });
    }
    const filters: [string, string, number][] = [
      ['lineId', `"${publicId('Line', lineId)}"`, 3],
      ['authorId', `"${publicId('Person', authorId)}"`, 2],
      ['orderId', `"${publicId('Order', orderId)}"`, 1],
      ['released', 'true', 1],
      ['released', 'false', 6],
      ['problemKind', 'PLAN', 1],
      ['from', '"2020-01-02"', 6],
      ['to', '"2020-01-01"', 1],
    ];
    const sum = (rows: any[]) => rows.reduce((total, { runs }) => total + Number(runs), 0);
    for (const [name, value, expected] of filters) {
      const parameter = `${name}=${value.replaceAll('"', '')}`;
      const found = [
        sum(await ask(`totals(period: MONTH, filter: { ${name}: ${value} }) { runs }`)),
        (await ask(`runs(filter: { ${name}: ${value} }) { totalCount }`)).totalCount,
        sum(await csvOf(key, plant, `totals.csv?${parameter}`)),
        (await csvOf(key, plant, `runs.csv?${parameter}`)).length,
      ];
      expect(found, parameter).toEqual([expected, expected, expected, expected]);
    }
  });

  test('of no runs are no rows, and bad dates or parameters are named', async () => {
    const { plant, key, ask } = await plantWith([]);
    expect(await ask('totals(period: DAY) { runs }')).toEqual([]);
    await expect(ask('totals(period: DAY, filter: { from: "2026-02-30" }) { runs }')).rejects.toThrow(
      'YYYY-MM-DD',
    );
    await expect(
      ask('totals(period: DAY, filter: { from: "0001-01-01", to: "9999-12-31" }) { runs }'),
    ).rejects.toThrow('3,660 periods');
    for (const [query, said] of [
      ['form=2026-01-01', 'Unknown key "form"'],
      ['period=year', '"day", "week" or "month"'],
      ['to=today', 'YYYY-MM-DD'],
    ]) {
      const response = await key.fetch(`/downloads/${plant.id}/totals.csv?${query}`);
      expect([response.status, (await response.json()).message]).toEqual([
        400,
        expect.stringContaining(said),
      ]);
    }
    const { id } = await site.db.line.create({
      data: { plantId: (await site.addPlant()).databaseId, name: 'Theirs' },
    });
    for (const lineId of [publicId('Line', id), 'Line 1']) {
      expect((await key.fetch(`/downloads/${plant.id}/totals.csv?lineId=${lineId}`)).status).toBe(404);
    }
  });
});

describe('colour transitions', () => {
  const open = (previous?: string) => ({
    line: { topology: 'open', previous: previous && { category: 'Sill', colour: previous } },
  });

  test.each([
    ['a ring closes', ring, ['Blue>Red', 'Red>Blue']],
    [
      'a ring that ends as it starts does not',
      sequenceRun(['Red', 'Blue', 'Red'], [0, 1, 2]),
      ['Blue>Red', 'Red>Blue'],
    ],
    ['one colour has none', sequenceRun(['Red', 'Red'], [0, 1]), []],
    ['an open line does not close', sequenceRun(['Red', 'Blue'], [0, 1], open()), ['Red>Blue']],
    ['the skid ahead counts', sequenceRun(['Red', 'Blue'], [0, 1], open('White')), ['Red>Blue', 'White>Red']],
    ['unless it has the first colour', sequenceRun(['Red', 'Blue'], [0, 1], open('red')), ['Red>Blue']],
  ])('%s', async (_case, run, expected) => {
    const { ask } = await plantWith([run]);
    const found = await ask('colourTransitions { from to count }');
    expect(found.map(({ from, to }: any) => `${from}>${to}`)).toEqual(expected);
    expect(found.length).toBe(run.colourChanges);
  });

  test('merge spellings, come commonest first, add up to the colour changes, and are the same as CSV', async () => {
    const { plant, key, ask } = await plantWith([
      ring,
      ring,
      ring,
      ring,
      sequenceRun(['RED', 'blue'], [0, 1], open()),
      plan,
    ]);
    expect(await ask('colourTransitions(first: 1) { from to count }')).toEqual([
      { from: 'Red', to: 'Blue', count: 5 },
    ]);
    const all = await ask('colourTransitions(first: 1000) { from to count }');
    expect(all.reduce((total: number, { count }: any) => total + count, 0)).toBe(4 * 2 + 1 + 25);
    expect(await csvOf(key, plant, 'transitions.csv')).toEqual(asText(all));
  });
});

describe('rows', () => {
  const ALL =
    'position lap lapPosition content category colour reference parts colourChange fixtureChange frozen loadedAt offAt late';

  test("a plan's skids agree with its figures, and are the same as CSV", async () => {
    const {
      key,
      runIds: [id],
    } = await plantWith([plan]);
    const { run } = await key.query(
      `{ run(id: "${id}") { skidRows { ${ALL} } some: skidRows(first: 2, offset: 302) { lap lapPosition } } }`,
    );
    const total = (field: string) =>
      run.skidRows.reduce((sum: number, row: any) => sum + Number(row[field]), 0);
    expect([run.skidRows.length, ...['parts', 'colourChange', 'fixtureChange'].map(total)]).toEqual([
      2_424,
      13_445,
      25,
      plan.fixtureChanges,
    ]);
    expect(run.some).toEqual([
      { lap: 1, lapPosition: 303 },
      { lap: 2, lapPosition: 1 },
    ]);
    expect(await csvOf(key, { id }, 'skids.csv')).toEqual(asText(run.skidRows));
  });

  test('a ring changes colour at its first skid, a name stays text, and a run without a sequence says so', async () => {
    const { key, runIds } = await plantWith([
      sequenceRun(['=1+1', '宝石红'], [0, 1]),
      { state: 'QUEUED', result: undefined },
    ]);
    expect(await csvOf(key, { id: runIds[0] }, 'skids.csv')).toMatchObject([
      { position: '1', lap: '', colour: "'=1+1", colourChange: 'true' },
      { position: '2', lap: '', colour: '宝石红', colourChange: 'true' },
    ]);
    expect(await key.query(`{ run(id: "${runIds[1]}") { skidRows { position } } }`)).toEqual({
      run: { skidRows: [] },
    });
    expect((await (await key.fetch(`/downloads/${runIds[1]}/skids.csv?lang=zh`)).json()).message).toContain(
      '尚未结束',
    );
  });

  test('the CSV of runs has each one once, past a page and among equal times', async () => {
    const { plant, key, runIds } = await plantWith(
      Array.from({ length: 1_100 }, () => ({ createdAt: '2026-01-01T00:00:00Z', solveMs: 1.5 })),
    );
    const rows = await csvOf(key, plant, 'runs.csv?states=completed,failed&from=');
    expect(rows.map(({ id }) => id)).toEqual(runIds.toSorted());
    expect(rows[0]).toMatchObject({ state: 'COMPLETED', colourChangesSaved: '2', solveMs: '1.5' });
    expect(await (await key.fetch(`/downloads/${plant.id}/totals.csv?delimiter=semicolon`)).text()).toContain(
      ';1100;2200;',
    );
  });
});
