import { describe, expect, it } from 'vitest';
import { followRun } from '../../apps/api/src/features/runs/run-progress.ts';
import { notify } from '../../apps/api/src/platform/events/notify.ts';
import { parsePublicId } from '../../apps/api/src/platform/ids.ts';
import { arrangedRun, blocksOf, item, SMALL_PROBLEM as problem, useWorkbench } from './workbench.ts';

// No worker here: runs stay queued, and finished ones are arranged by hand.
const openPlant = useWorkbench();

describe('starting a run', () => {
  it('freezes its input, and works out what the order as entered costs', async () => {
    const { call, read, plantId } = await openPlant();
    const input = { name: 'O', items: [item('Sill', 'Red'), item('Sill', 'Blue'), item('Grille', 'Red', 2)] };
    const order = await call('createOrder', { plantId, input });
    const run = await call('startRun', {
      source: { orderId: order.id },
      settings: { seed: 7, threads: null },
    });
    await call('updateOrder', { id: order.id, baseVersion: 1, input: { name: 'P', items: [] } });
    await call('archiveOrder', { id: order.id });
    expect(
      await read(
        run.id,
        'number name state skids enteredCost settings problem orderVersion order { version }',
      ),
    ).toMatchObject({
      ...{
        number: 1,
        name: 'O',
        state: 'QUEUED',
        skids: 4,
        enteredCost: 2,
        orderVersion: 1,
        order: { version: 2 },
      },
      settings: { algorithm: 'memetic', seed: 7, threads: 1 },
      problem: { items: [{ skids: 1 }, { skids: 1 }, { skids: 2 }] },
    });
  });

  it('refuses bad problems and settings before anything is queued', async () => {
    const { faults, read, plantId } = await openPlant();
    const refused = (args: object) => faults('startRunFromProblem', { plantId, problem, ...args });
    expect(await refused({ problem: { ...problem, colour: 'Red' } })).toEqual(['colour unknownKey']);
    expect(await refused({ problem: 'sequence' })).toEqual([' wrongType']);
    expect(await refused({ settings: { population: 1 } })).toEqual(['settings.population tooSmall']);
    expect(await refused({ idempotencyKey: '' })).toEqual(['idempotencyKey tooSmall']);
    expect(await faults('startStudyFromProblem', { plantId, problem, settings: { seeds: 0 } })).toEqual([
      'settings.seeds tooSmall',
    ]);
    expect(await read(plantId, 'runs { totalCount }')).toEqual({ runs: { totalCount: 0 } });
  });

  it('makes one run of simultaneous requests with one key, and numbers the others without gaps', async () => {
    const { call, faults, plantId } = await openPlant();
    const start = (idempotencyKey: string) =>
      call('startRunFromProblem', { plantId, problem, idempotencyKey }, 'number');
    const runs = await Promise.all([...'aaaabbcd'].map(start));
    expect(new Set(runs.slice(0, 4).map(({ number }) => number)).size).toBe(1);
    expect([...new Set(runs.map(({ number }) => number))].sort()).toEqual([1, 2, 3, 4]);

    const reordered = Object.fromEntries(Object.entries(problem).reverse());
    expect(
      await call('startRunFromProblem', { plantId, problem: reordered, idempotencyKey: 'a' }, 'number'),
    ).toEqual(runs[0]);
    expect(
      await faults('startRunFromProblem', { plantId, problem, settings: { seed: 2 }, idempotencyKey: 'a' }),
    ).toEqual(['idempotencyKey idempotencyKeyReused']);
    const other = await openPlant();
    await other.call('startRunFromProblem', { plantId: other.plantId, problem, idempotencyKey: 'a' });
  });

  it('answers a repeated request even when its order has since been archived', async () => {
    const { call, plantId } = await openPlant();
    const order = await call('createOrder', { plantId, input: { name: 'O', items: [item('Sill', 'Red')] } });
    const args = { source: { orderId: order.id }, idempotencyKey: 'k' };
    const run = await call('startRun', args);
    await call('archiveOrder', { id: order.id });
    expect(await call('startRun', args)).toEqual(run);
  });

  it("runs again with the parent's settings or with others", async () => {
    const { call, faults, plantId } = await openPlant();
    const { id: parentId } = await call('startRunFromProblem', { plantId, problem, settings: { seed: 5 } });
    const selection = 'derivation parent { id } settings';
    expect(await call('rerun', { parentId }, selection)).toMatchObject({
      derivation: 'RERUN',
      parent: { id: parentId },
      settings: { seed: 5 },
    });
    expect(
      (await call('rerun', { parentId, settings: { algorithm: 'PAPER' } }, selection)).settings,
    ).toMatchObject({ algorithm: 'paper', seed: 1 });
    expect(await faults('rerun', { parentId, fromBest: true })).toEqual(['fromBest runNotFinished']);
  });
});

