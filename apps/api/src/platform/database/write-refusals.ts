import type pg from 'pg';
import type { Logger } from 'pino';
import type { Topic } from '../events/notify.ts';
import { WRITE_REFUSALS } from './outage.ts';

// SQL cannot ask how full a disk is, so whichever write finds that it is tells every process.

const TOPIC: Topic = 'refusal';
const RETOLD_MS = 1_000;
const REMEMBERED_MS = 5_000;

export function announceRefusedWrites(pool: pg.Pool): void {
  let toldAt = Number.NEGATIVE_INFINITY;
  function tell({ code = '' }: pg.DatabaseError): void {
    if (!WRITE_REFUSALS.has(code) || performance.now() - toldAt < RETOLD_MS) return;
    toldAt = performance.now();
    const notice = `select pg_notify(current_setting('paintloop.channel'), $1)`;
    pool.query(notice, [`${TOPIC}:${code}`]).catch(() => {});
  }
  pool.on('connect', (client) => (client as pg.Client).connection.on('errorMessage', tell));
}

/** Returns a function that says why a write was refused in the last few seconds, if one was. */
export function hearRefusedWrites(
  onNotice: (topic: Topic, id: string, hear: () => void) => void,
  log: Logger,
): () => string | undefined {
  let last: { cause: string; at: number } | undefined;
  const latest = (): string | undefined =>
    last && performance.now() - last.at < REMEMBERED_MS ? last.cause : undefined;
  for (const [code, { message: cause }] of WRITE_REFUSALS) {
    onNotice(TOPIC, code, () => {
      if (!latest()) log.error({ code }, cause);
      last = { cause, at: performance.now() };
    });
  }
  return latest;
}
