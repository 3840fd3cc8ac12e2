import type { Transaction } from '../../platform/database/client.ts';
import type { Line, Release } from '../../platform/database/generated/client.ts';

interface Releases {
  /** Its list ends at `ownTo`. */
  current: Release | undefined;
  queued: Release | undefined;
}

export interface LineState extends Releases {
  line: Line;
}

export async function lineStateOf(tx: Transaction, lineId: string): Promise<LineState> {
  const line = await tx.line.findUniqueOrThrow({ where: { id: lineId } });
  return { line, ...(await releasesOf(tx, line)) };
}

export async function releasesOf(tx: Transaction, line: Line): Promise<Releases> {
  const id = line.currentReleaseId;
  if (!id) return { current: undefined, queued: undefined };
  const current = await tx.release.findUniqueOrThrow({ where: { id } });
  return { current, queued: (await queuedOn(tx, line)).at(0) };
}

/** The next first. There is more than one only after an undo has gone back behind a takeover. */
export function queuedOn(tx: Transaction, line: Pick<Line, 'id' | 'position'>): Promise<Release[]> {
  return tx.release.findMany({
    where: { lineId: line.id, ownTo: { gt: line.position }, state: 'QUEUED' },
    orderBy: { ownTo: 'asc' },
  });
}
