import type { Transaction } from '../../platform/database/client.ts';
import { notify } from '../../platform/events/notify.ts';
import { changeRun } from './store/change-run.ts';
import { cancelWithSavedBest } from './store/end-run.ts';
import { inTransaction, sql } from './store/sql.ts';

/**
 * Stops a run and keeps the best that it has found. A queued run ends here; a running one ends when
 * its worker hears. Returns false, having changed nothing, when the run had already ended or been
 * asked to.
 */
export async function cancelRun(tx: Transaction, runId: string): Promise<boolean> {
  const execute = inTransaction(tx);
  // This takes the row's lock, so a claim or an ending comes wholly before or wholly after.
  const run = await changeRun<{ state: string }>(execute, {
    set: sql`cancel_requested_at = now()`,
    where: sql`id = ${runId}::uuid and state in ('QUEUED', 'RUNNING') and cancel_requested_at is null`,
    tell: ['run'],
    returning: sql`state::text`,
  });
  if (!run) return false;
  if (run.state === 'RUNNING') await notify(tx, 'cancel', runId);
  else await cancelWithSavedBest(execute, sql`id = ${runId}::uuid and state = 'QUEUED'`);
  return true;
}
