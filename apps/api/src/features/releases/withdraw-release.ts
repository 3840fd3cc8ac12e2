import type { Transaction } from '../../platform/database/client.ts';
import type { RowRef } from '../../platform/database/rows.ts';
import { refuse } from '../../platform/input/refuse.ts';
import { type Author, recordChange } from '../audit/record-change.ts';
import { closeLog, openLog } from '../line-log/open-log.ts';
import { withdrawBehind } from '../line-log/withdraw.ts';
import { runLabel } from '../runs/create-run.ts';

/** @throws InputError when it has taken over */
export async function withdrawRelease(tx: Transaction, author: Author, id: string): Promise<RowRef> {
  const { plantId, lineId, run } = await tx.release.findUniqueOrThrow({
    where: { id },
    select: { plantId: true, lineId: true, run: { select: { id: true, number: true, name: true } } },
  });
  const log = await openLog(tx, lineId, { authorId: author.userId, occurredAt: new Date() });
  const { state, number, ownFrom } = await tx.release.findUniqueOrThrow({ where: { id } });
  if (state === 'WITHDRAWN') return { id, plantId };
  if (state !== 'QUEUED') {
    refuse('releaseId', 'notQueued', {
      en: `Run ${run.number} has already taken over ${log.line.name}. Release another run in its place.`,
      zh: `第 ${run.number} 次求解已在${log.line.name}上开始执行，请发布另一次求解来替换它。`,
    });
  }
  const ahead = await tx.release.findFirstOrThrow({
    where: { lineId, number: { lt: number ?? 0 }, startsAt: { lte: ownFrom }, state: { not: 'WITHDRAWN' } },
    orderBy: { number: 'desc' },
  });
  await withdrawBehind(log, ahead);
  await closeLog(log, { isReport: true });
  await recordChange(tx, author, {
    plantId,
    action: 'run.withdrawn',
    subject: { type: 'Run', id: run.id, name: runLabel(run) },
    after: { line: log.line.name },
  });
  return { id, plantId };
}
