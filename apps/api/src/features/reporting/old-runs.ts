import { enteredColourChangesOf } from '@paintloop/model';
import { takeTurn } from '../../platform/database/client.ts';
import type { Services } from '../../platform/services.ts';
import { countRun } from '../line-log/count-run.ts';
import { loadRun, validScheduleOf } from '../runs/stored-run.ts';

/**
 * Gives runs that an earlier version stored the columns that reports sum: a plan its baseline, and a
 * released run its share of the line. One that cannot be read keeps its own figures, and has no baseline.
 */
export async function completeOldRuns({ db, log }: Services): Promise<void> {
  const plans = await db.run.findMany({
    where: { problemKind: 'PLAN', cost: { not: null }, enteredColourChanges: null },
    select: { id: true },
  });
  const released = await db.run.findMany({
    where: { countedSkids: null, releases: { some: { number: { not: null } } } },
    select: { id: true, lineId: true },
  });
  if (plans.length + released.length === 0) return;
  log.info({ plans: plans.length, released: released.length }, 'Working out the figures of earlier runs.');

  async function attempt(runId: string, complete: () => Promise<void>): Promise<void> {
    await complete().catch((err) => log.warn({ err, runId }, "A run's figures cannot be worked out."));
  }
  for (const { id } of plans) {
    await attempt(id, async () => {
      const { problem, sequence } = validScheduleOf('', await loadRun(db, id));
      const enteredColourChanges = enteredColourChangesOf(problem, sequence);
      await db.run.updateMany({ where: { id }, data: { enteredColourChanges } });
    });
  }
  for (const { id, lineId } of released) {
    await attempt(id, () =>
      db.$transaction(async (tx) => {
        // Another server may already be taking releases.
        await takeTurn(tx, lineId ?? id);
        await countRun(tx, id);
      }),
    );
  }
}
