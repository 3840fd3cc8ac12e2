import type { Transaction } from '../../platform/database/client.ts';
import type { Release } from '../../platform/database/generated/client.ts';
import type { Services } from '../../platform/services.ts';
import { closeLog, type OpenLog, openLog } from '../line-log/open-log.ts';
import { loadRun, type StoredRun } from '../runs/stored-run.ts';
import { layRelease } from './lay-release.ts';
import { placementOf } from './placement.ts';

const HOUR_MS = 3_600_000;

/** Stands in for a damaged run, whose release keeps its place in the line's history. */
const UNREADABLE = {
  problem: { kind: 'sequence', line: {}, items: [], frozen: [] },
  ...{ result: null, orderId: null, originId: null, derivation: null },
};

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
    await db.$transaction((tx) => adoptOnLine(tx, id, log), { timeout: HOUR_MS });
  }
}

async function adoptOnLine(tx: Transaction, lineId: string, logger: Services['log']): Promise<void> {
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
    const before = { ...line };
    await tx.$executeRaw`SAVEPOINT adoption`;
    try {
      await adopt(log, release, run);
    } catch (err) {
      await tx.$executeRaw`ROLLBACK TO SAVEPOINT adoption`;
      Object.assign(line, before);
      logger.warn(
        { err, run: run.number },
        'A released run cannot be read. It enters the log with no skids.',
      );
      await adopt(log, release, { ...run, ...UNREADABLE });
    }
    await tx.$executeRaw`RELEASE SAVEPOINT adoption`;
  }
  // `completeOldRuns` counts them, each by itself.
  log.relaidRunIds.clear();
  await closeLog(log);
}

async function adopt(log: OpenLog, release: Release, run: StoredRun): Promise<void> {
  await layRelease(log, release, run, await placementOf(log.tx, run, log.line, null, release.createdAt));
}
