import type { Message } from '@paintloop/model';
import { type Execute, type Sql, sql } from '../../../platform/database/sql.ts';
import { changeRun } from './change-run.ts';
import { cancelWithSavedBest, endRun } from './end-run.ts';
import { addTickets, type Lane } from './tickets.ts';

/** Why an attempt went wrong, to be shown if it was the last that the run is allowed. */
export interface FailedAttempt {
  failure: Message;
  maxAttempts: number;
}

/**
 * Takes a run from an attempt that will not finish it. The run goes back to the queue with its
 * progress, unless it has been asked to stop or has had too many failed attempts. Returns its new state,
 * or undefined if `held` no longer holds.
 */
export async function requeueRun(
  execute: Execute,
  held: Sql,
  failed?: FailedAttempt,
): Promise<'QUEUED' | 'CANCELLED' | 'FAILED' | undefined> {
  const wanted = sql`${held} and cancel_requested_at is null`;
  const requeued = await changeRun<{ kind: Lane }>(execute, {
    set: sql`state = 'QUEUED', worker_id = null, heartbeat_at = null,
      failed_attempts = failed_attempts + ${failed ? 1 : 0}`,
    where: failed ? sql`${wanted} and failed_attempts + 1 < ${failed.maxAttempts}` : wanted,
    tell: ['run', 'plant'],
    returning: sql`kind`,
  });
  if (requeued) {
    await addTickets(execute, requeued.kind, 1);
    return 'QUEUED';
  }
  if (failed && (await endRun(execute, wanted, { state: 'FAILED', failure: failed.failure })))
    return 'FAILED';
  const wasCancelled = await cancelWithSavedBest(execute, sql`${held} and cancel_requested_at is not null`);
  return wasCancelled ? 'CANCELLED' : undefined;
}
