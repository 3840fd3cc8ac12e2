import { setTimeout } from 'node:timers/promises';
import type pg from 'pg';
import type { Logger } from 'pino';
import { connect, LISTENER_NAME } from '../database/connection.ts';
import { CHANNEL } from './notify.ts';

export interface Listener {
  isConnected(): boolean;
  close(): Promise<void>;
}

interface Handlers {
  onNotification(subject: string): void;
  /** Whatever was sent while the connection was down has been missed. */
  onReconnect(): void;
}

const RECONNECT_MS = 250;
const PING_MS = 15_000;

/** Keeps one connection listening, for as long as it takes Postgres to come back. */
export async function listen(url: string, log: Logger, handlers: Handlers): Promise<Listener> {
  const closed = new AbortController();
  let client: pg.Client | undefined;
  let reconnecting: Promise<void> | undefined;
  let awaitsPong = false;

  async function open(): Promise<void> {
    const opened = await connect(url);
    opened.on('notification', ({ payload = '' }) => handlers.onNotification(payload));
    await opened
      .query(`set application_name = '${LISTENER_NAME}'; listen ${CHANNEL}`)
      .catch(async (error) => {
        await opened.end();
        throw error;
      });
    client = opened;
    opened.once('end', () => {
      client = undefined;
      if (!closed.signal.aborted) reconnecting = reconnect();
    });
  }

  async function reconnect(): Promise<void> {
    log.warn('The connection to the database was lost.');
    while (!closed.signal.aborted) {
      try {
        await setTimeout(RECONNECT_MS, undefined, { signal: closed.signal });
        await open();
        log.warn('The connection to the database is back.');
        return handlers.onReconnect();
      } catch (err) {
        log.debug({ err }, 'The database is still away.');
      }
    }
  }

  // After a failover the old server may simply fall silent, which a listener alone would never notice.
  async function ping(): Promise<void> {
    // Ending a client in mid-query destroys its socket.
    if (awaitsPong) return client?.end();
    awaitsPong = true;
    await client?.query('select').catch(() => {});
    awaitsPong = false;
  }

  await open();
  const pinging = setInterval(ping, PING_MS).unref();
  return {
    isConnected: () => client !== undefined,
    async close(): Promise<void> {
      closed.abort();
      clearInterval(pinging);
      await reconnecting;
      await client?.end();
    },
  };
}
