import type pg from 'pg';
import type { Logger } from 'pino';
import type { Config } from '../config.ts';
import { createLog } from '../observability/log.ts';
import { errorCode, operatorError, reasonOf } from '../operator-error.ts';
import { withConnection } from './connection.ts';
import { type DatabaseLease, leaseEmbeddedPostgres } from './embedded/lease.ts';

const OLDEST_POSTGRES = 14;

const REASONS: Record<string, string> = {
  ECONNREFUSED: 'nothing is listening there',
  ENOTFOUND: 'its host name is unknown',
  EAI_AGAIN: 'its host name could not be looked up',
  ERR_INVALID_URL: 'the address is malformed (percent-encode special characters in the password)',
};

/**
 * The database of `DATABASE_URL`, or else the embedded one. It is not migrated here.
 * @throws InputError when it cannot be reached or used
 */
export async function openDatabase({ databaseUrl, dataDir }: Config, log: Logger): Promise<DatabaseLease> {
  if (!databaseUrl) return leaseEmbeddedPostgres(dataDir, log);
  const { rows } = await withConnection(databaseUrl, (client) =>
    client.query(
      `select current_setting('server_version_num')::int / 10000 as version,
              current_setting('server_encoding') as encoding`,
    ),
  ).catch((error) => {
    const reason = REASONS[errorCode(error) ?? ''] ?? reasonOf(error);
    const place = URL.parse(databaseUrl)?.host;
    throw operatorError(
      'databaseUnreachable',
      `Cannot connect to the database${place ? ` at ${place}` : ''} that DATABASE_URL names: ${reason}.`,
    );
  });
  const [{ version, encoding }] = rows;
  if (version < OLDEST_POSTGRES) {
    throw operatorError(
      'postgresTooOld',
      `Paintloop needs Postgres ${OLDEST_POSTGRES} or later, not ${version}.`,
    );
  }
  if (encoding !== 'UTF8') {
    throw operatorError('wrongEncoding', `The database must have the encoding UTF8, not ${encoding}.`);
  }
  return { url: databaseUrl, release: async () => {} };
}

/** One connection to the database as it stands, unmigrated. */
export async function withDatabase<T>(config: Config, use: (client: pg.Client) => Promise<T>): Promise<T> {
  const { url, release } = await openDatabase(config, createLog(config.logLevel));
  try {
    return await withConnection(url, use);
  } finally {
    await release();
  }
}
