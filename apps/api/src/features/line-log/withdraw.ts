import type { Release } from '../../platform/database/generated/client.ts';
import { loadRun } from '../runs/stored-run.ts';
import { replanned } from './figures.ts';
import { cutList, layList } from './lay-list.ts';
import { updateReleases } from './move-line.ts';
import { append, type OpenLog } from './open-log.ts';
import { listOf } from './run-list.ts';

/**
 * Withdraws all that was laid behind `kept`, whose list then runs to its own end again. The line must
 * not be beyond `kept.ownTo`.
 */
export async function withdrawBehind(log: OpenLog, kept: Release, { overtaken = false } = {}): Promise<void> {
  const { tx, line } = log;
  const from = kept.ownTo;
  const later = await tx.release.findMany({
    where: { lineId: line.id, number: { gt: kept.number ?? 0 }, state: { not: 'WITHDRAWN' } },
    orderBy: { number: 'desc' },
  });
  if (later.length === 0) return;
  const removed = await cutList(log, from);
  for (const { runId } of [kept, ...later]) log.relaidRunIds.add(runId);
  const ownTo = kept.startsAt + kept.skids;
  const restored =
    ownTo > from ? await layList(log, kept, await listOf(tx, await loadRun(tx, kept.runId), line), from) : [];
  await tx.release.updateMany({ where: { id: kept.id }, data: { ownTo } });
  for (const release of later) {
    const { id: releaseId } = release;
    const overtakenAt = overtaken ? new Date() : null;
    await tx.release.updateMany({
      where: { id: releaseId },
      data: { state: 'WITHDRAWN', ownFrom: from, ownTo: from, loadedSkids: 0, overtakenAt },
    });
    const own = removed.filter((stretch) => stretch.releaseId === releaseId);
    const planned = replanned(from, own, release === later.at(-1) ? restored : []);
    await append(log, { kind: 'WITHDRAWN', releaseId, skidPosition: from, ...planned });
  }
  await tx.orderPass.deleteMany({ where: { releaseId: { in: later.map(({ id }) => id) } } });
  await updateReleases(log, line.position);
}
