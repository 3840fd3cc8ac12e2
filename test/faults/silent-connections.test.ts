import { text } from 'node:stream/consumers';
import copyStreams from 'pg-copy-streams';
import { expect, onTestFinished, test } from 'vitest';
import { connect } from '../../apps/api/src/platform/database/connection.ts';
import { ENDLESS, example } from '../support/deployment.ts';
import { startInstallation } from '../support/installation.ts';
import { createDatabase, query } from '../support/postgres.ts';
import { startProxy } from '../support/proxy.ts';
import { lastOf, nextWhere, RunClient } from '../support/run-client.ts';

test('connections that fall silent are replaced, while those that are merely busy are left alone', async () => {
  const direct = await createDatabase();
  const proxy = await startProxy(direct);
  onTestFinished(proxy.close);
  const site = await startInstallation({ worker: true, env: { DATABASE_URL: proxy.url } });
  onTestFinished(site.close);
  const client = new RunClient(site.url, (await site.addKey(await site.addPlant(), 'write')).secret);
  const readiness = async () => (await fetch(`${site.url}/readyz`)).status;
  const events = client.follow(await client.start(example('paper-64'), { ...ENDLESS, timeLimitSeconds: 1 }));
  await nextWhere(events, ({ state }) => state !== 'QUEUED');
  const holder = await site.services.pool.connect();
  await holder.query('begin; select pg_advisory_xact_lock(1)');
  const copier = await connect(proxy.url);

  proxy.silence();
  // As a backup reads.
  const copied = text(copier.query(copyStreams.to('copy runs to stdout'))).catch((error) => error.message);
  const stranded = holder.query('commit').catch((error) => error.message);
  const long = query(proxy.url, 'select pg_sleep(7), 1 as done');
  await expect.poll(readiness).toBe(503);
  expect(await stranded).toMatch(/fell silent/);
  expect(await copied).toMatch(/fell silent/);
  holder.release();
  // The other end has been ended too, so its lock is free.
  await query(direct, 'select pg_advisory_lock(1)');

  expect((await lastOf(events)).state).toBe('COMPLETED');
  expect(await long).toMatchObject([{ done: 1 }]);
  await expect.poll(readiness).toBe(200);
  await expect
    .poll(() => client.start(example('paper-64')).then((id) => client.ending(id)))
    .toMatchObject({ cost: 5 });
});