describe('following a run', () => {
  it('gives a slow reader the latest state, and none of those that it missed', async () => {
    const { call, installation, plantId } = await openPlant();
    const id = parsePublicId((await call('startRunFromProblem', { plantId, problem })).id).id;
    const stream = followRun(installation.services, id, new AbortController().signal);
    expect((await stream.next()).value).toMatchObject({ state: 'QUEUED' });
    const write = async (data: object) => {
      await installation.db.run.update({ where: { id }, data });
      await notify(installation.db, 'run', id);
    };
    for (const generation of [1, 2, 3]) await write({ state: 'RUNNING', progress: { generation } });
    expect((await stream.next()).value).toMatchObject({ state: 'RUNNING', generation: 3 });
    await write({ state: 'FAILED' });
    expect((await stream.next()).value).toMatchObject({ state: 'FAILED' });
    expect((await stream.next()).done).toBe(true);
  });
});

describe('adjusting by hand', () => {
  it("takes its figures from the server's evaluator", async () => {
    const bench = await openPlant();
    const run = await arrangedRun(bench);
    expect(
      await bench.read(run.id, 'kind state status cost colourChangesSaved releasable result'),
    ).toMatchObject({
      ...{
        kind: 'MANUAL',
        state: 'COMPLETED',
        status: 'FEASIBLE',
        cost: 3,
        colourChangesSaved: 1,
        releasable: true,
      },
      result: { algorithm: 'manual', sequence: blocksOf(0, 2, 3, 1) },
    });
  });

  it('saves a sequence that breaks a rule as such, and refuses one of other skids', async () => {
    const bench = await openPlant();
    const { id } = await arrangedRun(bench, [0, 1, 2, 3]);
    const run = await bench.read(id, 'status cost releasable result');
    expect(run).toMatchObject({ status: 'UNKNOWN', cost: null, releasable: false });
    expect(run.result.closest.violations).toMatchObject([{ rule: 0, position: 2 }]);
    const refused = (sequence: unknown) => bench.faults('saveAdjustedRun', { parentId: id, sequence });
    expect(await refused(blocksOf(0, 2, 3))).toEqual(['sequence wrongQuantity']);
    expect(await refused([{ ...blocksOf(0)[0], item: 9 }])).toEqual(['sequence unknownBlock']);
    expect(await refused([{ ...blocksOf(0)[0], skids: 0 }])).toEqual(['sequence[0].skids tooSmall']);
  });
});

describe('releases', () => {
  it('makes one run current and keeps the earlier ones', async () => {
    const bench = await openPlant();
    const { call, read, plantId } = bench;
    const { id: lineId } = await call('createLine', { plantId, input: { name: 'A' } });
    const [early, late] = [await arrangedRun(bench), await arrangedRun(bench, [2, 0, 3, 1], { lineId })];
    await call('releaseRun', { runId: early.id, lineId });
    const clicks = await Promise.all([1, 2].map(() => call('releaseRun', { runId: late.id, note: 'Rush' })));
    expect(clicks[0]).toEqual(clicks[1]);
    expect(
      await read(
        lineId,
        'currentRelease { note author { name } } releases { nodes { isCurrent run { id line { id } } } }',
      ),
    ).toEqual({
      currentRelease: { note: 'Rush', author: { name: 'Admin' } },
      releases: {
        nodes: [
          { isCurrent: true, run: { id: late.id, line: { id: lineId } } },
          { isCurrent: false, run: { id: early.id, line: { id: lineId } } },
        ],
      },
    });
  });

  it('refuses a run that is unfinished, breaks a rule, or is not for the line', async () => {
    const bench = await openPlant();
    const { call, faults, plantId } = bench;
    const [a, b] = await Promise.all(
      ['A', 'B'].map((name) => call('createLine', { plantId, input: { name } })),
    );
    const refused = (run: { id: string }, lineId?: string) => faults('releaseRun', { runId: run.id, lineId });
    expect(await refused(await call('startRunFromProblem', { plantId, problem }), a.id)).toEqual([
      'runId runNotFinished',
    ]);
    expect(await refused(await arrangedRun(bench, [0, 1, 2, 3]), a.id)).toEqual(['runId noValidSequence']);
    expect(await refused(await arrangedRun(bench))).toEqual(['lineId lineNeeded']);
    expect(await refused(await arrangedRun(bench, undefined, { lineId: a.id }), b.id)).toEqual([
      'lineId otherLine',
    ]);
  });

  it("shows colleagues' runs and releases as they happen, each once", async () => {
    const bench = await openPlant();
    const { call, installation, plant, plantId } = bench;
    const earlier = await arrangedRun(bench);
    const { id: lineId } = await call('createLine', { plantId, input: { name: 'A' } });
    const viewer = await installation.addMember(plant, 'VIEWER');
    const stream = viewer.subscribe(
      'subscription ($plantId: ID!) { plantActivity(plantId: $plantId) { kind run { id state } release { line { name } } } }',
      { plantId },
    );
    const next = async () => (await stream.next()).value.data.plantActivity;
    expect(await next()).toEqual({ kind: 'CONNECTED', run: null, release: null });
    const { id } = await call('startRunFromProblem', { plantId, problem });
    expect(await next()).toMatchObject({ kind: 'RUN_QUEUED', run: { id, state: 'QUEUED' } });
    await call('cancelRun', { id });
    expect(await next()).toMatchObject({ kind: 'RUN_ENDED', run: { id, state: 'CANCELLED' } });
    await call('releaseRun', { runId: earlier.id, lineId });
    expect(await next()).toMatchObject({
      kind: 'RUN_RELEASED',
      run: { id: earlier.id },
      release: { line: { name: 'A' } },
    });
    await stream.return?.();
  });
});
