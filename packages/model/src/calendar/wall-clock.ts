import { Temporal } from 'temporal-polyfill';
import type { Clock } from '../schema/line.ts';
import { isoOf } from './plant-time.ts';

/** Clocks are put forward and back on a quarter of an hour. */
const QUARTER_MS = 15 * 60_000;

/** Whether this is a zone's name, or an offset. */
export function isTimeZone(text: string): boolean {
  try {
    return Boolean(new Temporal.ZonedDateTime(0n, text));
  } catch {
    return false;
  }
}

/** The offset in which a clock's start is written. It serves as the time zone when no other is known. */
export function zoneOfClock({ start }: Pick<Clock, 'start'>): string {
  return start.endsWith('Z') ? 'UTC' : start.slice(-'+00:00'.length);
}

/** Milliseconds since 1970 as ISO 8601, with the zone's offset. */
export function instantIn(time: number, timeZone: string): string {
  return isoOf(Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(timeZone));
}

/** Returns a function that gives `2027-03-01 06:00:00` as the zone's clocks show it, quickly enough for every skid. */
export function wallClock(timeZone: string): (time: number) => string {
  const offsets = new Map<number, number>();
  return (time) => {
    const quarter = Math.floor(time / QUARTER_MS);
    const offset =
      offsets.get(quarter) ??
      Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(timeZone).offsetNanoseconds / 1e6;
    offsets.set(quarter, offset);
    return new Date(time + offset).toISOString().slice(0, -'.000Z'.length).replace('T', ' ');
  };
}
