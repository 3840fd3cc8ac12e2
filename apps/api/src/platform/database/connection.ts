import pg from 'pg';
import type { Logger } from 'pino';
import { namespaceOf } from './namespace.ts';
import { type Backend, OWN_BACKEND, SilenceWatch } from './silence.ts';
import { announceRefusedWrites } from './write-refusals.ts';

type Session = Record<string, string>;

const CONNECT_TIMEOUT_MS = 10_000;

/** Set after connecting: the address's own `options` would displace ours, and PgBouncer refuses any. */
const EVERY_SESSION: Session = {
  // Prisma's adapter reads times as ISO and UTC, however they come.
  datestyle: 'ISO',
  timezone: 'UTC',
  client_encoding: 'UTF8',
  extra_float_digits: '3',
  // Whoever has waited for a lock must see what its holder wrote.
  default_transaction_isolation: 'read committed',
  // It costs more than our queries do.
  jit: 'off',
  // So that Postgres frees the locks of a machine that is lost within a minute, not two hours.
  tcp_keepalives_idle: '30',
  tcp_keepalives_interval: '10',
  tcp_keepalives_count: '3',
};

/** A site's limits are meant for requests, not for migrations, backups and restores. */
const WITHOUT_TIME_LIMITS: Session = {
  statement_timeout: '0',
  lock_timeout: '0',
  transaction_timeout: '0',
  idle_in_transaction_session_timeout: '0',
};

export function settingsFor(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    application_name: 'paintloop',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

/** A setting that this version of Postgres lacks is left out. */
async function beginSession(client: pg.Client, url: string, own: Session): Promise<Backend> {
  const session = { ...EVERY_SESSION, ...own };
  const statement = {
    text: `select ${OWN_BACKEND}, set_config('paintloop.channel', $2, false), count(set_config(key, value, false))
      from json_each_text($1) where current_setting(key, true) is not null`,
    values: [JSON.stringify(session), namespaceOf(url).channel],
    query_timeout: CONNECT_TIMEOUT_MS,
  };
  return (await client.query<Backend>(statement)).rows[0];
}

/** A lost connection also fails the query that uses it; with no listener it would end the process. */
export function ignoreLoss(client: pg.ClientBase): void {
  client.on('error', () => {});
}

/** Within a transaction Prisma sends queries side by side, and pg no longer wants to queue them itself. */
function sendInTurn(client: pg.ClientBase): void {
  const send = client.query.bind(client) as (...args: unknown[]) => unknown;
  let last: Promise<unknown> = Promise.resolve();
  function query(...args: unknown[]): unknown {
    // The pool's own `query` passes a callback, and has the connection to itself.
    if (typeof args.at(-1) === 'function') return send(...args);
    const answer = last.then(() => send(...args));
    last = answer.catch(() => {});
    return answer;
  }
  Object.assign(client, { query });
}

/** Its statements name our tables and the queue's without a schema. */
export function createPool(url: string, size: number, log: Logger): pg.Pool {
  const { schema, queueSchema } = namespaceOf(url);
  const silence = new SilenceWatch(settingsFor(url));
  const session = {
    // The queue's first, or another program's `jobs` in `public` would hide it.
    search_path: [queueSchema, schema].map(pg.escapeIdentifier).join(),
    // Longer than Prisma lets a transaction last, so it ends only those whose client has been cut off.
    idle_in_transaction_session_timeout: '70s',
  };
  const pool = new pg.Pool({
    ...settingsFor(url),
    max: size,
    min: Math.min(size, 3),
    async onConnect(connected): Promise<void> {
      const client = connected as pg.Client;
      ignoreLoss(client);
      silence.watch(client, await beginSession(client, url, session), false);
    },
  });
  pool.on('connect', sendInTurn);
  announceRefusedWrites(pool);
  pool.on('error', (err) => log.debug({ err }, 'An idle database connection was lost.'));
  return pool;
}

/**
 * A connection of its own, for session state: locks, LISTEN and COPY.
 * @param patient false for one that is better replaced than waited for
 */
export async function connect(url: string, { patient = true } = {}): Promise<pg.Client> {
  const client = new pg.Client(settingsFor(url));
  ignoreLoss(client);
  try {
    await client.connect();
    const session = { ...WITHOUT_TIME_LIMITS, search_path: pg.escapeIdentifier(namespaceOf(url).schema) };
    new SilenceWatch(settingsFor(url)).watch(client, await beginSession(client, url, session), patient);
  } catch (error) {
    // A refused password leaves the socket open.
    void client.end();
    throw error;
  }
  return client;
}

/** Closing the connection rolls back a transaction that `use` left open, and frees its locks. */
export async function withConnection<T>(url: string, use: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = await connect(url);
  try {
    return await use(client);
  } finally {
    await client.end();
  }
}
