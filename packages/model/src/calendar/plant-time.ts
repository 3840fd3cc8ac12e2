import { Temporal } from 'temporal-polyfill';
import { z } from 'zod';
import { refusal } from '../schema/parse-with.ts';

const PLANT_TIME =
  /^2[01]\d\d-\d\d-\d\d(?:T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?)?$/;
const DATE_LENGTH = 'YYYY-MM-DD'.length;

const dateSchema = z.iso.date();

export function isPlantTime(text: string): boolean {
  return PLANT_TIME.test(text) && dateSchema.safeParse(dateOf(text)).success;
}

/**
 * A time as a planner gives it: `2026-03-27` or `2026-03-27T14:00` on the plant's own clocks, or an
 * instant with its offset. It is stored as written, so it stays right when the plant's zone is corrected.
 */
export const plantTimeSchema = z.string().refine(
  isPlantTime,
  refusal('notPlantTime', {
    en: 'Must be a date such as 2026-03-27, or a date and time such as 2026-03-27T14:00.',
    zh: '应为 2026-03-27 这样的日期，或 2026-03-27T14:00 这样的日期和时间。',
  }),
);

export const plantDateSchema = z
  .string()
  .refine(
    (text) => isWholeDay(text) && isPlantTime(text),
    refusal('notDate', { en: 'Must be a date such as 2026-03-27.', zh: '应为 2026-03-27 这样的日期。' }),
  );

function isWholeDay(plantTime: string): boolean {
  return plantTime.length === DATE_LENGTH;
}

function dateOf(plantTime: string): string {
  return plantTime.slice(0, DATE_LENGTH);
}

/** When something begins, as ISO 8601 with the zone's offset. A date alone means the start of that day. */
export function startInstant(plantTime: string, timeZone: string): string {
  return isoOf(zoned(plantTime, timeZone));
}

/** When something is due, as ISO 8601 with the zone's offset. A date alone means the end of that day. */
export function dueInstant(plantTime: string, timeZone: string): string {
  const day = isWholeDay(plantTime) && Temporal.PlainDate.from(plantTime);
  return isoOf(day ? day.add({ days: 1 }).toZonedDateTime(timeZone) : zoned(plantTime, timeZone));
}

/** What the plant's clocks show then, to the minute. A date alone stays as it is. */
export function wallTime(plantTime: string, timeZone: string): string {
  if (isWholeDay(plantTime)) return plantTime;
  return zoned(plantTime, timeZone).toPlainDateTime().toString({ smallestUnit: 'minute' });
}

/** A time that the clocks skip is moved on by the skip; one that they show twice is the first. */
export function zoned(plantTime: string, timeZone: string): Temporal.ZonedDateTime {
  return /(?:Z|[+-]\d\d:\d\d)$/.test(plantTime)
    ? Temporal.Instant.from(plantTime).toZonedDateTimeISO(timeZone)
    : Temporal.PlainDateTime.from(plantTime).toZonedDateTime(timeZone);
}

export function isoOf(time: Temporal.ZonedDateTime): string {
  return time.toString({ timeZoneName: 'never' });
}
