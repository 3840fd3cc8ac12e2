import type { Transaction } from '../../platform/database/client.ts';
import type { Release, Run } from '../../platform/database/generated/client.ts';

type Placed = Pick<Run, 'id' | 'lineId' | 'lineStart'>;

/** The release of a run that a plan from the line found under way, or finished. */
export function releaseAhead(
  tx: Transaction,
  runId: string,
  { lineId, lineStart }: Placed,
): Promise<Release | null> {
  return tx.release.findFirst({
    where: { runId, lineId: lineId ?? undefined, startsAt: { lte: lineStart ?? 0 }, number: { not: null } },
    orderBy: { number: 'desc' },
  });
}

/** By how many skids a run begins after another on their line. It is 0 unless one was planned from the line. */
export async function skidsAheadOf(tx: Transaction, runId: string, otherId: string): Promise<number> {
  const select = { id: true, lineId: true, lineStart: true };
  const run = await tx.run.findUniqueOrThrow({ where: { id: runId }, select });
  const other = await tx.run.findUniqueOrThrow({ where: { id: otherId }, select });
  if (run.lineId !== other.lineId || run.lineStart === other.lineStart) return 0;
  const isLater = (run.lineStart ?? -1) > (other.lineStart ?? -1);
  const [later, earlier] = isLater ? [run, other] : [other, run];
  const start = (await releaseAhead(tx, earlier.id, later))?.startsAt ?? earlier.lineStart;
  if (start === null || later.lineStart === null) return 0;
  return isLater ? later.lineStart - start : start - later.lineStart;
}
