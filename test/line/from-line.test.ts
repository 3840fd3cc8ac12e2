import { countSkids } from '@paintloop/model';
import { describe, expect, test } from 'vitest';
import { callsOf, item, useWorkbench } from '../api/workbench.ts';
import { BLUE, codesOf, openShop, RED, WHITE } from './shop.ts';

const openPlant = useWorkbench({ worker: true });

const ROWS = [{ ...item('Grille', WHITE, 36), dueLap: 1 }, item('Sill', BLUE, 36)];

const LIST = [
  { item: 0, category: 'Grille', colour: WHITE, skids: 6, load: 6 },
  { fill: 'primer', skids: 1 },
  { item: 1, category: 'Sill', colour: BLUE, skids: 6, load: 6 },
  { fill: 'empty', skids: 11 },
];

/** A shop with today's order planned as LIST and, with `loaded`, released and loaded so far. */
async function openDay(loaded?: number, line: object = {}) {
  const shop = await openShop(await openPlant(), line);
  const orderId = await shop.addOrder('Today', ROWS);
  const { id: parentId } = await shop.solved('startRun', {
    source: { orderId },
    settings: { generations: 0 },
  });
  const run = await shop.call('saveAdjustedRun', { parentId, sequence: LIST }, 'id problem');
  const list = loaded === undefined ? undefined : await shop.release(run);
  if (loaded) await shop.load(list, loaded);
  return { ...shop, orderId, run, list };
}

