import type { Transaction } from '../../platform/database/client.ts';
import type { Services } from '../../platform/services.ts';
import { closeLog, openLog } from '../line-log/open-log.ts';
import { loadRun } from '../runs/stored-run.ts';
import { layRelease } from './lay-release.ts';
import { placementOf } from './placement.ts';

const HOUR_MS = 3_600_000;

/**
 * Enters the releases from before the log into it, by the rules that place a release today. A server does
 * this before it answers anyone, so it also holds for an old backup that has been restored.
 */
export async function adoptReleases({ db, log }: Services): Promise<void> {
  const lines = await db.line.findMany({
    where: { eventCount: 0, currentReleaseId: { not: null } },
    select: { id: true, name: true },
  });
  for (const { id, name } of lines) {
    log.info({ line: name }, "Entering a line's earlier releases into its log.");
    await db.$transaction((tx) => adoptOnLine(tx, id), { timeout: HOUR_MS });
  }
}

async function adoptOnLine(tx: Transaction, lineId: string): Promise<void> {
  const log = await openLog(tx, lineId, { authorId: null, occurredAt: new Date() });
  const { line } = log;
  // Another server was first.
  if (line.eventCount > 0) return;
  const currentId = line.currentReleaseId;
  const releases = await tx.release.findMany({
    where: { lineId },
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
  });
  // The current one stays current, even if the clocks of two servers disagreed.
  releases.sort((a, b) => Number(a.id === currentId) - Number(b.id === currentId));
  line.currentReleaseId = null;
  for (const release of releases) {
    const run = await loadRun(tx, release.runId);
    log.signature = { authorId: release.authorId, occurredAt: release.createdAt };
    // What was left of earlier orders has been dealt with somehow, so they do not open again.
    await tx.orderPass.deleteMany({ where: { lineId } });
    await layRelease(log, release, run, await placementOf(tx, run, line, null, release.createdAt));
  }
  await closeLog(log);
}
