import { type Clock, groupBy, LIMITS, Timetable } from '@paintloop/model';
import type { LineStretch, Release, ReleaseState } from '../../platform/database/generated/client.ts';
import { countLoading, loadingsSince } from './count-loading.ts';
import { doneBetween } from './figures.ts';
import { append, type OpenLog } from './open-log.ts';
import { reopenPasses } from './passes.ts';
import { dateFirstSkids, dateTakeover } from './planned-slots.ts';
import { clockOf } from './run-list.ts';
import { stretchesBetween } from './stream.ts';

/** Loads the stream up to a position, or takes it back there, with one event for each release on the way. */
export async function moveLine(log: OpenLog, position: number, { presumed = false } = {}): Promise<void> {
  const { tx, line } = log;
  const isForward = position > line.position;
  const [from, to] = isForward ? [line.position, position] : [position, line.position];
  const stretches = await stretchesBetween(tx, line.id, from, to);
  const sign = isForward ? 1 : -1;
  const presumedAt = presumed ? log.signature.occurredAt : undefined;
  for (const loading of isForward ? [{ from, to, presumedAt }] : await loadingsSince(log, from)) {
    await countLoading(log, stretches, loading, sign);
  }
  const byRelease = groupBy(stretches, ({ releaseId }) => releaseId);
  for (const [releaseId, own] of isForward ? byRelease : [...byRelease].reverse()) {
    if (isForward) await markLate(log, own, from, to, presumed);
    const figures = doneBetween(own, from, to, sign);
    line.position += figures.skids;
    await append(log, { kind: isForward ? 'LOADED' : 'LOADING_UNDONE', releaseId, presumed, ...figures });
  }
  if (isForward && !presumed) await dateFirstSkids(log, from, to);
  await updateReleases(log, from);
  if (isForward || stretches.length === 0) return;
  await tx.lineStretch.updateMany({
    where: { lineId: line.id, startsAt: { gte: stretches[0].startsAt, lt: to }, lateFrom: { gte: from } },
    data: { lateFrom: null },
  });
  // A late report may have counted a replaced release beyond its own part.
  await tx.$executeRaw`
    UPDATE releases SET loaded_skids = greatest(0, ${from}::int - starts_at)
    WHERE line_id = ${line.id}::uuid AND own_to > ${from - LIMITS.skids}::int AND loaded_skids > 0
      AND starts_at + loaded_skids > ${from}::int`;
  await reopenPasses(tx, line.id, stretches);
}

/**
 * Brings the states and counts of the releases that reach position `from` up to date. The current one is
 * the latest whose first skid the line has reached.
 */
export async function updateReleases(log: OpenLog, from: number): Promise<void> {
  const { tx, line } = log;
  const { position } = line;
  const releases = await tx.release.findMany({
    where: { lineId: line.id, ownTo: { gte: from }, state: { not: 'WITHDRAWN' }, number: { not: null } },
  });
  releases.sort((a, b) => (a.number ?? 0) - (b.number ?? 0));
  const current = releases.findLast(({ startsAt }) => startsAt <= position);
  for (const release of releases) {
    const state = release === current ? 'CURRENT' : stateBeside(release, current);
    const reach = Math.max(release.ownTo, release.startsAt + release.loadedSkids);
    const loadedSkids = Math.max(0, Math.min(position, reach) - release.startsAt);
    if (state === release.state && loadedSkids === release.loadedSkids) continue;
    await tx.release.updateMany({ where: { id: release.id }, data: { state, loadedSkids } });
  }
  if (!current || current.id === line.currentReleaseId) return;
  line.currentReleaseId = current.id;
  await dateTakeover(log, current, from);
  await append(log, { kind: 'TOOK_OVER', releaseId: current.id });
}

function stateBeside({ number, ownFrom, ownTo }: Release, current: Release | undefined): ReleaseState {
  return (number ?? 0) > (current?.number ?? 0) && ownTo > ownFrom ? 'QUEUED' : 'ENDED';
}

/** Parts due in a lap are late as planned. Those due at a time are judged by when they were really loaded. */
async function markLate(
  log: OpenLog,
  stretches: LineStretch[],
  from: number,
  to: number,
  presumed: boolean,
): Promise<void> {
  const late: LineStretch[] = [];
  let behind: number | undefined;
  for (const stretch of stretches) {
    if (stretch.dueBy === null || stretch.lateFrom !== null) continue;
    let lateFrom = stretch.dueBy;
    if (stretch.loadBy && !presumed) {
      if (log.signature.occurredAt < stretch.loadBy) continue;
      behind ??= await skidsBehind(log, stretch.releaseId, to - 1);
      lateFrom -= behind;
    }
    if (lateFrom >= Math.min(to, stretch.endsAt)) continue;
    stretch.lateFrom = Math.max(lateFrom, from, stretch.startsAt);
    late.push(stretch);
  }
  if (late.length === 0) return;
  await log.tx.$executeRaw`
    UPDATE line_stretches SET late_from = late.late_from
    FROM unnest(${late.map(({ startsAt }) => startsAt)}::int[], ${late.map(({ lateFrom }) => lateFrom)}::int[])
      AS late (starts_at, late_from)
    WHERE line_id = ${log.line.id}::uuid AND line_stretches.starts_at = late.starts_at`;
}

/** How far the run's clock has got beyond the skid that was just loaded. */
async function skidsBehind({ tx, signature }: OpenLog, releaseId: string, position: number): Promise<number> {
  const { startsAt } = await tx.release.findUniqueOrThrow({ where: { id: releaseId } });
  const clock = (await clockOf(tx, releaseId)) as Clock;
  return new Timetable(clock).movedBy(signature.occurredAt.getTime()) - (position - startsAt);
}