describe('planning from the line', () => {
  test('takes what is open, keeps the next skids, and compares with the rest of the list', async () => {
    const day = await openDay(2);
    await day.report('reportScrap', { releaseId: day.list.id, skid: 0, parts: 4 });
    expect(await day.openDemand()).toMatchObject([
      { colour: WHITE, ordered: 36, good: 8, scrapped: 4, listed: 24, open: 28 },
      { colour: BLUE, good: 0, listed: 36, open: 36 },
    ]);
    expect((await day.alerts())[0].message).toBe(
      'Open, and on no list: 4 parts of Grille in Polar white. Plan from the line.',
    );
    const run = await day.plan({ changeLittle: true });
    expect(run).toMatchObject({ derivation: 'REPLAN', firstNumber: 3, result: { shortfall: 0 } });
    expect(run.problem).toMatchObject({
      items: [{ parts: 28, dueSkid: 10 }, { parts: 36 }],
      frozen: [{ item: 0, skids: 3 }],
      line: { loaded: [{ colour: WHITE, skids: 2 }] },
    });
    const { comparison } = await day.read(run.id, 'comparison { offset added removed moved }');
    expect(comparison).toEqual({ offset: 2, added: 1, removed: 0, moved: 0 });

    // Another go at it keeps its place.
    const again = await day.solved('rerun', { parentId: run.id });
    const adjusted = await day.call('saveAdjustedRun', { parentId: again.id, sequence: run.result.sequence });
    expect(await day.read(adjusted.id, 'lineStart firstNumber')).toEqual({ lineStart: 2, firstNumber: 3 });
    expect(await day.release(adjusted)).toMatchObject({ firstNumber: 3, skids: 22 });
    expect(await day.alerts()).toEqual([]);
  });

  test('is replanned with its whole order by a program that knows nothing of the log', async () => {
    const day = await openDay(2);
    const run = await day.plan({ addOrderIds: [await day.addOrder('Rush', [item('Sill', RED, 6)])] });
    await day.load(await day.release(run), 2);
    await day.changeOrder(day.orderId, [ROWS[0], item('Sill', BLUE, 42)]);
    const args = { parentId: run.id, loadedSkids: 3 };
    const replan = await day.solved('replanRun', { ...args, source: { orderId: day.orderId } });
    expect(replan.problem.items).toMatchObject([{ parts: 24 }, { parts: 42 }, { parts: 6 }]);
    expect(replan.itemOrderIds).toEqual(run.itemOrderIds);
    expect(await day.release(replan)).toMatchObject({ state: 'CURRENT', firstNumber: 3, loadedSkids: 2 });
    expect(await day.alerts()).toEqual([]);
    const source = { orderId: await day.addOrder('Copy', ROWS) };
    expect(await day.faults('replanRun', { ...args, source })).toEqual(['source plannedFromLine']);
  });

  test('leaves loaded skids with their order when an earlier one is raised to the same parts', async () => {
    const day = await openDay(24);
    const run = await day.plan({ addOrderIds: [await day.addOrder('Next', [item('Sill', BLUE, 12)])] });
    const list = await day.release(run);
    await day.load(list, list.skids - 1);
    await day.changeOrder(day.orderId, [ROWS[0], item('Sill', BLUE, 48)]);
    const args = { parentId: run.id, loadedSkids: list.skids - 1, source: { orderId: day.orderId } };
    expect((await day.check(await day.solved('replanRun', args))).refusals).toEqual([]);
  });

  test('goes on with the list when a day from the line is replanned by hand', async () => {
    const day = await openDay(24);
    const run = await day.plan({ addOrderIds: [await day.addOrder('Next', [item('Sill', RED, 36)])] });
    await day.load(await day.release(run), 1);
    const replan = await day.solved('replanRun', { parentId: run.id, loadedSkids: 2 });
    expect((await day.check(replan)).warnings).toEqual([]);
    const { id } = await day.release(replan);
    expect((await day.read(id, 'lastReportAt')).lastReportAt).not.toBeNull();
  });

  test("ends with the order's laps, unless the planner adds one or rush parts need longer", async () => {
    const day = await openDay(20);
    const rows = [...ROWS, { ...item('Grille', BLUE, 18), dueLap: 2, mayBeLate: true }];
    await day.changeOrder(day.orderId, rows);
    const run = await day.plan();
    expect(run.result.shortfall).toBe(12);
    expect(await day.release(run)).toMatchObject({ skids: 4 });
    expect(codesOf(await day.alerts())).toEqual(['openNotListed']);
    expect((await day.plan({ laps: 2 })).result.shortfall).toBe(0);

    await day.changeOrder(day.orderId, [...ROWS, { ...item('Sill', RED, 18), rush: true }]);
    const rushed = await day.plan();
    expect(rushed.result.shortfall).toBe(0);
    expect(codesOf((await day.check(rushed)).warnings)).toEqual(['endsLater']);
  });

  test('opens an order again that is raised long after it was finished', async () => {
    const day = await openDay(24);
    for (const name of ['Second', 'Third', 'Fourth']) {
      const orderId = await day.addOrder(name, [item('Sill', RED, 6)], { kind: 'PLAN', laps: 1 });
      await day.load(await day.release(await day.plan({ addOrderIds: [orderId] })), 12);
    }
    await day.changeOrder(day.orderId, [ROWS[0], item('Sill', BLUE, 40)]);
    expect(await day.openDemand()).toMatchObject([{ open: 0 }, { good: 36, open: 4 }]);
  });

  test('counts a queued run of a whole order as listed, and an archived order as not wanted', async () => {
    const day = await openDay(8);
    await day.report('reportScrap', { releaseId: day.list.id, skid: 0, parts: 4 });
    await day.release(await day.solve(day.orderId), { when: 'AFTER_CURRENT', acceptWarnings: true });
    expect(codesOf(await day.alerts())).not.toContain('openNotListed');
    expect(codesOf(await day.alerts())).not.toContain('listedNotOrdered');
    await day.call('archiveOrder', { id: day.orderId });
    expect(codesOf(await day.alerts())).toContain('listedNotOrdered');
  });

  test("warns of a run that is its colour's only one today, and too short on the line", async () => {
    const day = await openDay(24);
    await day.addRule({ on: 'colour', type: 'minRun', limit: 3 });
    const addOrderIds = [await day.addOrder('Next', [item('Sill', RED, 6)])];
    expect(codesOf((await day.preview({ addOrderIds }, 'notices { code }')).notices)).toEqual(['shortRun']);
    const { warnings } = await day.check(await day.plan({ addOrderIds }));
    expect(warnings).toMatchObject([{ code: 'shortRun', message: expect.stringContaining('only 1 skid') }]);
  });

  test('catches a misspelt rush item, before solving and before release', async () => {
    const day = await openDay(8);
    await day.changeOrder(day.orderId, [...ROWS, item('Grille', 'Polar whte', 6)]);
    const { warnings } = await day.preview({}, 'warnings { name suggestion }');
    expect(warnings).toContainEqual({ name: 'Polar whte', suggestion: WHITE });
    expect((await day.check(await day.plan())).warnings[0].message).toContain('Polar whte');
  });

  test('goes on when the order is cut below what is loaded and the line has changed', async () => {
    const day = await openDay(4);
    await day.changeOrder(day.orderId, [item('Grille', WHITE, 6), item('Sill', BLUE, 12)]);
    await day.changeLine({ skidsPerLap: 9, partsPerSkid: 2 });
    expect(codesOf(await day.alerts())).toEqual(['currentListBroken', 'listedNotOrdered']);
    const preview = await day.preview({}, 'frozenSkids quantity notices { message }');
    expect(preview).toMatchObject({ frozenSkids: 0, quantity: 12 });
    expect(preview.notices[0].message).toMatch(/^Skid 5 cannot stay as listed/);
    const run = await day.plan();
    expect(run.result.shortfall).toBe(0);
    await day.release(run);
    expect(await day.alerts()).toEqual([]);
  });

  test('says when the list has parts that are no longer wanted', async () => {
    const day = await openDay(8);
    await day.changeOrder(day.orderId, [ROWS[0], item('Sill', BLUE, 6)]);
    expect((await day.alerts())[0].message).toMatch(/^Listed, and no longer ordered: 30 parts of Sill/);
  });

  test('gives way to withdrawing the current list once nothing is open', async () => {
    const day = await openDay(4);
    const args = { releaseId: day.list.id };
    expect(await day.faults('withdrawRelease', args)).toEqual(['releaseId notQueued']);
    await day.call('archiveOrder', { id: day.orderId });
    expect(codesOf(await day.alerts())).toEqual(['listedNotOrdered']);
    for (const _ of [1, 2]) await day.call('withdrawRelease', args);
    const LIST_LEFT =
      'alerts { code } currentRelease { skids loadedSkids isCutShort } releases { totalCount }';
    expect(await day.read(day.lineId, LIST_LEFT)).toEqual({
      alerts: [],
      currentRelease: { skids: 4, loadedSkids: 4, isCutShort: true },
      releases: { totalCount: 2 },
    });
    expect(await day.read(day.run.id, 'countedSkids')).toEqual({ countedSkids: 4 });
    const { lineTotals } = await day.read(day.plantId, 'lineTotals(period: MONTH) { skids plannedSkids }');
    expect(lineTotals).toEqual([{ skids: 4, plannedSkids: 4 }]);

    const addOrderIds = [await day.addOrder('Next', [item('Sill', RED, 6)])];
    const next = await day.plan({ when: 'AFTER_CURRENT', addOrderIds });
    expect(await day.read(next.id, 'lineStart')).toEqual({ lineStart: 4 });
    // A station that was out of touch has gone on with the list all the same.
    await day.load(day.list, 6);
    expect(await day.read(day.list.id, 'state loadedSkids isCutShort')).toEqual({
      state: 'CURRENT',
      loadedSkids: 6,
      isCutShort: false,
    });
  });

  test('goes on behind a current list that was withdrawn before its first skid', async () => {
    const day = await openDay(0, { secondsPerSkid: 3600 });
    await day.call('archiveOrder', { id: day.orderId });
    await day.call('withdrawRelease', { releaseId: day.list.id });
    const { station } = await day.read(
      day.lineId,
      'station { releases { skids secondsBehind lots { start } } }',
    );
    expect(station.releases).toMatchObject([{ skids: 0, lots: [] }]);
    const next = await day.plan({ addOrderIds: [await day.addOrder('Next', [item('Sill', RED, 6)])] });
    expect(await day.release(next)).toMatchObject({ state: 'CURRENT', firstNumber: 1 });
    expect(await day.read(day.lineId, 'position alerts { code }')).toEqual({ position: 0, alerts: [] });
  });

  test('starts its clock now or with the next order, and paints what is overdue', async () => {
    const day = await openDay(2, { secondsPerSkid: 3600 });
    await day.changeOrder(day.orderId, [ROWS[0], { ...ROWS[1], due: '2020-01-01' }]);
    const hoursAway = ({ start }: any) => Math.round((Date.parse(start) - Date.now()) / 3_600_000);
    const now = await day.preview({}, 'start notices { code }');
    expect([hoursAway(now), ...codesOf(now.notices)]).toEqual([0, 'overdue']);
    expect((await day.plan()).result.shortfall).toBe(0);

    const source = { lineId: day.lineId, when: 'AFTER_CURRENT' };
    expect(await day.faults('previewFromLine', { source })).toEqual(['addOrderIds nothingOpen']);
    const startOf = async (start?: string) => {
      const addOrderIds = [await day.addOrder('Next', ROWS, { kind: 'PLAN', laps: 2, start })];
      return day.preview({ ...source, addOrderIds }, 'start');
    };
    expect(hoursAway(await startOf())).toBe(22);
    expect((await startOf('2199-01-01T06:00')).start).toBe('2199-01-01T06:00:00.000Z');
  });

  test('continues a sequence as an open line, and paints a scrapped skid again', async () => {
    const shop = await openShop(await openPlant(), { primerSkids: 0 });
    const rows = [item('Grille', WHITE, 3), item('Sill', BLUE, 3), item('Sill', RED, 3)];
    const list = await shop.release(await shop.solve(await shop.addOrder('Ring', rows, {})));
    await shop.load(list, 2);
    await shop.report('reportScrap', { releaseId: list.id, skid: 1, parts: 6 });
    const run = await shop.plan();
    expect(run.problem).toMatchObject({ kind: 'sequence', line: { topology: 'open' } });
    expect(countSkids(run.result.sequence)).toBe(8);
    expect(await shop.release(run)).toMatchObject({ firstNumber: 3, skids: 8 });
    expect(await shop.alerts()).toEqual([]);
  });

  test('takes the items and rules of a problem that was sent whole', async () => {
    const day = await openDay();
    const problem = { ...day.run.problem, rules: [{ on: 'category', type: 'maxRun', limit: 4 }] };
    const { plantId, lineId } = day;
    await day.load(
      await day.release(await day.solved('startRunFromProblem', { plantId, lineId, problem })),
      2,
    );
    const run = await day.plan();
    expect(run).toMatchObject({ itemOrderIds: [null, null], problem: { rules: problem.rules } });
    await day.release(run);
    expect((await day.preview({}, 'problem')).problem.rules).toEqual(problem.rules);
    expect((await day.openDemand())[0]).toMatchObject({ order: null, ordered: 36, scrapped: 0 });
  });
});

