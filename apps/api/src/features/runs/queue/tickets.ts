import { type Execute, sql } from '../../../platform/database/sql.ts';

/**
 * Each kind of queued work has slots of its own, so a solve never waits behind a study. The values
 * are graphile-worker's task names.
 */
export const LANES = { SOLVE: 'solve', STUDY: 'study' } as const;
export type Lane = keyof typeof LANES;

/**
 * Queues runs, as they are created or handed back.
 *
 * A job is a ticket that says only "a run is waiting in this lane". Which run it buys is decided
 * when a slot comes free, by who has been served since: an order fixed now could not be fair.
 * A spare ticket finds nothing and ends; a lost one is replaced by the sweep.
 */
export async function addTickets(execute: Execute, lane: Lane, count: number): Promise<void> {
  await execute(sql`select (add_job(${LANES[lane]})).id from generate_series(1, ${count}::int)`);
}
