import { leastThat, type Timetable } from '@paintloop/model';
import type { LineStretch, PlannedSlot, Release } from '../../platform/database/generated/client.ts';
import { json } from '../../platform/database/sql.ts';
import { plannedBetween } from './figures.ts';
import type { OpenLog } from './open-log.ts';
import { addToQuarters, quarterEnd } from './quarters.ts';
import { stretchesBetween } from './stream.ts';

/** A slow clock can run past the dates that can be written. */
const LAST_TIME = Date.UTC(9999, 0);

/**
 * Says for when new stretches are planned: by their run's clock, but never before they were released.
 * @param startsAt the position of the run's first skid
 */
export async function planSlots(
  { tx, line, signature }: OpenLog,
  stretches: readonly LineStretch[],
  startsAt: number,
  timetable: Timetable | undefined,
): Promise<void> {
  const end = stretches.at(-1)?.endsAt;
  if (end === undefined) return;
  const now = signature.occurredAt.getTime();
  const timeOf = (position: number): number =>
    Math.min(LAST_TIME, Math.max(now, timetable?.loadedAt(position - startsAt) ?? now));
  const slots = [];
  for (let from = stretches[0].startsAt; from < end; ) {
    const time = timeOf(from);
    const to = leastThat((position) => timeOf(position) >= quarterEnd(time), from + 1, end);
    const at = timetable || startsAt <= line.position ? new Date(time) : null;
    slots.push({ from, to, at, ...plannedBetween(stretches, from, to) });
    from = to;
  }
  await tx.$executeRaw`
    INSERT INTO planned_slots (line_id, plant_id, is_timed, starts_at, ends_at, at, skids, colour_changes,
      fixture_changes, good_parts, due_parts, on_time_parts)
    SELECT ${line.id}::uuid, ${line.plantId}::uuid, ${timetable !== undefined}::boolean, *
    FROM jsonb_to_recordset(${json(slots)}) AS slot ("from" int, "to" int, at timestamptz, skids float8,
      "colourChanges" float8, "fixtureChanges" float8, "goodParts" float8, "dueParts" float8, "onTimeParts" float8)`;
}

/** Takes all from a position on out of the plan. A day that is over keeps a count of what it did not get to. */
export async function cutSlots(log: OpenLog, position: number): Promise<void> {
  const { tx, line, signature } = log;
  const slots = await slotsBetween(log, position);
  if (slots.length === 0) return;
  const lineId = line.id;
  await tx.plannedSlot.deleteMany({ where: { lineId, startsAt: { gte: position } } });
  const { startsAt } = slots[0];
  if (startsAt < position) {
    const kept = plannedBetween(await stretchesBetween(tx, lineId, startsAt, position), startsAt, position);
    await tx.plannedSlot.updateMany({ where: { lineId, startsAt }, data: { endsAt: position, ...kept } });
  }
  if (!slots.some(({ isTimed }) => isTimed)) return;
  const [{ midnight }] = await tx.$queryRaw<{ midnight: Date }[]>`
    SELECT date_trunc('day', ${signature.occurredAt.toISOString()}::text::timestamptz, time_zone) AS midnight
    FROM plants WHERE id = ${line.plantId}::uuid`;
  const postponed = slots.flatMap(({ isTimed, at, startsAt, endsAt }) =>
    isTimed && at && at < midnight ? { at, postponedSkids: endsAt - Math.max(startsAt, position) } : [],
  );
  await addToQuarters(tx, line, postponed);
}

/** A list without a clock is planned for when it takes over, and for no time while it is queued. */
export async function dateTakeover(
  { tx, line, signature }: OpenLog,
  current: Release,
  from: number,
): Promise<void> {
  const untimed = { lineId: line.id, isTimed: false };
  await tx.plannedSlot.updateMany({
    where: { ...untimed, at: null, startsAt: { gte: from, lt: current.ownTo } },
    data: { at: signature.occurredAt },
  });
  await tx.plannedSlot.updateMany({
    where: { ...untimed, startsAt: { gte: current.ownTo } },
    data: { at: null },
  });
}

/** It may take over the evening before, so it moves on to when its first skid is reported. */
export async function dateFirstSkids(
  { tx, line, signature }: OpenLog,
  from: number,
  to: number,
): Promise<void> {
  await tx.plannedSlot.updateMany({
    where: { lineId: line.id, isTimed: false, startsAt: { gte: from, lt: to } },
    data: { at: signature.occurredAt },
  });
}

export function slotsBetween(
  { tx, line }: OpenLog,
  from: number,
  to?: number,
): Promise<Pick<PlannedSlot, 'startsAt' | 'endsAt' | 'at' | 'isTimed'>[]> {
  return tx.$queryRaw`
    SELECT starts_at AS "startsAt", ends_at AS "endsAt", at, is_timed AS "isTimed" FROM planned_slots
    WHERE line_id = ${line.id}::uuid AND ends_at > ${from}::int AND starts_at < ${to ?? 2 ** 31 - 1}::int
      AND starts_at >= coalesce((
        SELECT starts_at FROM planned_slots WHERE line_id = ${line.id}::uuid AND starts_at <= ${from}::int
        ORDER BY starts_at DESC LIMIT 1), 0)
    ORDER BY starts_at`;
}
