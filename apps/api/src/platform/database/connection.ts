import pg from 'pg';
import type { Logger } from 'pino';

/** How Paintloop's connections show in `pg_stat_activity`. */
const APPLICATION_NAME = 'paintloop';
export const LISTENER_NAME = 'paintloop listener';

/** The keys of Postgres's advisory locks, in one place so that none is used twice. */
export const LOCKS = {
  /** Prisma's own key, so that its command line takes turns with ours. */
  migration: 72_707_369,
  embeddedLease: 72_707_401,
} as const;

function settingsFor(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    application_name: APPLICATION_NAME,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    // Prisma's adapter reads times as ISO and UTC, however they come. JIT costs more than our queries do.
    options: '-c datestyle=ISO -c timezone=UTC -c jit=off',
  };
}

/** A lost connection also fails the query that uses it; with no listener it would end the process. */
function ignoreLoss(client: pg.ClientBase): void {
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

export function createPool(url: string, size: number, log: Logger): pg.Pool {
  const pool = new pg.Pool({ ...settingsFor(url), max: size, min: Math.min(size, 3) });
  pool.on('connect', ignoreLoss).on('connect', sendInTurn);
  pool.on('error', (err) => log.debug({ err }, 'An idle database connection was lost.'));
  return pool;
}

/** A connection of its own, for session state: locks, LISTEN and COPY. */
export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client(settingsFor(url));
  ignoreLoss(client);
  try {
    await client.connect();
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
