import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { refusal } from '../schema/parse-with.ts';
import { plantDateSchema } from './plant-time.ts';

/** In the order of ISO 8601, which counts them from 1. */
export const WEEKDAYS = ['MON', 'TUE', 'WED', 'THU', 'FRI', 'SAT', 'SUN'] as const;
export type Weekday = (typeof WEEKDAYS)[number];

const MINUTES_A_DAY = 24 * 60;

const timeOfDaySchema = z.string().refine(
  (text) => /^(?:[01]\d|2[0-3]):[0-5]\d$/.test(text),
  refusal('notTimeOfDay', {
    en: 'Must be a time of day from 00:00 to 23:59.',
    zh: '应为 00:00 到 23:59 之间的时刻。',
  }),
);

const spanSchema = z.strictObject({ from: timeOfDaySchema, to: timeOfDaySchema });
type Span = z.infer<typeof spanSchema>;

const shiftSchema = spanSchema
  .extend({
    days: z.array(z.enum(WEEKDAYS)).min(1).max(WEEKDAYS.length),
    breaks: z.array(spanSchema).max(LIMITS.breaks).default([]),
  })
  .superRefine((shift, context) => {
    for (const [index, pause] of shift.breaks.entries()) {
      const [end, length] = [minutesBetween(shift.from, pause.from) + minutesOf(pause), minutesOf(shift)];
      if (end < length || (end === length && pause.from !== shift.from) || Number.isNaN(end + length))
        continue;
      context.addIssue({
        code: 'custom',
        path: ['breaks', index],
        ...refusal('breakOutsideShift', {
          en: 'A break must lie within its shift.',
          zh: '休息时段必须在所属班次之内。',
        }),
      });
    }
  });

/** It begins on each of its `days`, and ends on the next day unless `to` is later than `from`. */
export type Shift = z.infer<typeof shiftSchema>;

export const calendarSchema = z.strictObject({
  shifts: z.array(shiftSchema).max(LIMITS.shifts).default([]),
  daysOff: z
    .array(plantDateSchema)
    .max(LIMITS.calendarDays)
    .transform((days) => [...new Set(days)].sort())
    .default([]),
});

/** When a line runs: in any of its shifts, or without any round the clock. No shift begins on a day off. */
export type Calendar = z.infer<typeof calendarSchema>;

export const NO_CALENDAR: Calendar = { shifts: [], daysOff: [] };

/** From one time of day until the clocks next show the other. */
export function minutesBetween(from: string, to: string): number {
  const minuteOf = (time: string): number => Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
  return (minuteOf(to) - minuteOf(from) + MINUTES_A_DAY) % MINUTES_A_DAY;
}

/** A span that ends at the time at which it begins lasts a day. */
export function minutesOf({ from, to }: Span): number {
  return from === to ? MINUTES_A_DAY : minutesBetween(from, to);
}
