import type { Transaction } from '../../platform/database/client.ts';
import type { RowRef } from '../../platform/database/rows.ts';
import { inTransaction, sql } from '../../platform/database/sql.ts';
import { notify } from '../../platform/events/notify.ts';
import { type Author, recordChange } from '../audit/record-change.ts';
import { runLabel } from './create-run.ts';
import { changeRun } from './queue/change-run.ts';
import { cancelWithSavedBest } from './queue/end-run.ts';

/**
 * Stops a run and keeps the best that it has found. A queued run ends here; a running one ends when
 * its worker hears. One that has ended, or is already stopping, is left alone and nothing is recorded.
 */
export async function cancelRun(tx: Transaction, author: Author, id: string): Promise<RowRef> {
  const { plantId, ...named } = await tx.run.findUniqueOrThrow({
    where: { id },
    select: { plantId: true, number: true, name: true },
  });
  const execute = inTransaction(tx);
  // This takes the row's lock, so a claim or an ending comes wholly before or wholly after.
  const run = await changeRun<{ state: string }>(execute, {
    set: sql`cancel_requested_at = now()`,
    where: sql`id = ${id}::uuid and state in ('QUEUED', 'RUNNING') and cancel_requested_at is null`,
    tell: ['run'],
    returning: sql`state::text`,
  });
  if (!run) return { id, plantId };
  if (run.state === 'RUNNING') await notify(tx, 'cancel', id);
  else await cancelWithSavedBest(execute, sql`id = ${id}::uuid and state = 'QUEUED'`);
  const subject = { type: 'Run', id, name: runLabel(named) };
  await recordChange(tx, author, { plantId, action: 'run.cancelled', subject });
  return { id, plantId };
}
