import pg from 'pg';
import type { Logger } from 'pino';
import { installationError } from '../installation-error.ts';
import { readMigrations } from './migrations.ts';

const LONGEST_NAME_BYTES = 63;

/**
 * The schema to use: the one that is `named`, or else the first on the user's search path that holds
 * Paintloop, or else where Postgres would put a new table.
 * @param client with the search path that the user has by default
 * @param moving takes the `named` schema even if Paintloop is elsewhere
 */
export async function findSchema(
  client: pg.ClientBase,
  { named, moving }: { named: string | undefined; moving: boolean },
  log: Logger,
): Promise<string> {
  // Postgres would cut a longer name, and Prisma does not escape a quote.
  if (named && (Buffer.byteLength(named) > LONGEST_NAME_BYTES || named.includes('"'))) {
    throw installationError(
      'badConfig',
      `The schema of DATABASE_URL must have at most ${LONGEST_NAME_BYTES} bytes, and no double quote.`,
    );
  }
  if (named && (moving || (await installationIn(client, named)))) return named;
  const { rows } = await client.query<{ path: string[] }>('select current_schemas(false)::text[] as path');
  const [{ path }] = rows;
  for (const schema of path) {
    const found = await installationIn(client, schema);
    if (found && !named) return schema;
    if (found?.ignoredSchema) {
      log.warn(
        `DATABASE_URL names the schema ${named}, but Paintloop 0.1.0 put its data in ${schema}, which stays in use. To move it, back up and restore.`,
      );
      return schema;
    }
  }
  return named ?? path[0] ?? 'public';
}

/** Release 0.1.0 ignored `?schema=`. It is known by a ledger that does not keep the migration's text. */
async function installationIn(
  client: pg.ClientBase,
  schema: string,
): Promise<{ ignoredSchema: boolean } | undefined> {
  const readable = await client.query(
    `select from pg_class join pg_namespace on pg_namespace.oid = relnamespace
     where nspname = $1 and relname = '_prisma_migrations'
       and has_schema_privilege(relnamespace, 'usage') and has_table_privilege(pg_class.oid, 'select')`,
    [schema],
  );
  if (!readable.rowCount) return undefined;
  const { rows } = await client.query(
    `select logs is null as "ignoredSchema" from ${pg.escapeIdentifier(schema)}._prisma_migrations where checksum = $1`,
    [readMigrations()[0].checksum],
  );
  return rows[0];
}
