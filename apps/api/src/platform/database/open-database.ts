import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import pg from 'pg';
import type { Logger } from 'pino';
import type { Config } from '../config.ts';
import { errorCode, installationError, reasonOf } from '../installation-error.ts';
import { createLog } from '../observability/log.ts';
import { ignoreLoss, settingsFor, withConnection } from './connection.ts';
import { parameterOf, withParameters } from './database-url.ts';
import { type DatabaseLease, leaseEmbeddedPostgres } from './embedded/lease.ts';
import { findSchema } from './find-schema.ts';
import { type Namespace, namespaceOf } from './namespace.ts';
import { isAboutTls, isUntrusted, tlsChoices } from './tls.ts';

const OLDEST_POSTGRES = 14;
const NOTIFICATION_MS = 3_000;

const REASONS: Record<string, string> = {
  ECONNREFUSED: 'nothing is listening there',
  ENOTFOUND: 'its host name is unknown',
  EAI_AGAIN: 'its host name could not be looked up',
  ERR_INVALID_URL: 'the address is malformed (percent-encode special characters in the password)',
};

/**
 * The database of `DATABASE_URL`, or else the embedded one. It is not migrated here. The address that
 * is returned has its schema and its TLS settled.
 * @throws InputError when it cannot be reached or used
 */
export async function openDatabase(
  { databaseUrl, dataDir }: Config,
  log: Logger,
  { moving = false } = {},
): Promise<DatabaseLease> {
  if (!databaseUrl) return leaseEmbeddedPostgres(dataDir, log);
  const { url, client } = await reach(databaseUrl, log);
  try {
    await assertSuitable(client, url);
    const schema = await findSchema(client, { named: parameterOf(url, 'schema'), moving }, log);
    return { url: withParameters(url, { schema }), release: async () => {} };
  } finally {
    await client.end();
  }
}

/** With none of our settings, which behind a pooler might pass to another program. */
async function connectPlainly(url: string): Promise<pg.Client> {
  const settings = settingsFor(url);
  const client = new pg.Client({ ...settings, query_timeout: settings.connectionTimeoutMillis });
  ignoreLoss(client);
  try {
    await client.connect();
    // A pooler lets a client in before it has a server for it.
    await client.query('select');
    return client;
  } catch (error) {
    void client.end();
    throw error;
  }
}

async function reach(databaseUrl: string, log: Logger): Promise<{ url: string; client: pg.Client }> {
  let failure: unknown;
  for (const { url, weakness } of tlsChoices(databaseUrl)) {
    try {
      const client = await connectPlainly(url);
      if (weakness) {
        log.warn(
          `The connection to the database could be intercepted: ${weakness}. Use sslmode=verify-full, with sslrootcert for a private CA.`,
        );
      }
      return { url, client };
    } catch (error) {
      failure = error;
      if (!isAboutTls(error)) break;
    }
  }
  const reason = REASONS[errorCode(failure) ?? ''] ?? reasonOf(failure);
  const hint = isUntrusted(failure) ? '; sslrootcert must name the CA of a certificate for this host' : '';
  const place = URL.parse(databaseUrl)?.host;
  throw installationError(
    'databaseUnreachable',
    `Cannot connect to the database${place ? ` at ${place}` : ''} that DATABASE_URL names: ${reason}${hint}.`,
  );
}

async function assertSuitable(client: pg.Client, url: string): Promise<void> {
  const { rows } = await client.query(
    `select current_setting('server_version_num')::int / 10000 as version,
            current_setting('server_encoding') as encoding, pg_backend_pid() as pid, pg_is_in_recovery() as standby`,
  );
  const [{ version, encoding, pid, standby }] = rows;
  if (version < OLDEST_POSTGRES) {
    throw installationError(
      'postgresTooOld',
      `Paintloop needs Postgres ${OLDEST_POSTGRES} or later, not ${version}.`,
    );
  }
  if (encoding !== 'UTF8') {
    throw installationError('wrongEncoding', `The database must have the encoding UTF8, not ${encoding}.`);
  }
  // A pooler greets its clients with a process id of its own making.
  const isPooled = pid !== Reflect.get(client, 'processID');
  if (isPooled && !standby && !(await keepsSession(client, url))) {
    throw installationError(
      'transactionPooler',
      'DATABASE_URL leads to a pooler in transaction mode, which carries neither notifications nor session locks: use session mode, or connect directly.',
    );
  }
}

/** Only a client that has a session to itself hears a notification while it is idle. */
async function keepsSession(client: pg.Client, url: string): Promise<boolean> {
  const channel = pg.escapeIdentifier(`paintloop ${randomUUID()}`);
  const sender = await connectPlainly(url);
  try {
    await client.query(`listen ${channel}`);
    const heard = once(client, 'notification', { signal: AbortSignal.timeout(NOTIFICATION_MS) }).then(
      () => true,
      () => false,
    );
    await sender.query(`notify ${channel}`);
    return await heard;
  } finally {
    await sender.end();
  }
}

/** One connection to the database as it stands, unmigrated. */
export async function withDatabase<T>(
  config: Config,
  use: (client: pg.Client, namespace: Namespace) => Promise<T>,
  options?: { moving: boolean },
): Promise<T> {
  const { url, release } = await openDatabase(config, createLog(config.logLevel), options);
  try {
    return await withConnection(url, (client) => use(client, namespaceOf(url)));
  } finally {
    await release();
  }
}
