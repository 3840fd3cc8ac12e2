import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import type pg from 'pg';
import { beforeAll, describe, expect, test } from 'vitest';
import { type Config, loadConfig } from '../../apps/api/src/platform/config.ts';
import { backup } from '../../apps/api/src/platform/database/backup/backup.ts';
import { objectsMadeBy } from '../../apps/api/src/platform/database/backup/own-objects.ts';
import { restore } from '../../apps/api/src/platform/database/backup/restore.ts';
import { listTables } from '../../apps/api/src/platform/database/backup/tables.ts';
import { migrate } from '../../apps/api/src/platform/database/migrate.ts';
import { readMigrations } from '../../apps/api/src/platform/database/migrations.ts';
import { withDatabase } from '../../apps/api/src/platform/database/open-database.ts';
import { withServices } from '../../apps/api/src/platform/services.ts';
import { releasedFiles } from '../../scripts/database/released.ts';
import { temporaryFolder } from '../support/folders.ts';
import { ordinaryDatabase, query } from '../support/postgres.ts';
import { runCommand } from '../support/processes.ts';

const POPULATED = releasedFiles('0.1.0').backup;
/** Written by 0.1.0 from a schema that also held other tables, a sequence, and a column added to `plants`. */
const WITH_FOREIGN = join(import.meta.dirname, '../cases/foreign-tables.backup');
const AWKWARD = '\\.\n\\N\ttab\r\n"白" 🎨 \\';

const configOf = (DATABASE_URL: string) => loadConfig({ DATABASE_URL });

async function everyRow(client: pg.Client) {
  const contents: Record<string, string[]> = {};
  for (const { name } of await listTables(client)) {
    contents[name] = (await client.query(`select t::text from ${name} t order by 1`)).rows.map(({ t }) => t);
  }
  return contents;
}

test('every row survives the way from an external database to the embedded one and back', async () => {
  const folder = temporaryFolder();
  const [outward, homeward] = [join(folder, 'out.backup'), join(folder, 'home.backup')];
  const source = configOf(await ordinaryDatabase());
  await restore(source, POPULATED);
  // A backup may be taken while Paintloop is running.
  await withServices(source, async ({ db }) => {
    await db.release.updateMany({ data: { note: AWKWARD } });
    // A role that a migration adds must be usable in the transaction that restores it.
    await db.membership.updateMany({ data: { role: 'OPERATOR' } });
    await backup(source, outward);
  });
  expect(statSync(outward).mode & 0o777).toBe(0o600);

  const embedded = { PAINTLOOP_DATA_DIR: join(folder, 'data') };
  expect(await runCommand(['restore', outward], embedded)).toMatchObject({ status: 0, stderr: '' });
  expect(await runCommand(['backup', homeward], embedded)).toMatchObject({ status: 0, stderr: '' });

  const target = configOf(await ordinaryDatabase());
  await restore(target, homeward);
  const original = await withDatabase(source, everyRow);
  expect(original.releases.join()).toContain('🎨');
  expect(original.memberships.join()).toContain('OPERATOR');
  expect(await withDatabase(target, everyRow)).toEqual(original);
});

describe('on a database that is in use', () => {
  let config: Config;
  let before: object;
  beforeAll(async () => {
    config = configOf(await ordinaryDatabase());
    await restore(config, POPULATED);
    await withDatabase(config, (client) => client.query(`update plants set name = name || ' today'`));
    before = await withDatabase(config, everyRow);
  });

  const whole = readFileSync(POPULATED);
  const edited = (from: string | RegExp, to: string) =>
    gzipSync(gunzipSync(whole).toString().replace(from, to));

  test.each([
    ['cut short', whole.subarray(0, whole.length / 2), /is damaged or cut short/],
    ['without its checksum', whole.subarray(0, -4), /is damaged or cut short/],
    ['short of a row', edited(/\n.*\n/, '\n'), /is damaged or cut short/],
    ['without a table', edited('"name":"parts"', '"name":"pasta"'), /it lacks the table parts/],
    ['without a column', edited('"time_zone",', ''), /it lacks the column plants.time_zone/],
    ['something else', Buffer.from('colour,skids\n'), /is not a Paintloop backup/],
    ['from a later release', edited('0001_initial', '9001_later'), /backup is newer than this program/],
  ])('a file that is %s is refused, and nothing is lost', async (_, bytes, sentence) => {
    const file = join(temporaryFolder(), 'bad.backup');
    writeFileSync(file, bytes);
    await expect(restore(config, file, { replace: true })).rejects.toThrow(sentence);
    expect(await withDatabase(config, everyRow)).toEqual(before);
  });

  test('a backup overwrites no file, and finds no database where there is none', async () => {
    const folder = temporaryFolder();
    await expect(backup(config, folder)).rejects.toThrow(/already exists/);
    await expect(backup(config, join(folder, 'absent', 'a.backup'))).rejects.toThrow(
      /its folder does not exist/,
    );
    const elsewhere = loadConfig({ PAINTLOOP_DATA_DIR: folder });
    await expect(backup(elsewhere, join(folder, 'a.backup'))).rejects.toThrow(/There is no database in/);
  });

  test('it is replaced only when that is asked for and Paintloop is stopped', async () => {
    await expect(restore(config, POPULATED)).rejects.toThrow(/already holds plants: add --replace/);
    await withServices(config, () =>
      expect(restore(config, POPULATED, { replace: true })).rejects.toThrow(
        /stop its servers and workers first/,
      ),
    );
    await restore(config, POPULATED, { replace: true });
    const { plants } = await withDatabase(config, everyRow);
    expect(plants).not.toEqual([]);
    expect(plants.join()).not.toContain('today');
  });
});

