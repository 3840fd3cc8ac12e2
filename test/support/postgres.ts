import { randomBytes } from 'node:crypto';
import { inject } from 'vitest';
import { withConnection } from '../../apps/api/src/platform/database/connection.ts';
import { urlOfDatabase } from '../../scripts/database/scratch-postgres.ts';

/** The address of a new database on the run's Postgres, which goes when the run ends. */
export async function createDatabase({ migrated = true } = {}): Promise<string> {
  const { url, template } = inject('postgres');
  const name = `test_${randomBytes(8).toString('hex')}`;
  await withConnection(url, (client) =>
    client.query(`create database ${name} template ${migrated ? template : 'template0'}`),
  );
  return urlOfDatabase(url, name);
}
