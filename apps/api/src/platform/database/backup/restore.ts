import { InputError } from '@paintloop/model';
import pg from 'pg';
import type { Config } from '../../config.ts';
import { installationError, reasonOf } from '../../installation-error.ts';
import { withConnection } from '../connection.ts';
import { startScratchPostgres } from '../embedded/scratch.ts';
import { applyMigrations, assertKnown, ensureSchema, readMigrations } from '../migrations.ts';
import { type Namespace, namespaceOf } from '../namespace.ts';
import { withDatabase } from '../open-database.ts';
import { BackupReader } from './backup-reader.ts';
import { clear, grantAgain } from './clear.ts';
import { type Loaded, load } from './load.ts';
import { ownObjects } from './own-objects.ts';

type Work = (client: pg.Client, namespace: Namespace) => Promise<Loaded>;

/**
 * Makes our tables what the backup holds, migrated to this release. It is one transaction: if
 * anything fails, the database is as it was.
 * @param replace allows it to discard an installation that has plants in it
 * @throws InputError
 */
export function restore(config: Config, file: string, { replace = false } = {}): Promise<Loaded> {
  return restoreOn((work) => withDatabase(config, work, { moving: true }), file, replace);
}

/**
 * Restores into a Postgres that is thrown away, since nothing less proves that a backup will restore.
 * @throws InputError
 */
export function verifyBackup(file: string): Promise<Loaded> {
  async function onScratch(work: Work): Promise<Loaded> {
    const { url, release } = await startScratchPostgres();
    return withConnection(url, (client) => work(client, namespaceOf(url))).finally(release);
  }
  return restoreOn(onScratch, file, false);
}

async function restoreOn(
  onDatabase: (work: Work) => Promise<Loaded>,
  file: string,
  replace: boolean,
): Promise<Loaded> {
  const reader = new BackupReader(file);
  try {
    const header = await reader.header();
    const migrations = readMigrations();
    assertKnown(header.migrations, migrations, 'backup');
    return await onDatabase(async (client, { schema, listener, migrationLock }) => {
      // A server that starts from now on waits for this lock.
      await client.query('select pg_advisory_lock($1)', [migrationLock]);
      await assertUnused(client, listener);
      await client.query('begin');
      await ensureSchema(client, schema);
      const grants = await clear(client, replace);
      await applyMigrations(
        client,
        migrations.filter(({ name }) => header.migrations.some((made) => made.name === name)),
      );
      const loaded = await load(client, header, reader);
      await applyMigrations(client, migrations);
      await grantAgain(client, grants);
      await client.query(`analyze ${(await ownObjects(client)).tables.map(pg.escapeIdentifier)}`);
      await client.query('commit');
      return loaded;
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw installationError('restoreFailed', `The restore from ${file} failed: ${reasonOf(error)}.`);
  } finally {
    await reader.close();
  }
}

/** Every server and worker keeps a connection that listens, so those are what is looked for. */
async function assertUnused(client: pg.ClientBase, listener: string): Promise<void> {
  const { rowCount } = await client.query(
    `select from pg_stat_activity where datname = current_database() and application_name = $1`,
    [listener],
  );
  if (rowCount) {
    throw installationError(
      'databaseInUse',
      'Paintloop is running on this database: stop its servers and workers first.',
    );
  }
}
