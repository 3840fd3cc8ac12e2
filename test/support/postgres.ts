import { randomBytes } from 'node:crypto';
import { inject } from 'vitest';
import { withConnection } from '../../apps/api/src/platform/database/connection.ts';

/** The address of a new database on the run's Postgres, which goes when the run ends. */
export async function createDatabase({ migrated = true } = {}): Promise<string> {
  const { url, template } = inject('postgres');
  const name = `test_${randomBytes(8).toString('hex')}`;
  await withConnection(url, (client) =>
    client.query(`create database ${name} template ${migrated ? template : 'template0'}`),
  );
  return new URL(name, url).href;
}

/** An empty database whose user owns it and is no superuser, as on a managed Postgres. */
export async function ordinaryDatabase(): Promise<string> {
  const url = new URL(await createDatabase({ migrated: false }));
  const name = url.pathname.slice(1);
  await query(
    url.href,
    `create role ${name} login password '${name}'; alter database ${name} owner to ${name}`,
  );
  return Object.assign(url, { username: name, password: name }).href;
}

export function query(url: string, text: string): Promise<any[]> {
  return withConnection(url, async (client) => (await client.query(text)).rows);
}
