import { wallTime } from '@paintloop/model';

export const PERIODS = ['DAY', 'WEEK', 'MONTH'] as const;
export type Period = (typeof PERIODS)[number];

/** How many of each period Home looks back over, the present one included. */
export const PERIODS_SHOWN: Record<Period, number> = { DAY: 30, WEEK: 12, MONTH: 12 };

/** The first and last day to report on, by the plant's calendar. Weeks start on Monday. */
export function reportRange(period: Period, timeZone: string, now: Date): { from: string; to: string } {
  const [year, month, day] = wallTime(now.toISOString(), timeZone).split(/[-T]/).map(Number);
  const today = Date.UTC(year, month - 1, day);
  const sinceMonday = (new Date(today).getUTCDay() + 6) % 7;
  const earlier = PERIODS_SHOWN[period] - 1;
  const first = {
    DAY: Date.UTC(year, month - 1, day - earlier),
    WEEK: Date.UTC(year, month - 1, day - sinceMonday - 7 * earlier),
    MONTH: Date.UTC(year, month - 1 - earlier, 1),
  }[period];
  const [from, to] = [first, today].map((time) => new Date(time).toISOString().slice(0, 10));
  return { from, to };
}
