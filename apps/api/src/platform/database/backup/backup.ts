import { createWriteStream, existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { InputError } from '@paintloop/model';
import type pg from 'pg';
import copyStreams from 'pg-copy-streams';
import type { Config } from '../../config.ts';
import { errorCode, installationError, reasonOf } from '../../installation-error.ts';
import { appliedMigrations } from '../migrations.ts';
import { withDatabase } from '../open-database.ts';
import {
  type BackupSummary,
  END_OF_TABLE,
  FORMAT,
  FORMAT_VERSION,
  type Header,
  summarise,
} from './format.ts';
import { copyTarget, listSequences, listTables } from './tables.ts';

/**
 * Writes all of Paintloop's tables, as of one instant, to a new file. Servers may keep running. Nothing
 * is migrated, so a new release can back up the old one's data before it upgrades it.
 * @throws InputError
 */
export async function backup(config: Config, file: string): Promise<BackupSummary> {
  if (existsSync(file)) throw installationError('fileExists', `${file} already exists: choose another name.`);
  if (!config.databaseUrl && !existsSync(join(config.dataDir, 'postgres'))) {
    throw installationError(
      'nothingToBackUp',
      `There is no database in ${config.dataDir}: set PAINTLOOP_DATA_DIR or DATABASE_URL as the server has it.`,
    );
  }
  const draft = `${file}.${process.pid}.partial`;
  try {
    return await withDatabase(config, async (client, { migrationLock }) => {
      await client.query('select pg_advisory_lock_shared($1)', [migrationLock]);
      await client.query('begin isolation level repeatable read read only');
      const header = await describeDatabase(client);
      // It holds password hashes and sessions, so only its owner may read it.
      await pipeline(
        contents(client, header),
        createGzip(),
        createWriteStream(draft, { mode: 0o600, flush: true }),
      );
      renameSync(draft, file);
      return summarise(header);
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    const reason = errorCode(error) === 'ENOENT' ? 'its folder does not exist' : reasonOf(error);
    throw installationError('backupFailed', `The backup to ${file} failed: ${reason}.`);
  } finally {
    if (existsSync(draft)) rmSync(draft);
  }
}

async function describeDatabase(client: pg.ClientBase): Promise<Header> {
  const migrations = await appliedMigrations(client);
  if (migrations.length === 0) {
    throw installationError(
      'nothingToBackUp',
      'Paintloop has never used this database, so there is nothing to back up.',
    );
  }
  const tables = await listTables(client);
  const sequences = (await listSequences(client)).flatMap(({ name, value }) =>
    value ? { name, value } : [],
  );
  return {
    format: FORMAT,
    version: FORMAT_VERSION,
    createdAt: new Date().toISOString(),
    migrations: migrations.map(({ name, checksum }) => ({ name, checksum })),
    tables,
    sequences,
  };
}

async function* contents(client: pg.ClientBase, header: Header): AsyncIterable<string | Buffer> {
  yield `${JSON.stringify(header)}\n`;
  for (const table of header.tables) {
    yield* client.query(copyStreams.to(`copy ${copyTarget(table)} to stdout`));
    yield END_OF_TABLE;
  }
}
