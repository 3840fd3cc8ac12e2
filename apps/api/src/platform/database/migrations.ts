import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { errorCode, installationError, reasonOf } from '../installation-error.ts';
import { packageRoot } from '../package-root.ts';

export const MIGRATIONS_FOLDER = join(packageRoot, 'prisma', 'migrations');

const FIRST_MIGRATION = '0001_initial';
const OWN_SCHEMA = 'give Paintloop one of its own, with ?schema=NAME in DATABASE_URL';

const HINTS: Record<string, string> = {
  '42501': '; the database user must own the database or the schema',
  '3F000': '; the database user must own the database or the schema',
  '42P07': `; if that is another program’s, ${OWN_SCHEMA}`,
  '42710': `; if that is another program’s, ${OWN_SCHEMA}`,
};

export interface AppliedMigration {
  name: string;
  checksum: string;
}

export interface Migration extends AppliedMigration {
  sql: string;
}

interface LedgerEntry extends AppliedMigration {
  /** Null if release 0.1.0 applied it. */
  sql: string | null;
}

// The table that Prisma Migrate keeps, so that its tools understand the database too.
const CREATE_LEDGER = `
  create table if not exists _prisma_migrations (
    id varchar(36) primary key,
    checksum varchar(64) not null,
    finished_at timestamptz,
    migration_name varchar(255) not null,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz not null default now(),
    applied_steps_count integer not null default 0
  )`;

/** The migrations that this program ships, oldest first. */
export function readMigrations(): Migration[] {
  return readdirSync(MIGRATIONS_FOLDER)
    .filter((name) => /^\d/.test(name))
    .sort()
    .map((name) => {
      // Git may check the file out with Windows line ends, which must not count as an edit.
      const sql = readFileSync(join(MIGRATIONS_FOLDER, name, 'migration.sql'), 'utf8').replaceAll(
        '\r\n',
        '\n',
      );
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    });
}

/** Only if it is missing, since `if not exists` would still need the right to create one. */
export async function ensureSchema(client: pg.ClientBase, schema: string): Promise<void> {
  if ((await client.query('select from pg_namespace where nspname = $1', [schema])).rowCount) return;
  await client.query(`create schema ${pg.escapeIdentifier(schema)}`).catch((error) => {
    throw installationError(
      'migrationFailed',
      `The schema ${schema} could not be created: ${reasonOf(error)}.`,
    );
  });
}

/** @throws InputError when the ledger is that of another program that uses Prisma */
export async function appliedMigrations(client: pg.ClientBase): Promise<LedgerEntry[]> {
  const ledger = await client.query(`select 1 where to_regclass('_prisma_migrations') is not null`);
  if (ledger.rowCount === 0) return [];
  const { rows } = await client.query<LedgerEntry>(
    `select migration_name as name, checksum, logs as sql from _prisma_migrations
     where finished_at is not null and rolled_back_at is null order by migration_name`,
  );
  if (rows.length > 0 && !rows.some(({ name }) => name === FIRST_MIGRATION)) {
    throw installationError(
      'notOurDatabase',
      `Another program keeps its migrations in this schema: ${OWN_SCHEMA}.`,
    );
  }
  return rows;
}

/**
 * @param subject what holds the `applied` migrations, to name in the refusal
 * @throws InputError when this program does not have each of them, unchanged
 */
export function assertKnown(
  applied: readonly AppliedMigration[],
  known: readonly Migration[],
  subject: 'database' | 'backup',
): void {
  for (const { name, checksum } of applied) {
    const own = known.find((migration) => migration.name === name);
    if (!own) {
      throw installationError(
        'newerThanProgram',
        `The ${subject} is newer than this program, which does not know its migration ${name}: upgrade Paintloop.`,
      );
    }
    if (own.checksum !== checksum) {
      throw installationError(
        'migrationEdited',
        `Migration ${name} has been edited since the ${subject} was made with it: put the original file back.`,
      );
    }
  }
}

/**
 * Applies those of `migrations` that the database lacks, and returns their names. The caller holds
 * the migration lock and a transaction, so an upgrade happens whole or not at all.
 */
export async function applyMigrations(
  client: pg.ClientBase,
  migrations: readonly Migration[],
): Promise<string[]> {
  const applied = await appliedMigrations(client);
  assertKnown(applied, migrations, 'database');
  const pending = migrations.filter(({ name }) => !applied.some((done) => done.name === name));
  for (const { name, checksum, sql } of pending) {
    try {
      await client.query(CREATE_LEDGER);
      await client.query(sql);
    } catch (error) {
      const hint = HINTS[errorCode(error) ?? ''] ?? '';
      throw installationError(
        'migrationFailed',
        `Migration ${name} failed and nothing was changed: ${reasonOf(error)}${hint}.`,
      );
    }
    // With its text, from which an earlier release learns what a restore is to remove.
    await client.query(
      `insert into _prisma_migrations (id, migration_name, checksum, logs, finished_at, applied_steps_count)
       values ($1, $2, $3, $4, clock_timestamp(), 1)`,
      [randomUUID(), name, checksum, sql],
    );
  }
  return pending.map(({ name }) => name);
}
