import { expect, test } from 'vitest';
import { withConnection } from '../../apps/api/src/platform/database/connection.ts';
import { migrate } from '../../apps/api/src/platform/database/migrate.ts';
import { appliedMigrations, readMigrations } from '../../apps/api/src/platform/database/migrations.ts';
import { createDatabase } from '../support/postgres.ts';

const shipped = readMigrations();
const later = (name: string, sql: string) => ({ name, sql, checksum: name });

test('processes that start together migrate once', async () => {
  const url = await createDatabase({ migrated: false });
  const applied = await Promise.all([migrate(url), migrate(url), migrate(url)]);
  expect(applied.flat()).toEqual(shipped.map(({ name }) => name));
});

test('a database newer than the program is refused', async () => {
  const url = await createDatabase();
  await migrate(url, [...shipped, later('9001_booths', 'create table booths ()')]);
  await expect(migrate(url)).rejects.toThrow(/database is newer than this program.*9001_booths/);
});

test('an edited migration is refused', async () => {
  const edited = shipped.map((migration) => ({ ...migration, checksum: 'other' }));
  await expect(migrate(await createDatabase(), edited)).rejects.toThrow(/0001_initial has been edited/);
});

test('an upgrade that fails part of the way changes nothing', async () => {
  const url = await createDatabase();
  const upgrade = [
    ...shipped,
    later('9001_booths', 'create table booths ()'),
    later('9002_bad', 'drop table ovens'),
  ];
  await expect(migrate(url, upgrade)).rejects.toThrow(/9002_bad failed and nothing was changed/);
  await withConnection(url, async (client) => {
    expect(await appliedMigrations(client)).toHaveLength(shipped.length);
    expect((await client.query(`select to_regclass('booths') as found`)).rows).toEqual([{ found: null }]);
  });
});
