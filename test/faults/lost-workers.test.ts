import { solve } from '@paintloop/ga';
import { checkResult } from '@paintloop/model';
import { expect, test } from 'vitest';
import { ENDLESS, example } from '../support/deployment.ts';
import { lastOf, nextWhere } from '../support/run-client.ts';
import { useDeployment } from './fixture.ts';

const site = useDeployment();

test('after SIGKILL, another worker goes on from the saved best with the time that is left', async () => {
  const victim = await site.worker();
  const problem = example('paper-293');
  const id = await site.api.client.start(problem, ENDLESS);
  const events = site.api.client.follow(id);
  await nextWhere(events, ({ generation }) => Number(generation) > 0);
  await victim.stop('SIGKILL');

  // The optimum, which this algorithm could not find again in the moment that is left to it.
  const { sequence, cost } = await solve(problem);
  const { progress, history } = await site.deployment.row(id);
  const elapsedMs = ENDLESS.timeLimitSeconds * 1000 - 200;
  await site.deployment.change(id, { progress: { ...progress, sequence, cost, elapsedMs } });
  await site.expireHeartbeat(id);
  await site.worker();

  expect(await lastOf(events)).toMatchObject({ state: 'COMPLETED', cost: 10 });
  const run = await site.deployment.row(id);
  expect(run).toMatchObject({ attempt: 2, failedAttempts: 1, colourChanges: 10 });
  expect(run.solveMs).toBeGreaterThanOrEqual(ENDLESS.timeLimitSeconds * 1000);
  expect(run.result.generations).toBeGreaterThanOrEqual(progress.generation);
  expect(run.history[0]).toEqual(history[0]);
  expect(checkResult(run.problem, run.result)).toEqual([]);
});

test('a worker that wakes after its heartbeat ran out cannot overwrite its successor', async () => {
  const sleeper = await site.worker();
  const id = await site.startEndless();
  await site.rowWithBest(id);
  sleeper.signal('SIGSTOP');
  const successor = await site.worker();
  await site.expireHeartbeat(id);
  const held = { state: 'RUNNING', attempt: 2, workerId: expect.stringContaining(`/${successor.pid}/`) };
  await site.rowOnce(id, held);

  // Paused in its turn, so that any change to the row could only be the sleeper's.
  successor.signal('SIGSTOP');
  await site.deployment.change(id, { heartbeatAt: new Date(Date.now() + 3_600_000) });
  const before = await site.deployment.row(id);
  sleeper.signal('SIGCONT');
  await expect.poll(sleeper.stderr).toContain('this attempt was discarded');
  expect(await site.deployment.row(id)).toEqual(before);

  successor.signal('SIGCONT');
  await site.api.client.cancel(id);
  await site.rowOnce(id, { ...held, state: 'CANCELLED' });
});

test('SIGTERM hands a run back with its best, and that does not count against it', async () => {
  const leaver = await site.worker({ PAINTLOOP_MAX_ATTEMPTS: '1' });
  const id = await site.startEndless();
  const { progress } = await site.rowWithBest(id);
  expect(await leaver.stop('SIGTERM')).toBe(0);
  const waiting = await site.deployment.row(id);
  expect(waiting).toMatchObject({ state: 'QUEUED', failedAttempts: 0, workerId: null });
  expect(waiting.progress.cost).toBeLessThanOrEqual(progress.cost);

  // With no worker left, a cancel still keeps that best.
  await site.api.client.cancel(id);
  const run = await site.deployment.row(id);
  expect(run).toMatchObject({ state: 'CANCELLED', cost: waiting.progress.cost });
  expect(checkResult(run.problem, run.result)).toEqual([]);
});

test('a run that keeps losing its worker fails, one cancelled meanwhile ends, and a lost job is replaced', async () => {
  const victim = await site.worker({ PAINTLOOP_SOLVE_SLOTS: '2' });
  const [doomed, unwanted] = [await site.startEndless(), await site.startEndless()];
  await Promise.all([site.rowWithBest(doomed), site.rowWithBest(unwanted)]);
  await victim.stop('SIGKILL');
  await site.deployment.change(doomed, { failedAttempts: 2 });
  await site.api.client.cancel(unwanted);
  await Promise.all([site.expireHeartbeat(doomed), site.expireHeartbeat(unwanted)]);
  const forgotten = await site.api.client.start(example('paper-64'));
  const { pool } = site.deployment;
  await pool.query('delete from graphile_worker._private_jobs where locked_at is null');
  await pool.query(`update graphile_worker._private_jobs set locked_at = locked_at - interval '1 minute'`);

  await site.worker();
  await site.rowOnce(doomed, { state: 'FAILED', failure: { code: 'workerLost' }, result: null });
  await site.rowOnce(unwanted, { state: 'CANCELLED', attempt: 1, cost: expect.any(Number) });
  await site.rowOnce(forgotten, { state: 'COMPLETED' });
  await expect.poll(async () => (await pool.query('select from graphile_worker.jobs')).rowCount).toBe(0);
});
