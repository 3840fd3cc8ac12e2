import { Logger, runMigrations } from 'graphile-worker';
import { LOCKS, withConnection } from './connection.ts';
import { applyMigrations, type Migration, readMigrations } from './migrations.ts';

/**
 * Brings our tables and the queue's up to date, and returns the names of the migrations applied.
 * Processes that start together take turns.
 * @throws InputError when the database is newer than the program, or a migration was edited or fails
 */
export function migrate(url: string, migrations: readonly Migration[] = readMigrations()): Promise<string[]> {
  return withConnection(url, async (client) => {
    await client.query('select pg_advisory_lock($1)', [LOCKS.migration]);
    await client.query('begin');
    const applied = await applyMigrations(client, migrations);
    await client.query('commit');
    await runMigrations({ connectionString: url, logger: new Logger(() => () => {}) });
    return applied;
  });
}