describe('the release check', () => {
  test('refuses a run that a new rule, smaller skids or lost fixtures have overtaken', async () => {
    const day = await openDay();
    expect(await day.check(day.run)).toEqual({
      when: 'NOW',
      needsAcceptance: false,
      refusals: [],
      warnings: [],
    });
    await day.addRule({ name: 'New', on: 'colour', type: 'notFollowedBy', from: [WHITE], to: [BLUE] });
    await day.changeLine({ partsPerSkid: 2 });
    await day.report('reportFixtures', { lineId: day.lineId, category: 'Grille', out: 40 });
    const { refusals } = await day.check(day.run);
    expect(codesOf(refusals)).toEqual(['breaksGeometry', 'breaksStock', 'breaksRule']);
    expect(refusals[1]).toMatchObject({ skid: 4, message: expect.stringContaining('the stock is 20') });
    const chinese = await callsOf(day.client, { 'accept-language': 'zh' }).attempt('releaseRun', {
      runId: day.run.id,
      acceptWarnings: true,
    });
    expect(chinese.faults[1].message).toMatch(/^第 4 个滑橇超出现有支架库存/);
  });

  test('refuses a replan that the station has passed, and lets one through that it has not', async () => {
    const day = await openDay(2);
    await day.changeOrder(day.orderId, [ROWS[0], item('Sill', RED, 36)]);
    const args = { parentId: day.run.id, loadedSkids: 2, source: { orderId: day.orderId } };
    const replan = await day.solved('replanRun', args);
    await day.load(day.list, 4);
    expect((await day.check(replan)).refusals).toEqual([]);
    await day.load(day.list, 20);
    expect(codesOf((await day.check(replan)).refusals)).toEqual(['rewritesLoaded']);
  });

  test('asks before white goes behind blue that was reported, and only warns where nobody reports', async () => {
    for (const loaded of [0, 24]) {
      const day = await openDay(loaded);
      const next = await day.solve(await day.addOrder('Next', [item('Grille', WHITE, 6)]));
      const { warnings, needsAcceptance } = await day.check(next);
      expect(warnings).toContainEqual({
        code: 'badJoin',
        skid: expect.any(Number),
        message: expect.stringContaining('Polar white follows Sapphire blue'),
      });
      expect(needsAcceptance).toBe(loaded > 0);
      if (loaded)
        expect(await day.faults('releaseRun', { runId: next.id })).toContain('acceptWarnings badJoin');
      await day.release(next, loaded ? { acceptWarnings: true } : {});
    }
  });

  test('says what a release takes off the line, and that its order has changed', async () => {
    const day = await openDay(2);
    const tomorrow = await day.addOrder('Tomorrow', [item('Sill', RED, 12)]);
    await day.release(await day.plan({ when: 'AFTER_CURRENT', addOrderIds: [tomorrow] }));
    const orderId = await day.addOrder('Other', [item('Sill', WHITE, 6)]);
    const other = await day.solve(orderId);
    await day.changeOrder(orderId, [item('Sill', WHITE, 7)]);
    const { warnings } = await day.check(other);
    expect(codesOf(warnings)).toEqual(['orderChanged', 'cutsListShort', 'withdrawsQueued']);
    expect(warnings[1].skid).toBe(3);
  });

  test('asks before tomorrow paints scrap again that a replan has since taken', async () => {
    const day = await openDay(8);
    await day.report('reportScrap', { releaseId: day.list.id, skid: 7, parts: 4 });
    const addOrderIds = [await day.addOrder('Tomorrow', [item('Grille', BLUE, 12)])];
    const tomorrow = await day.plan({ when: 'AFTER_CURRENT', addOrderIds });
    await day.release(await day.plan());
    expect(await day.faults('releaseRun', { runId: tomorrow.id })).toContain('acceptWarnings moreThanOpen');
  });

  test('warns of a sequence that is longer than the ring, and has no primer or fixtures', async () => {
    const shop = await openShop(await openPlant(), { skidsPerLap: 303 });
    const run = await shop.solve(
      await shop.addOrder('Demand', [item('Sill', RED, 2000), item('Sill', BLUE, 274)], {}),
    );
    const { warnings } = await shop.check(run);
    expect(codesOf(warnings)).toEqual(['longerThanRing', 'noPrimerInSequence', 'noFixturesInSequence']);
    expect(warnings[0].message).toContain('2,274 skids, and the line holds 303');
    await shop.release(run);
  });
});
