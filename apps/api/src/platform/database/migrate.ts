import { InputError } from '@paintloop/model';
import { Logger, runMigrations } from 'graphile-worker';
import pg from 'pg';
import { installationError, reasonOf } from '../installation-error.ts';
import { withConnection } from './connection.ts';
import { applyMigrations, ensureSchema, type Migration, readMigrations } from './migrations.ts';
import { namespaceOf } from './namespace.ts';

/**
 * Brings our tables and the queue's up to date, and returns the names of the migrations applied.
 * Processes that start together take turns.
 * @throws InputError when the database is newer than the program, or a migration was edited or fails
 */
export function migrate(url: string, migrations: readonly Migration[] = readMigrations()): Promise<string[]> {
  const { schema, queueSchema, migrationLock } = namespaceOf(url);
  return withConnection(url, async (client) => {
    await client.query('select pg_advisory_lock($1)', [migrationLock]);
    await client.query('begin');
    await ensureSchema(client, schema);
    const applied = await applyMigrations(client, migrations);
    await client.query('commit');
    await migrateQueue(client, queueSchema).catch((error) => {
      if (error instanceof InputError) throw error;
      throw installationError(
        'migrationFailed',
        `The queue could not be set up in the schema ${queueSchema}: ${reasonOf(error)}.`,
      );
    });
    return applied;
  });
}

async function migrateQueue(client: pg.Client, schema: string): Promise<void> {
  await ensureSchema(client, schema);
  // Left to make its ledger, graphile-worker would need the right to create schemas, and would alter
  // another program's table of the same name.
  const ledger = `${pg.escapeIdentifier(schema)}.migrations`;
  const { rowCount } = await client.query(
    `select from pg_attribute where attrelid = to_regclass($1) and attname = 'breaking'`,
    [ledger],
  );
  if (!rowCount) {
    await client.query(`create table ${ledger} (
      id int primary key, ts timestamptz default now() not null, breaking boolean not null default false)`);
  }
  await runMigrations({ pgPool: lend(client), schema, logger: new Logger(() => () => {}) });
}

/**
 * The connection as a pool of one. It withholds graphile-worker's notice of a migration, which names
 * no schema and so would stop the workers of every other queue in the database.
 */
function lend(client: pg.Client): pg.Pool {
  const query = async (statement: string, values?: unknown[]): Promise<unknown> =>
    values?.[0] === 'worker:migrate' ? undefined : client.query(statement, values);
  const pool = new pg.Pool().on('error', () => {}).on('connect', () => {});
  return Object.assign(pool, { connect: async () => ({ query, release() {} }) });
}
