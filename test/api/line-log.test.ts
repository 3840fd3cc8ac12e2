import { describe, expect, it } from 'vitest';
import { idOf, openLine, planOf } from './line-bench.ts';
import { arrangedRun, blocksOf, cancelAndWait, useWorkbench } from './workbench.ts';

const openPlant = useWorkbench({ env: { PAINTLOOP_REQUESTS_PER_MINUTE: '100000' } });

async function setUp() {
  const bench = await openPlant();
  return { ...bench, bench, ...(await openLine(bench)) };
}

const codeOf = (answer: any) => answer.faults?.map(({ path, code }: any) => `${path} ${code}`).join();

describe('a line that reports', () => {
  it('takes reportLoaded as the format writes it, and never moves back', async () => {
    const { installation, plant, run, release, log } = await setUp();
    const { id } = await release(await run('r'.repeat(80)));
    const key = await installation.addKey(plant, 'write');
    const mutation =
      'mutation ($release: ID!) { reportLoaded(releaseId: $release, loadedSkids: 60) { __typename ... on Release { loadedSkids } } }';
    for (const text of [mutation, mutation, mutation.replace('60', '20')]) {
      expect(await key.query(text, { release: id })).toEqual({
        reportLoaded: { __typename: 'Release', loadedSkids: 60 },
      });
    }
    expect((await log()).map(({ kind }) => kind)).toEqual(['RELEASED', 'TOOK_OVER', 'LOADED']);
  });

  it('refuses a replan that comes too late, and goes on with one that has kept the hung skids', async () => {
    const { attempt, run, release, load, state, totals } = await setUp();
    const first = await run('rrrrbbbb');
    const { id } = await release(first);
    await load(id, 5);
    const late = await attempt('releaseRun', { runId: await run('rrrbbbbr', { replans: first, frozen: 3 }) });
    expect(codeOf(late)).toBe('runId rewritesLoaded');
    expect(late.message).toMatch(
      /loaded up to skid 5, and run \d+ differs from skid 4 on. Plan from the line/,
    );
    expect(await state(id)).toMatchObject({ state: 'CURRENT', loadedSkids: 5 });

    const kept = await release(await run('rrrrbBBB', { replans: first, frozen: 3 }));
    expect(kept).toMatchObject({ state: 'CURRENT', loadedSkids: 5 });
    // Nothing is presumed once there are reports, even before the replan has had one of its own.
    const again = await release(await run('rrrrbBBR', { replans: first, frozen: 7 }));
    expect(again.loadedSkids).toBe(5);
    await load(again.id, 8);
    const whole = { skids: 8, colourChanges: 2, fixtureChanges: 3, goodParts: 16 };
    expect([await totals('done'), await totals('planned')]).toMatchObject([whole, whole]);
  });

  it('counts a late report on a replaced list once, and returns to that list if it was hung', async () => {
    const { run, release, load, report, state, totals, installation } = await setUp();
    const first = await run('rrrrbbbb');
    const old = await release(first);
    await load(old.id, 2);
    const replan = await release(
      await run('rrBBBB', { replans: first, columns: { lineStart: 2, lineSkids: 6 } }),
    );
    expect(replan).toMatchObject({ firstNumber: 3, skids: 6, loadedSkids: 0 });
    expect(await load(old.id, 4)).toMatchObject({ state: 'ENDED', loadedSkids: 4 });
    expect(await load(replan.id, 2)).toMatchObject({ state: 'CURRENT', loadedSkids: 2 });
    await report('reportScrap', { releaseId: old.id, skid: 3, parts: 1 });

    expect(await load(old.id, 6)).toMatchObject({ state: 'CURRENT', loadedSkids: 6 });
    expect(await state(replan.id)).toMatchObject({ state: 'WITHDRAWN' });
    const { overtakenAt } = await installation.db.release.findUniqueOrThrow({
      where: { id: idOf(replan.id) },
    });
    expect(overtakenAt).not.toBeNull();
    expect(await totals('done')).toMatchObject({ skids: 6, goodParts: 11, fixtureChanges: 0 });
    expect(await totals('planned')).toMatchObject({ skids: 8, fixtureChanges: 0 });
    expect(codeOf(await report('reportLoaded', { releaseId: replan.id, loadedSkids: 3 }))).toBe(
      'releaseId releaseWithdrawn',
    );

    const other = await release(await run('RRRR'));
    await load(other.id, 1);
    expect(codeOf(await report('reportLoaded', { releaseId: old.id, loadedSkids: 7 }))).toBe(
      'loadedSkids contradictsLine',
    );
  });

  it('queues the next shift, which takes over, and gives way again to an undo', async () => {
    const { call, faults, read, lineId, run, release, load, report, totals } = await setUp();
    const first = await run('rrbb');
    const today = await release(first);
    await load(today.id, 1);
    const dropped = await release(await run('bbbb', { follows: first }));
    const next = await run('RRrr', { follows: first });
    const tomorrow = await release(next);
    expect(await release(next)).toEqual({ ...tomorrow, state: 'QUEUED', startsAt: 4, firstNumber: 1 });
    expect(await read(dropped.id, 'state')).toEqual({ state: 'WITHDRAWN' });
    expect(await load(tomorrow.id, 0)).toMatchObject({ state: 'QUEUED' });
    const lists = () => read(lineId, 'position currentRelease { id } queuedRelease { id }');

    await load(today.id, 4);
    await load(tomorrow.id, 1);
    expect(await lists()).toEqual({ position: 5, currentRelease: { id: tomorrow.id }, queuedRelease: null });
    expect(await totals('done')).toMatchObject({ colourChanges: 2, fixtureChanges: 1 });
    expect(await faults('withdrawRelease', { releaseId: tomorrow.id })).toEqual(['releaseId notQueued']);

    await report('undoLoaded', { releaseId: today.id, loadedSkids: 3 });
    expect(await lists()).toEqual({
      position: 3,
      currentRelease: { id: today.id },
      queuedRelease: { id: tomorrow.id },
    });
    for (const _ of [1, 2]) await call('withdrawRelease', { releaseId: tomorrow.id });
    expect(await totals('done')).toMatchObject({ skids: 3, colourChanges: 1, fixtureChanges: 0 });
    expect(await totals('planned')).toMatchObject({ skids: 4, colourChanges: 1, fixtureChanges: 0 });
  });

  it('judges parts that are due at a time by when they were really loaded', async () => {
    const { run, release, load, report, totals } = await setUp();
    const start = Date.now() - 3_600_000;
    const minute = (minutes: number) => new Date(start + minutes * 60_000).toISOString();
    // A lap takes four minutes, so the first six skids come off in time.
    const line = { clock: { start: minute(0), secondsPerSkid: 60, stops: [] } };
    const { id } = await release(await run('rrrrrrrr', { line, terms: { due: minute(9), lateCost: 1 } }));
    expect(await totals('planned')).toMatchObject({ dueParts: 16, onTimeParts: 12 });
    await load(id, 2, { occurredAt: minute(1) });
    // Two skids behind.
    await load(id, 8, { occurredAt: minute(9) });
    expect(await totals('done')).toMatchObject({ dueParts: 16, onTimeParts: 8 });
    await report('undoLoaded', { releaseId: id, loadedSkids: 3 });
    await load(id, 8, { occurredAt: minute(7) });
    await report('reportScrap', { releaseId: id, skid: 0, parts: 1 });
    await report('reportScrap', { releaseId: id, skid: 7, parts: 1 });
    expect(await totals('done')).toMatchObject({ dueParts: 14, onTimeParts: 11 });
  });

  it("keeps an order open until its parts are good, and reopens yesterday's for late scrap", async () => {
    const { run, release, load, report, order, open, lineId } = await setUp();
    const paint = async (letters: string, orderId: string, skids = 4) => {
      const { id } = await release(await run(letters, { columns: { orderId } }));
      await load(id, skids);
      return id;
    };
    const [monday, tuesday, rush] = [await order('rrbb'), await order('RRRR'), await order('BBBB')];
    const releaseId = await paint('rrbb', monday);
    await paint('RRRR', tuesday, 1);
    await paint('BBBB', rush);
    expect(await open()).toEqual([[tuesday, 2]]);
    const scrap = await report('reportScrap', { releaseId, skid: 2, parts: 1 });
    expect(await open()).toEqual([
      [monday, 7],
      [tuesday, 2],
    ]);
    await report('undoReport', { lineId, eventId: scrap.id });
    // The whole of a finished order again is a fresh pass.
    await paint('BBBB', rush, 1);
    expect(await open()).toEqual([
      [tuesday, 2],
      [rush, 2],
    ]);
  });
});

