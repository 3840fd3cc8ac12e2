import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pino } from 'pino';
import { expect, test } from 'vitest';
import { Cluster } from '../../apps/api/src/platform/database/embedded/cluster.ts';
import { leaseEmbeddedPostgres } from '../../apps/api/src/platform/database/embedded/lease.ts';
import { temporaryFolder } from '../support/folders.ts';
import { query } from '../support/postgres.ts';

const lease = (folder: string) => leaseEmbeddedPostgres(folder, pino({ level: 'silent' }));

test('one server is shared, outlives a crash, stops with its last user and keeps its data', async () => {
  const folder = join(temporaryFolder(), 'not', 'there', 'yet');
  const lockFile = join(folder, 'postgres', 'postmaster.pid');
  const [first, second] = await Promise.all([lease(folder), lease(folder)]);
  expect(second.url).toBe(first.url);
  await query(first.url, `create table colours as select lower('ÉCRU 白') as name`);
  const kept = [{ name: 'écru 白' }];

  // Installations hold files of this version. Another needs a way to bring them forward first.
  expect(readFileSync(join(folder, 'postgres', 'PG_VERSION'), 'utf8')).toBe('18\n');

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

test('a data folder of another major version is refused with the way out', async () => {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'postgres'));
  writeFileSync(join(folder, 'postgres', 'PG_VERSION'), '17\n');
  await expect(lease(folder)).rejects.toThrow(/written by Postgres 17.*has Postgres 18.*backup.*restore/);
});

test('a data folder that cannot be made is one sentence', async () => {
  const file = join(temporaryFolder(), 'file');
  writeFileSync(file, '');
  await expect(lease(file)).rejects.toThrow(/^The embedded Postgres could not start in .*file: [^\n]+\.$/);
});
