import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { idOf, openLine } from '../api/line-bench.ts';
import { useWorkbench } from '../api/workbench.ts';

const openPlant = useWorkbench();

const [HOUR, DAY] = [3_600_000, 86_400_000];
const today = Math.floor(Date.now() / DAY) * DAY;
const at = (day: number, hour = 0) => new Date(today + day * DAY + hour * HOUR).toISOString();
/** Four skids a day. */
const clockFrom = (day: number) => ({ line: { clock: { start: at(day), secondsPerSkid: 21_600 } } });

async function setUp() {
  const bench = await openPlant();
  const ask = async (selection: string) =>
    Object.values<any>(
      (await bench.client.query(`{ plant(id: "${bench.plantId}") { ${selection} } }`)).plant,
    )[0];
  /** The figures of each day that has any, by its distance from today. */
  async function days(figures: string, filter = '') {
    const rows = await ask(`lineTotals(period: DAY, filter: { ${filter} }) { startsAt ${figures} }`);
    return Object.fromEntries(
      rows
        .map(({ startsAt, ...row }: any) => [
          Math.round((Date.parse(startsAt) - today) / DAY),
          Object.values(row),
        ])
        .filter(([, row]: any) => row.some(Boolean)),
    );
  }
  const csv = async (file: string): Promise<any[]> =>
    parse(await (await bench.client.fetch(`/downloads/${bench.plantId}/${file}`)).text(), {
      ...{ bom: true, columns: true, cast: true },
    });
  return { ...bench, ...(await openLine(bench)), bench, ask, days, csv };
}

test('a list that is replanned twice counts once in every report, and a withdrawn one not at all', async () => {
  const { call, run, release, ask, days, csv } = await setUp();
  const first = await run('rrRRbbBB');
  await release(first);
  const second = await run('rrRRBBbb', { replans: first, frozen: 3 });
  await release(second);
  const third = await run('rrRRBbbB', { replans: second, frozen: 5 });
  await release(third);
  const queued = await release(await run('rbrb', { follows: third }), 'AFTER_CURRENT');
  await call('withdrawRelease', { releaseId: queued.id });

  // As entered the rows are r, b, R, B: three changes.
  const once = { skids: 8, colourChanges: 1, cost: 1, colourChangesSaved: 2 };
  expect(await ask(`totals(period: MONTH) { runs ${Object.keys(once)} }`)).toEqual([{ runs: 4, ...once }]);
  expect(await csv('totals.csv?released=true')).toMatchObject([once]);
  expect(await ask('colourTransitions { from to count }')).toEqual([{ from: 'Red', to: 'Blue', count: 1 }]);
  const runs = await csv('runs.csv');
  expect(runs.map((row) => [row.skids, row.countedSkids, row.countedColourChangesSaved])).toEqual([
    [8, 3, 0],
    [8, 2, 2],
    [8, 3, 0],
    [4, 0, 0],
  ]);
  expect(await days('plannedSkids skids presumedSkids presumedParts')).toEqual({ 0: [8, 5, 5, 10] });
  expect(await csv('line-totals.csv')).toMatchObject([
    { plannedSkids: 8, skids: 5, plannedColourChanges: 1 },
  ]);
});

test("skids are planned for the days that their clock says, in the plant's time zone", async () => {
  const { bench, installation, plant, lineId, run, release, load, days } = await setUp();
  const first = await run('rrrrbbbbRRRR', clockFrom(1));
  await load((await release(first)).id, 1);
  expect(await days('plannedSkids plannedColourChanges skids')).toEqual({
    0: [0, 0, 1],
    1: [4, 0, 0],
    2: [4, 1, 0],
    3: [4, 1, 0],
  });
  await release(await run('rrrrrrbb', { replans: first, frozen: 2, ...clockFrom(1) }));
  const other = await openLine(bench);
  await other.release(await other.run('bbbb', clockFrom(2)));
  expect(await days('plannedSkids')).toEqual({ 1: [4], 2: [8] });

  const data = { timeZone: 'America/St_Johns' };
  await installation.db.plant.update({ where: { id: plant.databaseId }, data });
  expect(await days('plannedSkids', `lineId: "${lineId}"`)).toEqual({ 0: [1], 1: [4], 2: [3] });
});

