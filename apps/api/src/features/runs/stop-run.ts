import type { Transaction } from '../../platform/database/client.ts';
import type { RowRef } from '../../platform/database/transact.ts';
import { type Author, recordChange } from '../audit/record-change.ts';
import { cancelRun } from '../worker/cancel-run.ts';
import { runLabel } from './create-run.ts';

/** Stopping a run that has ended, or is already stopping, changes and records nothing. */
export async function stopRun(tx: Transaction, author: Author, id: string): Promise<RowRef> {
  const { plantId, ...run } = await tx.run.findUniqueOrThrow({
    where: { id },
    select: { plantId: true, number: true, name: true },
  });
  if (await cancelRun(tx, id)) {
    const subject = { type: 'Run', id, name: runLabel(run) };
    await recordChange(tx, author, { plantId, action: 'run.cancelled', subject });
  }
  return { id, plantId };
}
