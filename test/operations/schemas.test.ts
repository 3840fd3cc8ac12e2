import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { loadConfig } from '../../apps/api/src/platform/config.ts';
import { backup } from '../../apps/api/src/platform/database/backup/backup.ts';
import { restore } from '../../apps/api/src/platform/database/backup/restore.ts';
import { migrate } from '../../apps/api/src/platform/database/migrate.ts';
import { readMigrations } from '../../apps/api/src/platform/database/migrations.ts';
import { withServices } from '../../apps/api/src/platform/services.ts';
import { example } from '../support/deployment.ts';
import { temporaryFolder } from '../support/folders.ts';
import { startInstallation } from '../support/installation.ts';
import { createDatabase, ordinaryDatabase, query } from '../support/postgres.ts';
import { RunClient } from '../support/run-client.ts';

const configOf = (DATABASE_URL: string) => loadConfig({ DATABASE_URL, PAINTLOOP_LOG_LEVEL: 'silent' });
const plantsAt = (url: string) =>
  withServices(configOf(url), async ({ db }) => (await db.plant.findMany()).map(({ name }) => name));

/** What release 0.1.0 left in a schema, with one plant. */
async function installReleased(url: string, schema: string) {
  const [{ name, sql, checksum }] = readMigrations();
  await query(
    url,
    `create schema if not exists ${schema}; set search_path = ${schema}; ${sql};
     create table _prisma_migrations (id text, checksum text, migration_name text, logs text,
       finished_at timestamptz, rolled_back_at timestamptz, applied_steps_count int);
     insert into _prisma_migrations values ('1', '${checksum}', '${name}', null, now(), null, 1);
     insert into plants (id, name, time_zone) values (gen_random_uuid(), 'Old', 'UTC')`,
  );
}

test('a user who owns one schema and nothing else runs Paintloop in it, and a backup moves to another', async () => {
  const url = await ordinaryDatabase();
  const user = new URL(url).username;
  await query(url, 'create schema "Paint shop"; create schema copy');
  await query(url, `revoke create on database ${user} from ${user}`);
  const DATABASE_URL = `${url}?schema=Paint%20shop`;
  const site = await startInstallation({ worker: true, env: { DATABASE_URL } });
  onTestFinished(site.close);
  const client = new RunClient(site.url, (await site.addKey(await site.addPlant(), 'write')).secret);
  expect(await client.ending(await client.start(example('paper-64')))).toMatchObject({ cost: 5 });
  expect(await query(url, `select from pg_tables where schemaname in ('public', 'graphile_worker')`)).toEqual(
    [],
  );

  const file = join(temporaryFolder(), 'moving.backup');
  await backup(configOf(DATABASE_URL), file);
  await expect(restore(configOf(DATABASE_URL), file, { replace: true })).rejects.toThrow(/is running/);
  // The neighbour's workers would stop at a notice that their queue had been migrated.
  const { exitCode } = process;
  await restore(configOf(`${url}?schema=copy`), file);
  expect(await plantsAt(`${url}?schema=copy`)).toEqual(['North']);
  expect(process.exitCode).toBe(exitCode);
});

test('what 0.1.0 put in a schema named after the user opens', async () => {
  const url = await ordinaryDatabase();
  await installReleased(url, new URL(url).username);
  expect(await plantsAt(url)).toEqual(['Old']);
});

test('what 0.1.0 put in public stays in use, whatever schemas appear or are named, until it is moved', async () => {
  const url = await ordinaryDatabase();
  await installReleased(url, 'public');
  await query(url, `create schema ${new URL(url).username}; create schema named`);
  const named = `${url}?schema=named`;
  expect([await plantsAt(url), await plantsAt(named)]).toEqual([['Old'], ['Old']]);

  const file = join(temporaryFolder(), 'moving.backup');
  await backup(configOf(named), file);
  await restore(configOf(named), file);
  await query(url, `update public.plants set name = 'Left behind'`);
  expect(await plantsAt(named)).toEqual(['Old']);
});

test('a named schema is made beside a later installation, and takes nothing from it', async () => {
  const url = await createDatabase();
  await query(url, `insert into plants (id, name, time_zone) values (gen_random_uuid(), 'First', 'UTC')`);
  expect(await plantsAt(`${url}?schema=second`)).toEqual([]);
});

test.each([
  ['create table users ()', /"users" already exists.*\?schema=NAME/],
  [
    `create table _prisma_migrations as select 'init' as migration_name, '' as checksum, '' as logs,
       now() as finished_at, null as rolled_back_at`,
    /Another program keeps its migrations in this schema.*\?schema=NAME/,
  ],
])('a schema that another program has taken is refused with the way out', async (statement, sentence) => {
  const url = await createDatabase({ migrated: false });
  await query(url, statement);
  await expect(migrate(url)).rejects.toThrow(sentence);
});

test('times are stored right whatever the options and the server’s zone, and the options still count', async () => {
  const url = await createDatabase();
  await query(url, `alter database ${new URL(url).pathname.slice(1)} set timezone = 'Asia/Shanghai'`);
  const config = configOf(`${url}?options=-c statement_timeout=60000 -c datestyle=German`);
  const createdAt = new Date('2026-03-01T06:00:00Z');
  await withServices(config, async ({ db, pool, databaseUrl }) => {
    expect(await db.plant.create({ data: { name: 'North', timeZone: 'UTC', createdAt } })).toMatchObject({
      createdAt,
    });
    expect((await pool.query('show statement_timeout')).rows).toEqual([{ statement_timeout: '1min' }]);
    // As migrations, backups and restores connect.
    expect(await query(databaseUrl, 'show statement_timeout')).toEqual([{ statement_timeout: '0' }]);
  });
  expect(await query(url, 'select created_at from plants')).toEqual([{ created_at: createdAt }]);
});
