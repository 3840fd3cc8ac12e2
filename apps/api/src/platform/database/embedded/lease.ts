import { setTimeout } from 'node:timers/promises';
import { InputError } from '@paintloop/model';
import type pg from 'pg';
import type { Logger } from 'pino';
import { errorCode, installationError, reasonOf } from '../../installation-error.ts';
import { connect } from '../connection.ts';
import { Cluster } from './cluster.ts';

/** A database that stays up until `release` is called. */
export interface DatabaseLease {
  url: string;
  release(): Promise<void>;
}

interface Hold {
  url: string;
  client: pg.Client;
}

const LEASE_LOCK = 72_707_401;
const RETRY_MS = 200;
/** Long enough for crash recovery on a slow disk. */
const PATIENCE_MS = 120_000;
/** A start also fails while another process is starting, or the last server's children are leaving. */
const STARTS = 25;

/**
 * Joins the embedded Postgres in `dataDir`, creating and starting it if need be, and starts it again
 * if it dies. Each process holds a shared advisory lock while it uses the server, and whoever leaves
 * last stops it. Postgres drops the lock of a process that was killed, so nothing is counted twice.
 */
export async function leaseEmbeddedPostgres(dataDir: string, log: Logger): Promise<DatabaseLease> {
  const released = new AbortController();
  const { signal } = released;
  let cluster: Cluster;
  let hold: Hold;
  try {
    cluster = new Cluster(dataDir);
    await cluster.createIfMissing();
    hold = await takeHold(cluster, signal);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw installationError(
      'embeddedPostgresFailed',
      `The embedded Postgres could not start in ${dataDir}: ${reasonOf(error)}.`,
    );
  }
  const { url } = hold;
  let regaining: Promise<void> | undefined;

  async function regain(): Promise<void> {
    while (!signal.aborted) {
      try {
        hold = await takeHold(cluster, signal);
        if (hold.url === url) log.info('The embedded Postgres is running again.');
        else log.error('The embedded Postgres came back on another port: restart Paintloop.');
        return watch();
      } catch (err) {
        if (!signal.aborted) log.error({ err }, 'The embedded Postgres could not be started again.');
        await setTimeout(RETRY_MS);
      }
    }
  }

  function watch(): void {
    hold.client.once('end', () => {
      regaining = regain();
    });
  }

  watch();
  return {
    url,
    async release(): Promise<void> {
      released.abort();
      await regaining;
      if (await isLastToLeave(hold.client)) {
        await cluster.stop().catch((err) => log.warn({ err }, 'The embedded Postgres did not stop cleanly.'));
      }
      await hold.client.end();
    },
  };
}

async function takeHold(cluster: Cluster, signal: AbortSignal): Promise<Hold> {
  const deadline = Date.now() + PATIENCE_MS;
  let failedStarts = 0;
  for (;;) {
    try {
      if (!cluster.isRunning()) {
        await cluster.start().catch((error) => {
          failedStarts++;
          throw error;
        });
      }
      const url = cluster.url();
      if (!url) throw new Error('its lock file names no port');
      const client = await connect(url);
      // This waits while a leaver holds the lock alone, and fails once that leaver has stopped the server.
      await client.query('select pg_advisory_lock_shared($1)', [LEASE_LOCK]);
      return { url, client };
    } catch (error) {
      const isHopeless = error instanceof InputError || ['EACCES', '28P01'].includes(errorCode(error) ?? '');
      if (isHopeless || failedStarts >= STARTS || Date.now() > deadline) throw error;
      await setTimeout(RETRY_MS, undefined, { signal });
    }
  }
}

/** When true, the lock is ours alone, so nobody can join between this answer and the stop. */
async function isLastToLeave(client: pg.Client): Promise<boolean> {
  try {
    // Letting go first means that of two who leave together, at least one finds nobody left.
    await client.query('select pg_advisory_unlock_shared($1)', [LEASE_LOCK]);
    const { rows } = await client.query('select pg_try_advisory_lock($1) as alone', [LEASE_LOCK]);
    return rows[0].alone;
  } catch {
    return false;
  }
}