describe('a run that was planned from the line', () => {
  it("hands its place on to a rerun and a replan, with each item's order, but not to the next shift", async () => {
    const { call, installation, run, order } = await setUp();
    const [a, b] = [await order('rb'), await order('RB')];
    const place = { lineStart: 7, lineSkids: 3, itemOrders: [a, a, b, b] };
    const parentId = await run('rbRB', { columns: place });
    const placeOf = async (mutation: string, args = {}) =>
      installation.db.run.findUniqueOrThrow({
        where: { id: idOf((await call(mutation, { parentId, ...args })).id) },
      });
    expect(await placeOf('rerun')).toMatchObject({ ...place, originId: idOf(parentId) });
    const { problem } = planOf('rbRB');
    const items = [{ category: 'Roof', colour: 'Red', parts: 1 }, ...problem.items.toReversed()];
    expect(await placeOf('replanRun', { loadedSkids: 1, problem: { ...problem, items } })).toMatchObject({
      lineStart: 7,
      itemOrders: [null, b, b, a, a],
    });
    expect(await placeOf('startNextShift')).toMatchObject({
      lineStart: null,
      itemOrders: null,
      originId: null,
    });
  });
});

describe('a line that nobody reports from', () => {
  it('counts a sequence that was replanned twice once, through the mutations of old', async () => {
    const { bench, call, lineId, release, log, totals } = await setUp();
    async function replan(parentId: string, loadedSkids: number, order: number[]) {
      const { id } = await call('replanRun', { parentId, loadedSkids });
      await cancelAndWait(bench, id);
      return (await call('saveAdjustedRun', { parentId: id, sequence: blocksOf(...order) })).id;
    }
    const first = await arrangedRun(bench, [0, 2, 3, 1], { lineId });
    await release(first.id);
    const second = await replan(first.id, 2, [0, 2, 3, 1]);
    expect(await release(second)).toMatchObject({ loadedSkids: 2, startsAt: 0 });
    expect(await release(await replan(second, 5, [0, 2, 3, 1]))).toMatchObject({
      loadedSkids: 5,
      startsAt: 0,
    });
    expect([await totals('done'), await totals('planned')]).toMatchObject([{ skids: 5 }, { skids: 7 }]);

    // Going back to the first run takes back what was only presumed.
    expect(await release(first.id)).toMatchObject({ state: 'CURRENT', loadedSkids: 0, startsAt: 0 });
    expect(await release((await arrangedRun(bench, [2, 0, 3, 1], { lineId })).id)).toMatchObject({
      startsAt: 7,
    });
    expect(await totals('done')).toMatchObject({ skids: 7, colourChanges: 2, goodParts: 14 });
    expect(await totals('planned')).toMatchObject({ skids: 14, colourChanges: 5 });
    expect((await log()).filter(({ done, presumed }) => done.skids !== 0 && !presumed)).toEqual([]);
  });
});

