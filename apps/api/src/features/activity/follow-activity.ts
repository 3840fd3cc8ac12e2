import type { Db } from '../../platform/database/client.ts';
import type { RunState } from '../../platform/database/generated/client.ts';
import { outlastOutage } from '../../platform/database/outage.ts';
import type { RowRef } from '../../platform/database/rows.ts';
import type { Services } from '../../platform/services.ts';

export interface Activity {
  kind: 'CONNECTED' | 'RUN_QUEUED' | 'RUN_STARTED' | 'RUN_ENDED' | 'RUN_RELEASED' | 'LINE_CHANGED';
  line?: RowRef;
  run?: RowRef;
  release?: RowRef;
}

const KIND_OF_STATE: Record<RunState, Activity['kind']> = {
  QUEUED: 'RUN_QUEUED',
  RUNNING: 'RUN_STARTED',
  COMPLETED: 'RUN_ENDED',
  CANCELLED: 'RUN_ENDED',
  FAILED: 'RUN_ENDED',
};

/** A row can appear well after its timestamp: its transaction may be slow, or its writer's clock behind. */
const OVERLAP_MS = 60_000;

/** A reader that has stalled for longer is told to read afresh, so that no backlog is built for it. */
const STALE_MS = 10 * 60_000;

/**
 * What happens to a plant's runs and lines. The rows are the truth: each wake-up reads the recent ones and
 * reports those that differ from the last reading, so a lost notification loses nothing.
 */
export async function* followActivity(
  { db, events }: Services,
  plantId: string,
  signal: AbortSignal,
): AsyncGenerator<Activity> {
  let known = new Map<string, Activity>();
  let lastRead = Number.NEGATIVE_INFINITY;
  let lastTaken = lastRead;
  for await (const _wakeUp of events.watch('plant', plantId, signal)) {
    const readAt = Date.now();
    const isFresh = lastTaken - lastRead < STALE_MS;
    const since = new Date((isFresh ? lastRead : readAt) - OVERLAP_MS);
    const recent = await outlastOutage(() => readRecent(db, plantId, since), signal);
    if (!isFresh) yield { kind: 'CONNECTED' };
    else for (const [id, activity] of recent) if (known.get(id)?.kind !== activity.kind) yield activity;
    [known, lastRead, lastTaken] = [recent, readAt, Date.now()];
  }
}

async function readRecent(db: Db, plantId: string, since: Date): Promise<Map<string, Activity>> {
  // Releases first, so that the run of each is seen to have ended.
  const releases = await db.release.findMany({
    where: { plantId, createdAt: { gte: since } },
    select: { id: true, runId: true },
    orderBy: { createdAt: 'asc' },
  });
  const runs = await db.run.findMany({
    where: { plantId, OR: [{ state: { in: ['QUEUED', 'RUNNING'] } }, { finishedAt: { gte: since } }] },
    select: { id: true, state: true },
  });
  const recent = new Map<string, Activity>();
  // Ids are in order of creation. Sorting here leaves Postgres free to use the indexes of the filter.
  for (const { id, state } of runs.sort((a, b) => (a.id < b.id ? -1 : 1))) {
    recent.set(id, { kind: KIND_OF_STATE[state], run: { id, plantId } });
  }
  for (const { id, runId } of releases) {
    recent.set(id, { kind: 'RUN_RELEASED', run: { id: runId, plantId }, release: { id, plantId } });
  }
  const lines = await db.line.findMany({
    where: { plantId, lastReportNumber: { gt: 0 } },
    select: { id: true, lastReportNumber: true },
  });
  for (const { id, lastReportNumber } of lines) {
    recent.set(`${id} ${lastReportNumber}`, { kind: 'LINE_CHANGED', line: { id, plantId } });
  }
  return recent;
}
