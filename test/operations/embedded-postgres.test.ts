import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pino } from 'pino';
import { expect, test } from 'vitest';
import { withConnection } from '../../apps/api/src/platform/database/connection.ts';
import { Cluster } from '../../apps/api/src/platform/database/embedded/cluster.ts';
import { leaseEmbeddedPostgres } from '../../apps/api/src/platform/database/embedded/lease.ts';
import { temporaryFolder } from '../support/folders.ts';

const lease = (folder: string) => leaseEmbeddedPostgres(folder, pino({ level: 'silent' }));
const query = (url: string, text: string) =>
  withConnection(url, async (client) => (await client.query(text)).rows);

test('one server is shared, outlives a crash, stops with its last user and keeps its data', async () => {
  const folder = join(temporaryFolder(), 'not', 'there', 'yet');
  const lockFile = join(folder, 'postgres', 'postmaster.pid');
  const [first, second] = await Promise.all([lease(folder), lease(folder)]);
  expect(second.url).toBe(first.url);
  await query(first.url, `create table colours as select lower('ÉCRU 白') as name`);
  const kept = [{ name: 'écru 白' }];

  await first.release();
  expect(await query(second.url, 'table colours')).toEqual(kept);

  const staleLock = readFileSync(lockFile, 'utf8');
  process.kill(Number.parseInt(staleLock, 10), 'SIGKILL');
  await expect.poll(() => query(second.url, 'table colours')).toEqual(kept);

  await second.release();
  expect(new Cluster(folder).isRunning()).toBe(false);

  // As after a power cut: the lock file is still there, and its process id is now another program's.
  writeFileSync(lockFile, staleLock.replace(/^\d+/, String(process.pid)));
  const third = await lease(folder);
  expect(await query(third.url, 'table colours')).toEqual(kept);
  await third.release();
});

test('a data folder that cannot be made is one sentence', async () => {
  const file = join(temporaryFolder(), 'file');
  writeFileSync(file, '');
  await expect(lease(file)).rejects.toThrow(/^The embedded Postgres could not start in .*file: [^\n]+\.$/);
});