describe('beside what is not ours', () => {
  let url: string;
  let config: Config;
  const replace = () => restore(config, POPULATED, { replace: true });
  beforeAll(async () => {
    url = await ordinaryDatabase();
    config = configOf(url);
    await query(
      url,
      `create type shift as enum ('early');
       create table mes_shifts (id serial primary key, kind shift, follows int references mes_shifts);
       insert into mes_shifts (kind) values ('early'); create schema bi`,
    );
    await restore(config, POPULATED);
  });

  test('a backup holds our tables alone, and a restore keeps the others and what was granted', async () => {
    await query(url, 'grant select on runs to pg_monitor; grant select (name) on users to public');
    const file = join(temporaryFolder(), 'own.backup');
    await backup(config, file);
    expect(String(gunzipSync(readFileSync(file)))).not.toContain('mes_shifts');
    expect((await restore(config, file, { replace: true })).skipped).toEqual([]);
    const kept = `select kind, has_table_privilege('pg_monitor', 'runs', 'select') as runs,
      has_column_privilege('public', 'users', 'name', 'select') as names,
      has_column_privilege('public', 'users', 'email', 'select') as emails from mes_shifts`;
    expect(await query(url, kept)).toEqual([{ kind: 'early', runs: true, names: true, emails: false }]);
  });

  test.each([
    ['view bi.costs', 'create view bi.costs as select cost from runs', 'drop view bi.costs'],
    ['constraint bills_run_fkey', 'create table bi.bills (run uuid references runs)', 'drop table bi.bills'],
    ['column was of table bi.states', 'create table bi.states (was run_state)', 'drop table bi.states'],
    ['column mes of table plants', 'alter table plants add mes text', 'alter table plants drop mes'],
    ['index by_cost', 'create index by_cost on runs (cost)', 'drop index by_cost'],
  ])('a restore that would remove %s is refused', async (name, create, drop) => {
    await query(url, create);
    await expect(replace()).rejects.toThrow(`it would remove what is not Paintloop’s: ${name}`);
    await query(url, drop);
  });

  test('the tables of a later release are ours too, so an upgrade can be undone', async () => {
    const sql = 'CREATE TABLE "booths" (plant_id uuid references plants)';
    await migrate(url, [...readMigrations(), { name: '9001_booths', sql, checksum: 'later' }]);
    await replace();
    expect(await query(url, `select to_regclass('booths') as found`)).toEqual([{ found: null }]);
  });

  test('a backup in which 0.1.0 saved other tables and columns verifies, and restores whole', async () => {
    await replace();
    const expected = await withDatabase(config, everyRow);
    await restore(config, WITH_FOREIGN, { replace: true });
    expect(await withDatabase(config, everyRow)).toEqual(expected);
    const { status, stdout } = await runCommand(['verify-backup', WITH_FOREIGN], {});
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /restores 132 rows.\nLeft out, as not Paintloop’s: aaa, mes_shifts, plants.mes_code/,
    );
  });
});

test('what is read from the migrations is all that they create', async () => {
  const url = await ordinaryDatabase();
  const sql = `CREATE TYPE "a" AS ENUM ('A');\nCREATE TYPE "a_new" AS ENUM ('B');
    ALTER TYPE "a" RENAME TO "a_old";\nALTER TYPE "a_new" RENAME TO "a";\nDROP TYPE "a_old";
    CREATE TABLE "b" (id serial);\nALTER TABLE "b" RENAME TO "c";\nCREATE TABLE "d" ();\nDROP TABLE "d";`;
  const migrations = [...readMigrations(), { name: '9001_renames', sql, checksum: '' }];
  await migrate(url, migrations);
  const created = await query(
    url,
    `select (pg_identify_object(classid, objid, 0)).identity from pg_depend
     where refclassid = 'pg_namespace'::regclass and refobjid = 'public'::regnamespace`,
  );
  const { tables, types } = objectsMadeBy(migrations);
  expect(created.map(({ identity }) => identity.replace(/^public\.|"/g, '')).sort()).toEqual(
    [...tables, ...types, '_prisma_migrations', 'b_id_seq'].sort(),
  );
});
