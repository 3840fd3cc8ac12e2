import type pg from 'pg';
import type { Logger } from 'pino';
import type { Events } from '../events/events.ts';
import { CHANNEL, subjectOf } from '../events/notify.ts';
import { WRITE_REFUSALS } from './outage.ts';
import { onPool, sql } from './sql.ts';

export interface WriteRefusals {
  /** Call it before the pool has connections. */
  observe(pool: pg.Pool): void;
  /** Why a write of any process was refused in the last few seconds, if one was. */
  latest(): string | undefined;
}

const REMEMBERED_MS = 5_000;
const RETOLD_MS = 1_000;

/** SQL cannot ask how full a disk is, so processes tell each other when a write finds that it is. */
export function watchWriteRefusals(events: Events, log: Logger): WriteRefusals {
  let last: { code: string; at: number } | undefined;
  let toldAt = Number.NEGATIVE_INFINITY;

  const latest = (): string | undefined =>
    last && performance.now() - last.at < REMEMBERED_MS ? WRITE_REFUSALS.get(last.code)?.message : undefined;

  function note(code: string): void {
    if (!latest()) log.error({ code }, WRITE_REFUSALS.get(code)?.message);
    last = { code, at: performance.now() };
  }

  function tell(pool: pg.Pool, code: string): void {
    note(code);
    if (performance.now() - toldAt < RETOLD_MS) return;
    toldAt = performance.now();
    onPool(pool)(sql`select pg_notify(${CHANNEL}, ${subjectOf('refusal', code)})`).catch(() => {});
  }

  for (const code of WRITE_REFUSALS.keys()) events.onNotice('refusal', code, () => note(code));
  return {
    latest,
    observe(pool: pg.Pool): void {
      pool.on('connect', (client) => {
        (client as pg.Client).connection.on('errorMessage', ({ code = '' }: pg.DatabaseError) => {
          if (WRITE_REFUSALS.has(code)) tell(pool, code);
        });
      });
    },
  };
}
