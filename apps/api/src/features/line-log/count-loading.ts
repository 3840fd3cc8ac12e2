import type { LineStretch } from '../../platform/database/generated/client.ts';
import { doneBetween } from './figures.ts';
import type { OpenLog } from './open-log.ts';
import { slotsBetween } from './planned-slots.ts';
import { addToQuarters } from './quarters.ts';

/** The positions from `from` up to `to`, which were loaded in one go. */
interface Loading {
  from: number;
  to: number;
  /** When they were presumed, unless they were reported. */
  presumedAt?: Date;
}

/**
 * Adds loaded skids to the line's totals or, with a `sign` of -1, takes them off. Nobody saw presumed
 * skids go on, so they count when they were planned, not when the next release implied them.
 */
export async function countLoading(
  log: OpenLog,
  stretches: readonly LineStretch[],
  { from, to, presumedAt }: Loading,
  sign: number,
): Promise<void> {
  const { tx, line, signature } = log;
  if (!presumedAt) {
    return addToQuarters(tx, line, [{ ...doneBetween(stretches, from, to, sign), at: signature.occurredAt }]);
  }
  const entries = (await slotsBetween(log, from, to)).map(({ at, startsAt, endsAt }) => {
    const done = doneBetween(stretches, Math.max(from, startsAt), Math.min(to, endsAt), sign);
    return {
      ...done,
      presumedSkids: done.skids,
      presumedParts: done.goodParts,
      at: at && at < presumedAt ? at : presumedAt,
    };
  });
  await addToQuarters(tx, line, entries);
}

/** How the skids from a position up to the line's came to be loaded, the last first. */
export async function loadingsSince({ tx, line }: OpenLog, position: number): Promise<Loading[]> {
  const before = await tx.lineEvent.findFirst({
    where: { lineId: line.id, position: { lte: position } },
    orderBy: { number: 'desc' },
  });
  const events = await tx.lineEvent.findMany({
    where: { lineId: line.id, kind: 'LOADED', number: { gt: before?.number ?? 0 } },
    orderBy: { number: 'desc' },
  });
  const loadings: Loading[] = [];
  let to = line.position;
  for (const event of events) {
    const from = Math.max(position, event.position - event.skids);
    // Otherwise it has been undone.
    if (from < to) loadings.push({ from, to, presumedAt: event.presumed ? event.occurredAt : undefined });
    to = Math.min(to, from);
  }
  return loadings;
}