describe('reports', () => {
  it('count once however often and however simultaneously they are sent', async () => {
    const { run, release, report, log, totals, lineId, read } = await setUp();
    const { id: releaseId } = await release(await run('rrrrbbbb'));
    const thrice = (name: string, args: object) =>
      Promise.all([1, 2, 3].map(() => report(name, { idempotencyKey: name, ...args })));
    await Promise.all(
      [3, 6, 1, 5, 6].map((loadedSkids) => report('reportLoaded', { releaseId, loadedSkids })),
    );
    await thrice('reportLoaded', { releaseId, loadedSkids: 6 });
    await thrice('undoLoaded', { releaseId, loadedSkids: 4 });
    // Neither retry may repeat itself on a line that has moved since.
    await thrice('reportLoaded', { releaseId, loadedSkids: 6 });
    await report('reportLoaded', { releaseId, loadedSkids: 5 });
    await thrice('undoLoaded', { releaseId, loadedSkids: 4 });
    for (const [name, args] of Object.entries({
      reportScrap: { releaseId, skid: 0, parts: 1 },
      reportMissing: { releaseId, skid: 1, parts: 2 },
      reportFixtures: { lineId, category: 'sill', out: 3 },
      undoReport: { lineId, reportKey: 'reportMissing' },
    })) {
      const [answer, ...retries] = await thrice(name, args);
      expect([answer.__typename, ...retries]).toEqual(['LineEvent', answer, answer]);
    }
    await report('undoReport', { lineId, reportKey: 'reportMissing' });
    const racing = await Promise.all(
      [1, 2, 3].map(() => report('reportScrap', { releaseId, skid: 2, parts: 2 })),
    );
    expect(racing.map(codeOf).sort()).toEqual(['parts moreThanOnSkid', 'parts moreThanOnSkid', undefined]);

    expect(await totals('done')).toMatchObject({ skids: 5, goodParts: 7, scrappedParts: 3, missingParts: 0 });
    expect(await read(lineId, 'fixturesOut { category fixtures }')).toEqual({
      fixturesOut: [{ category: 'Sill', fixtures: 3 }],
    });
    const numbers = (await log()).map(({ number }) => number);
    expect(numbers).toEqual(numbers.map((_, index) => index + 1));
    expect(
      codeOf(await report('reportScrap', { idempotencyKey: 'reportScrap', releaseId, skid: 0, parts: 2 })),
    ).toBe('idempotencyKey idempotencyKeyReused');
  });

  it('let either a confirm or the replan that it contradicts win, never both', async () => {
    const { attempt, run, release, report, state } = await setUp();
    const first = await run('rrrrbbbb');
    const { id: releaseId } = await release(first);
    await report('reportLoaded', { releaseId, loadedSkids: 2 });
    const runId = await run('rrbbbbrr', { replans: first, frozen: 2 });
    const [replan] = await Promise.all([
      attempt('releaseRun', { runId, acceptWarnings: true }),
      report('reportLoaded', { releaseId, loadedSkids: 3 }),
    ]);
    expect(await state(releaseId)).toMatchObject({ state: 'CURRENT', loadedSkids: 3 });
    expect(codeOf(replan) ?? (await state(replan.id)).state).toMatch(/rewritesLoaded|WITHDRAWN/);
  });

  it('are refused with their cause, and then leave nothing in the log', async () => {
    const { run, release, load, report, log, lineId } = await setUp();
    const { id: releaseId } = await release(await run('r.bb'));
    await load(releaseId, 3, { idempotencyKey: 'loaded' });
    await report('reportMissing', { releaseId, skid: 2, parts: 1 });
    const before = await log();
    const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString();
    const refusals: [string, object, RegExp][] = [
      ['reportLoaded', { releaseId, loadedSkids: 5 }, /loadedSkids loadedOutOfRange/],
      ['reportLoaded', { releaseId, loadedSkids: -1 }, /loadedSkids loadedOutOfRange/],
      ['reportLoaded', { releaseId, loadedSkids: 4, occurredAt: inDays(0.1) }, /occurredAt inFuture/],
      ['reportLoaded', { releaseId, loadedSkids: 4, occurredAt: inDays(-400) }, /occurredAt tooLongAgo/],
      ['reportLoaded', { releaseId, loadedSkids: 4, idempotencyKey: 'k'.repeat(201) }, /^idempotencyKey /],
      ['undoLoaded', { releaseId, loadedSkids: 2 }, /loadedSkids skidHasReports/],
      ['reportScrap', { releaseId, skid: 3, parts: 1 }, /skid skidNotLoaded/],
      ['reportScrap', { releaseId, skid: 2 ** 31 - 1, parts: 1 }, /skid skidNotLoaded/],
      ['reportScrap', { releaseId, skid: -1, parts: 1 }, /^skid /],
      ['reportScrap', { releaseId, skid: 1, parts: 1 }, /parts moreThanOnSkid/],
      ['reportScrap', { releaseId, skid: 2, parts: 2 }, /parts moreThanOnSkid/],
      ['reportScrap', { releaseId, skid: 0, parts: 0 }, /^parts /],
      ['reportScrap', { releaseId, skid: 0, parts: 1, note: 'n'.repeat(201) }, /^note /],
      ['reportFixtures', { lineId, category: 'Sil', out: 1 }, /category unknownCategory/],
      ['reportFixtures', { lineId, category: 'Sill', out: 1, back: 1 }, /out outOrBack/],
      ['reportFixtures', { lineId, category: 'Sill', back: 1 }, /back moreThanOut/],
      ['undoReport', { lineId }, /eventId eventOrKey/],
      ['undoReport', { lineId, reportKey: 'loaded' }, /reportKey noSuchReport/],
    ];
    for (const [name, args, code] of refusals) expect(codeOf(await report(name, args))).toMatch(code);
    expect(await log()).toEqual(before);
  });

  it("lower the fixture stock of the line's runs while fixtures are out, through a renaming", async () => {
    const { call, plantId, lineId, report, order } = await setUp();
    const { id } = await call('createCategory', { plantId, input: { name: 'Sills', fixtureStock: 8 } });
    await report('reportFixtures', { lineId, category: 'Sills', out: 5 });
    await call('updateCategory', { id, input: { name: 'Sill', aliases: ['Sills'], fixtureStock: 8 } });
    await report('reportFixtures', { lineId, category: 'Sill', back: 2 });
    expect(codeOf(await report('reportFixtures', { lineId, category: 'Sill', out: 6 }))).toBe(
      'out moreThanStock',
    );
    const source = { orderId: `Order_${await order('rb')}`, lineId };
    expect((await call('startRun', { source }, 'problem')).problem.fixtures).toEqual([
      { category: 'Sill', stock: 5 },
    ]);
  });

  it("reach the line's followers, the plant's, and whoever polls from a cursor", async () => {
    const { client, read, plantId, lineId, run, release, load } = await setUp();
    const { id } = await release(await run('rrbb'));
    const { endCursor } = (await read(lineId, 'log { pageInfo { endCursor } }')).log.pageInfo;
    const streams = [
      `lineChanged(lineId: "${lineId}") { position currentRelease { loadedSkids } }`,
      `plantActivity(plantId: "${plantId}") { kind line { position } }`,
    ].map((field) => client.subscribe(`subscription { event: ${field} }`));
    const next = () => Promise.all(streams.map(async (stream) => (await stream.next()).value.data.event));
    expect(await next()).toMatchObject([{ position: 0 }, { kind: 'CONNECTED' }]);
    for (const position of [1, 3]) {
      await load(id, position);
      expect(await next()).toEqual([
        { position, currentRelease: { loadedSkids: position } },
        { kind: 'LINE_CHANGED', line: { position } },
      ]);
    }
    await Promise.all(streams.map((stream) => stream.return?.()));
    expect((await read(lineId, `log(after: "${endCursor}") { nodes { loadedSkids } }`)).log.nodes).toEqual([
      { loadedSkids: 1 },
      { loadedSkids: 3 },
    ]);
  });
});
