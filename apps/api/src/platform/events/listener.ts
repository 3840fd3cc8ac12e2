import { setTimeout } from 'node:timers/promises';
import type pg from 'pg';
import type { Logger } from 'pino';
import { connect } from '../database/connection.ts';
import { namespaceOf } from '../database/namespace.ts';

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

/** Keeps one connection listening, for as long as it takes Postgres to come back. */
export async function listen(url: string, log: Logger, handlers: Handlers): Promise<Listener> {
  const { listener, channel } = namespaceOf(url);
  const closed = new AbortController();
  let client: pg.Client | undefined;
  let reconnecting: Promise<void> | undefined;

  async function open(): Promise<void> {
    const opened = await connect(url, { patient: false });
    opened.on('notification', ({ payload = '' }) => handlers.onNotification(payload));
    await opened.query(`set application_name = '${listener}'; listen ${channel}`).catch(async (error) => {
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

  await open();
  return {
    isConnected: () => client !== undefined,
    async close(): Promise<void> {
      closed.abort();
      await reconnecting;
      await client?.end();
    },
  };
}
