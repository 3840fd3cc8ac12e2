import { setTimeout } from 'node:timers/promises';
import { checkResult } from '@paintloop/model';
import { beforeAll, expect, test } from 'vitest';
import { ENDLESS, example, type Server } from '../support/deployment.ts';
import { lastOf, nextWhere, RunClient } from '../support/run-client.ts';
import { useDeployment } from './fixture.ts';

const site = useDeployment();
let other: Server;

/** One slot, so that one endless run makes every later solve wait. */
beforeAll(async () => {
  [other] = await Promise.all([
    site.deployment.server(),
    site.deployment.worker({ PAINTLOOP_SOLVE_SLOTS: '1' }),
  ]);
});

async function takeTheSlot() {
  const id = await site.startEndless();
  await site.rowWithBest(id);
  return id;
}

test('a run is started on one server, solved by a worker and watched on another server', async () => {
  const blocker = await takeTheSlot();
  const id = await site.api.client.start(example('paper-293'));
  const events = other.client.follow(id);
  expect((await events.next()).value).toMatchObject({ state: 'QUEUED' });
  await site.api.client.cancel(blocker);
  expect(await lastOf(events)).toMatchObject({ state: 'COMPLETED', cost: 10 });
  const run = await site.deployment.row(id);
  expect(run).toMatchObject({ status: 'OPTIMAL', colourChanges: 10, lowerBound: 10, attempt: 1 });
  expect(run.history.at(-1)).toMatchObject({ cost: 10, lowerBound: 10 });
});

test('a cancel through another server ends a queued run at once, and a running one with its best', async () => {
  const running = await takeTheSlot();
  const queued = await site.startEndless();
  await other.client.cancel(queued);
  const neverRan = await site.deployment.row(queued);
  expect(neverRan).toMatchObject({
    state: 'CANCELLED',
    attempt: 0,
    result: null,
    finishedAt: expect.any(Date),
  });

  const events = site.api.client.follow(running);
  const seen = await nextWhere(events, ({ cost }) => cost !== null);
  await other.client.cancel(running);
  expect((await lastOf(events)).state).toBe('CANCELLED');
  const run = await site.deployment.row(running);
  expect(run.result.stoppedBy).toBe('cancel');
  expect(run.cost).toBeLessThanOrEqual(seen.cost!);
  expect(checkResult(run.problem, run.result)).toEqual([]);
  expect(await site.deployment.row(queued)).toEqual(neverRan);
});

test('a cancel that comes just as a run ends leaves one final state, which never changes', async () => {
  const endings = new Map<string, any>();
  for (let delayMs = 0; delayMs < 60; delayMs += 5) {
    const id = await site.api.client.start(example('paper-64'), { ...ENDLESS, timeLimitSeconds: 0.03 });
    const ending = site.api.client.ending(id);
    await setTimeout(delayMs);
    await other.client.cancel(id);
    const { state } = await ending;
    const run = await site.deployment.row(id);
    expect(run.state).toBe(state);
    expect(['COMPLETED', 'CANCELLED']).toContain(state);
    if (run.attempt > 0) expect(run.result.stoppedBy).toBe(state === 'CANCELLED' ? 'cancel' : 'timeLimit');
    endings.set(id, run);
  }
  for (const [id, run] of endings) {
    await other.client.cancel(id);
    expect(await site.deployment.row(id)).toEqual(run);
  }
});

test('a start that is retried with its key, on either server and at the same moment, is one run', async () => {
  const before = await site.deployment.db.run.count();
  const start = ({ client }: Server) => client.start(example('paper-64'), {}, 'night-shift');
  const ids = await Promise.all([site.api, other, site.api, other].map(start));
  await other.client.ending(ids[0]);
  expect(new Set([...ids, await start(other)]).size).toBe(1);
  expect(await site.deployment.db.run.count()).toBe(before + 1);
});

test('plants take turns, however long the queue of one is', async () => {
  const north = site.api.client;
  const south = new RunClient(site.api.url, await site.deployment.addPlant('South'));
  const blocker = await takeTheSlot();
  const ids: Record<string, string> = {};
  for (const name of ['N1', 'N2', 'N3', 'N4', 'S1', 'S2']) {
    ids[name] = await (name.startsWith('N') ? north : south).start(example('paper-64'));
  }
  await north.cancel(blocker);
  const runs = await Promise.all(
    Object.entries(ids).map(async ([name, id]) => ({
      ...(await site.rowOnce(id, { state: 'COMPLETED' })),
      name,
    })),
  );
  expect(runs.sort((a, b) => a.startedAt - b.startedAt).map(({ name }) => name)).toEqual([
    'S1',
    'N1',
    'S2',
    'N2',
    'N3',
    'N4',
  ]);
});

test('a quick solve does not wait behind long studies, and a cancelled study keeps its trials', async () => {
  const { client } = site.api;
  const long = { algorithms: ['PAPER'], seeds: 1_000, generations: [100, 100_000] };
  const running = await client.startStudy(example('paper-64'), long);
  const waiting = await client.startStudy(example('paper-64'), long);
  await site.rowOnce(running, { progress: { totalTrials: 2_000 } });

  expect((await client.ending(await client.start(example('paper-293')))).state).toBe('COMPLETED');
  expect((await site.deployment.row(running)).state).toBe('RUNNING');
  expect((await site.deployment.row(waiting)).state).toBe('QUEUED');

  await other.client.cancel(waiting);
  await other.client.cancel(running);
  const { result } = await site.rowOnce(running, { state: 'CANCELLED' });
  expect(result.completedTrials).toBeGreaterThan(0);
});