test('a day keeps a count of the skids that it did not get to, and presumed skids count on their day', async () => {
  const { installation, lineId, run, release, load, days } = await setUp();
  const first = await run('rrrrbbbb', clockFrom(1));
  const list = await release(first);
  await installation.db.$executeRaw`
    UPDATE planned_slots SET at = at - interval '72 hours' WHERE line_id = ${idOf(lineId)}::uuid`;
  await load(list.id, 3, { occurredAt: at(-2, 20) });
  const next = await release(await run('RRRR', { follows: first }));
  await load(next.id, 1);
  const FIGURES = 'plannedSkids postponedSkids skids presumedSkids';
  expect(await days(FIGURES)).toEqual({ '-2': [4, 0, 4, 1], '-1': [4, 0, 4, 4], 0: [4, 0, 1, 0] });

  const late = await setUp();
  const overrun = await late.release(await late.run('rrrr', clockFrom(1)));
  await installation.db.$executeRaw`
    UPDATE planned_slots SET at = at - interval '48 hours' WHERE line_id = ${idOf(late.lineId)}::uuid`;
  await late.load(overrun.id, 3, { occurredAt: at(-1, 20) });
  await late.release(await late.run('rbbb'), 'NOW');
  expect(await late.days(FIGURES)).toEqual({ '-1': [3, 1, 3, 0], 0: [4, 0, 0, 0] });
});

test('a list without a clock is planned for the day on which it begins, and not while it is queued', async () => {
  const { run, release, load, report, days } = await setUp();
  const first = await run('rrrr');
  const list = await release(first);
  await load(list.id, 1, { occurredAt: at(-3, 6) });
  const next = await release(await run('bbbbbbbb', { follows: first }));
  expect(await days('plannedSkids skids')).toEqual({ '-3': [4, 1] });
  await load(list.id, 4, { occurredAt: at(-3, 22) });
  await load(next.id, 7, { occurredAt: at(-2, 6) });
  await report('reportScrap', { releaseId: next.id, skid: 0, parts: 2, occurredAt: at(-1) });
  expect(await days('plannedSkids skids goodParts scrappedParts')).toEqual({
    '-3': [4, 4, 8, 0],
    '-2': [8, 7, 14, 0],
    '-1': [0, 0, -2, 2],
  });
});

test('an order that is released again corrects its list until its clock has run out, and then repeats it', async () => {
  const { installation, order, run, release } = await setUp();
  const columns = { orderId: await order('rrrr') };
  async function startAfter(hours: number, start: string) {
    const line = { clock: { start, secondsPerSkid: 3_600 } };
    const { id, startsAt } = await release(await run('rrrr', { columns, line }));
    const data = { createdAt: new Date(Date.now() - hours * HOUR) };
    await installation.db.release.update({ where: { id: idOf(id) }, data });
    return (await release(await run('rrrr', { columns, line }))).startsAt - startsAt;
  }
  expect([await startAfter(20, at(1)), await startAfter(3, at(-1)), await startAfter(5, at(-1))]).toEqual([
    0, 0, 4,
  ]);
});

test('an undo takes presumed skids off the day on which they were counted, and reported ones off its own', async () => {
  const { installation, lineId, run, release, load, report, days } = await setUp();
  const first = await run('rrrrbbbb', clockFrom(1));
  const list = await release(first);
  await installation.db.$executeRaw`
    UPDATE planned_slots SET at = at - interval '72 hours' WHERE line_id = ${idOf(lineId)}::uuid`;
  await load(list.id, 3, { occurredAt: at(-2, 20) });
  await load((await release(await run('RRRR', { follows: first }))).id, 1);
  const FIGURES = 'skids presumedSkids presumedParts';
  await report('undoLoaded', { releaseId: list.id, loadedSkids: 6 });
  expect(await days(FIGURES)).toEqual({ '-2': [4, 1, 2], '-1': [2, 2, 4] });
  // Once they have been reported, the same skids are presumed no longer.
  await load(list.id, 7);
  await report('undoLoaded', { releaseId: list.id, loadedSkids: 2 });
  expect(await days(FIGURES)).toEqual({ '-2': [3, 0, 0], 0: [-1, 0, 0] });
});
