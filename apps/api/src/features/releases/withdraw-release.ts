import type { Transaction } from '../../platform/database/client.ts';
import type { Release } from '../../platform/database/generated/client.ts';
import type { RowRef } from '../../platform/database/rows.ts';
import { refuse } from '../../platform/input/refuse.ts';
import { type Author, recordChange } from '../audit/record-change.ts';
import { openOrdersOf } from '../from-line/open-orders.ts';
import { type LineState, releasesOf } from '../line-log/line-state.ts';
import { closeLog, type OpenLog, openLog } from '../line-log/open-log.ts';
import { withdrawBehind } from '../line-log/withdraw.ts';
import { runLabel } from '../runs/create-run.ts';
import { loadRun } from '../runs/stored-run.ts';
import { layRelease } from './lay-release.ts';

/** @throws InputError when it has taken over, unless nothing is open */
export async function withdrawRelease(tx: Transaction, author: Author, id: string): Promise<RowRef> {
  const { plantId, lineId, run } = await tx.release.findUniqueOrThrow({
    where: { id },
    select: { plantId: true, lineId: true, run: { select: { id: true, number: true, name: true } } },
  });
  const log = await openLog(tx, lineId, { authorId: author.userId, occurredAt: new Date() });
  const release = await tx.release.findUniqueOrThrow({ where: { id } });
  const lists = { line: log.line, ...(await releasesOf(tx, log.line)) };
  const wasEnded = lists.current?.runId === run.id && lists.current.skids < release.skids;
  if (release.state === 'WITHDRAWN' || wasEnded) return { id, plantId };
  if (release.state === 'QUEUED') await withdrawQueued(log, release);
  else if (await isUnwanted(tx, lists, release)) await endAtLine(log, release);
  else {
    refuse('releaseId', 'notQueued', {
      en: `Run ${run.number} has already taken over ${log.line.name}. Release another run in its place.`,
      zh: `第 ${run.number} 次求解已在${log.line.name}上开始执行，请发布另一次求解来替换它。`,
    });
  }
  await closeLog(log, { isReport: true });
  await recordChange(tx, author, {
    plantId,
    action: 'run.withdrawn',
    subject: { type: 'Run', id: run.id, name: runLabel(run) },
    after: { line: log.line.name },
  });
  return { id, plantId };
}

async function withdrawQueued(log: OpenLog, { lineId, number, ownFrom }: Release): Promise<void> {
  const ahead = await log.tx.release.findFirstOrThrow({
    where: { lineId, number: { lt: number ?? 0 }, startsAt: { lte: ownFrom }, state: { not: 'WITHDRAWN' } },
    orderBy: { number: 'desc' },
  });
  await withdrawBehind(log, ahead);
}

/** With nothing open and nothing queued, there is no run that could take the place of the rest of the current list. */
async function isUnwanted(tx: Transaction, lists: LineState, { state, ownTo }: Release): Promise<boolean> {
  if (state !== 'CURRENT' || lists.queued || ownTo <= lists.line.position) return false;
  return (await openOrdersOf(tx, lists)).length === 0;
}

/** Its loaded skids are released in its place, as a replan with nothing more to paint. A late report then counts as after any replan. */
async function endAtLine(log: OpenLog, current: Release): Promise<void> {
  const {
    tx,
    line: { position },
    signature: { authorId },
  } = log;
  const { plantId, lineId, runId, startsAt, firstNumber, loadedSkids } = current;
  const ending = await tx.release.create({ data: { plantId, lineId, runId, authorId } });
  await layRelease(log, ending, await loadRun(tx, runId), {
    ...{ startsAt, firstNumber, position, current },
    takesOverAt: position,
    skids: loadedSkids,
    continues: current,
  });
}
