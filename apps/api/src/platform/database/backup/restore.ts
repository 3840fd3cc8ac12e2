import { pipeline } from 'node:stream/promises';
import { InputError } from '@paintloop/model';
import pg from 'pg';
import copyStreams from 'pg-copy-streams';
import type { Config } from '../../config.ts';
import { operatorError, reasonOf } from '../../operator-error.ts';
import { LISTENER_NAME, LOCKS } from '../connection.ts';
import { appliedMigrations, applyMigrations, assertKnown, readMigrations } from '../migrations.ts';
import { withDatabase } from '../open-database.ts';
import { BackupReader } from './backup-reader.ts';
import { type BackupSummary, type Header, summarise } from './format.ts';
import { copyTarget, listTables } from './tables.ts';

/**
 * Makes the database what the backup holds, migrated to this release. It is one transaction: if
 * anything fails, the database is as it was.
 * @param replace allows it to discard an installation that has plants in it
 * @throws InputError
 */
export async function restore(
  config: Config,
  file: string,
  { replace = false } = {},
): Promise<BackupSummary> {
  const reader = new BackupReader(file);
  try {
    const header = await reader.header();
    const migrations = readMigrations();
    assertKnown(header.migrations, migrations, 'backup');
    await withDatabase(config, async (client) => {
      // A server that starts from now on waits for this lock.
      await client.query('select pg_advisory_lock($1)', [LOCKS.migration]);
      await assertUnused(client);
      await client.query('begin');
      await clear(client, replace);
      await applyMigrations(
        client,
        migrations.filter(({ name }) => header.migrations.some((made) => made.name === name)),
      );
      await withoutForeignKeys(client, () => load(client, header, reader));
      await applyMigrations(client, migrations);
      await client.query('commit');
      for (const { name } of await listTables(client))
        await client.query(`analyze ${pg.escapeIdentifier(name)}`);
    });
    return summarise(header);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw operatorError('restoreFailed', `The restore from ${file} failed: ${reasonOf(error)}.`);
  } finally {
    await reader.close();
  }
}

/** Every server and worker keeps a connection that listens, so those are what is looked for. */
async function assertUnused(client: pg.ClientBase): Promise<void> {
  const { rowCount } = await client.query(
    `select from pg_stat_activity where datname = current_database() and application_name = $1`,
    [LISTENER_NAME],
  );
  if (rowCount) {
    throw operatorError(
      'databaseInUse',
      'Paintloop is running on this database: stop its servers and workers first.',
    );
  }
}

async function clear(client: pg.ClientBase, replace: boolean): Promise<void> {
  const tables = await listTables(client);
  if (tables.length === 0) return;
  if ((await appliedMigrations(client)).length === 0) {
    throw operatorError(
      'notOurDatabase',
      'The database holds tables that are not Paintloop’s: restore into an empty one.',
    );
  }
  if (!replace && tables.some(({ name, rows }) => name === 'plants' && rows > 0)) {
    throw operatorError(
      'databaseNotEmpty',
      'The database already holds plants: add --replace to discard them for the backup.',
    );
  }
  const { rows: types } = await client.query(
    `select oid::regtype::text as name from pg_type where typnamespace = current_schema()::regnamespace and typtype = 'e'`,
  );
  await client.query(
    `drop table _prisma_migrations, ${tables.map(({ name }) => pg.escapeIdentifier(name))} cascade`,
  );
  for (const { name } of types) await client.query(`drop type ${name}`);
}

/** Tables refer to each other in rings, so no order of loading would do. Adding a key back checks it. */
async function withoutForeignKeys(client: pg.ClientBase, use: () => Promise<void>): Promise<void> {
  const { rows: keys } = await client.query(`
    select conrelid::regclass::text as owner, quote_ident(conname) as name, pg_get_constraintdef(oid) as definition
    from pg_constraint where contype = 'f' and connamespace = current_schema()::regnamespace`);
  for (const { owner, name } of keys) await client.query(`alter table ${owner} drop constraint ${name}`);
  await use();
  for (const { owner, name, definition } of keys) {
    await client.query(`alter table ${owner} add constraint ${name} ${definition}`);
  }
}

async function load(client: pg.ClientBase, header: Header, reader: BackupReader): Promise<void> {
  for (const table of header.tables) {
    // The backup has the last word, also over rows that a migration put there.
    await client.query(`truncate ${pg.escapeIdentifier(table.name)}`);
    const copy = client.query(copyStreams.from(`copy ${copyTarget(table)} from stdin`));
    await pipeline(reader.rows(), copy);
    if (copy.rowCount !== table.rows) throw reader.damaged();
  }
  await reader.finish();
  for (const { name, value } of header.sequences) {
    await client.query('select setval($1, $2)', [pg.escapeIdentifier(name), value]);
  }
}
