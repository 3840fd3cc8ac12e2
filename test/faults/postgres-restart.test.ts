import { expect, onTestFinished, test } from 'vitest';
import { Cluster } from '../../apps/api/src/platform/database/embedded/cluster.ts';
import { migrate } from '../../apps/api/src/platform/database/migrate.ts';
import { Deployment, ENDLESS, example, metricsOf } from '../support/deployment.ts';
import { temporaryFolder } from '../support/folders.ts';
import { lastOf, nextWhere } from '../support/run-client.ts';

test('the API, the worker and subscribers recover by themselves when Postgres restarts', async () => {
  const postgres = new Cluster(temporaryFolder());
  await postgres.createIfMissing();
  await postgres.start();
  onTestFinished(() => postgres.stop());
  const url = postgres.url()!;
  await migrate(url);
  const deployment = await Deployment.on(url);
  onTestFinished(() => deployment.close());
  const [api, worker] = await Promise.all([
    deployment.server(),
    deployment.worker({ PAINTLOOP_LOG_LEVEL: 'debug' }),
  ]);
  const { client } = api;
  const status = async (path: string) => (await fetch(api.url + path)).status;

  const long = await client.start(example('paper-64'), ENDLESS);
  const longEvents = client.follow(long);
  await nextWhere(longEvents, ({ generation }) => Number(generation) > 0);
  const short = await client.start(example('paper-64'), { ...ENDLESS, timeLimitSeconds: 1 });
  const shortEvents = client.follow(short);
  await nextWhere(shortEvents, ({ state }) => state !== 'QUEUED');

  await postgres.stop();
  expect([await status('/healthz'), await status('/readyz')]).toEqual([200, 503]);
  expect((await metricsOf(api.url)).paintloop_database_up).toBe(0);
  await expect(client.start(example('paper-64'))).rejects.toThrow();
  // Long enough for the short run to end with nowhere to put its result.
  await expect.poll(() => worker.stderr().split('A heartbeat was not written').length).toBeGreaterThan(12);
  await postgres.start();

  await expect.poll(() => status('/readyz')).toBe(200);
  expect((await lastOf(shortEvents)).state).toBe('COMPLETED');
  const { progress } = await deployment.row(long);
  await nextWhere(longEvents, ({ generation }) => Number(generation) > progress.generation);
  await client.cancel(long);
  expect((await lastOf(longEvents)).state).toBe('CANCELLED');
  expect(await client.ending(await client.start(example('paper-293')))).toMatchObject({
    state: 'COMPLETED',
    cost: 10,
  });

  // Neither solver was interrupted, and nothing that was logged gives the password or the key away.
  expect([(await deployment.row(long)).attempt, (await deployment.row(short)).attempt]).toEqual([1, 1]);
  const logs = api.stderr() + worker.stderr();
  for (const line of logs.trim().split('\n')) expect(JSON.parse(line)).toHaveProperty('level');
  expect(logs).not.toContain(new URL(url).password);
  expect(logs).not.toContain(deployment.key);
});
