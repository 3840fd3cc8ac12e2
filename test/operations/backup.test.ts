import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import type pg from 'pg';
import { beforeAll, describe, expect, test } from 'vitest';
import { type Config, loadConfig } from '../../apps/api/src/platform/config.ts';
import { backup } from '../../apps/api/src/platform/database/backup/backup.ts';
import { restore } from '../../apps/api/src/platform/database/backup/restore.ts';
import { listTables } from '../../apps/api/src/platform/database/backup/tables.ts';
import { withConnection } from '../../apps/api/src/platform/database/connection.ts';
import { withDatabase } from '../../apps/api/src/platform/database/open-database.ts';
import { withServices } from '../../apps/api/src/platform/services.ts';
import { releasedFiles } from '../../scripts/database/released.ts';
import { temporaryFolder } from '../support/folders.ts';
import { createDatabase } from '../support/postgres.ts';
import { runCommand } from '../support/processes.ts';

const POPULATED = releasedFiles('0.1.0').backup;
const AWKWARD = '\\.\n\\N\ttab\r\n"白" 🎨 \\';

/** An empty database whose user owns it and is no superuser, as on a managed Postgres. */
async function ordinaryDatabase(): Promise<Config> {
  const url = new URL(await createDatabase({ migrated: false }));
  const name = url.pathname.slice(1);
  await withConnection(url.href, (client) =>
    client.query(`create role ${name} login password '${name}'; alter database ${name} owner to ${name}`),
  );
  return loadConfig({ DATABASE_URL: Object.assign(url, { username: name, password: name }).href });
}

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
  const source = await ordinaryDatabase();
  await restore(source, POPULATED);
  // A backup may be taken while Paintloop is running.
  await withServices(source, async ({ db }) => {
    await db.release.updateMany({ data: { note: AWKWARD } });
    await backup(source, outward);
  });
  expect(statSync(outward).mode & 0o777).toBe(0o600);

  const embedded = { PAINTLOOP_DATA_DIR: join(folder, 'data') };
  expect(await runCommand(['restore', outward], embedded)).toMatchObject({ status: 0, stderr: '' });
  expect(await runCommand(['backup', homeward], embedded)).toMatchObject({ status: 0, stderr: '' });

  const target = await ordinaryDatabase();
  await restore(target, homeward);
  const original = await withDatabase(source, everyRow);
  expect(original.releases.join()).toContain('🎨');
  expect(await withDatabase(target, everyRow)).toEqual(original);
});

describe('on a database that is in use', () => {
  let config: Config;
  let before: object;
  beforeAll(async () => {
    config = await ordinaryDatabase();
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
