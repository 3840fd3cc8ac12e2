import { type Clock, type LineTiming, lineClock, Timetable } from '@paintloop/model';

export interface Pace {
  clock: Clock;
  /** The line's calendar, for the time after the list should have ended. */
  timing: Omit<LineTiming, 'secondsPerSkid'>;
  skids: number;
  loadedSkids: number;
  lastReportAt: number | undefined;
  /** The count of loaded skids at which the lot in hand ends. */
  lotEnd: number;
}

/** By then a list has been abandoned, and counting on would only make work. */
const LONGEST_OVERRUN_MS = 60 * 24 * 3_600_000;

/**
 * In running time; below 0 when ahead. An operator may confirm a whole lot at once, so silence tells nothing
 * until the lot in hand is overdue: up to then, the line is taken to be as it was at the last report.
 */
export function secondsBehind(pace: Pace, now: number): number {
  const { clock, skids, loadedSkids, lastReportAt, lotEnd } = pace;
  const reported = lastReportAt === undefined ? 0 : movedBy(pace, lastReportAt) - loadedSkids;
  // A skid that is confirmed during its own turn is on time.
  const atReport = reported < 0 ? reported + 1 : reported;
  const behind = loadedSkids < skids ? Math.max(atReport, movedBy(pace, now) - lotEnd) : atReport;
  return Math.round(behind * clock.secondsPerSkid);
}

/** A run's clock knows no stops beyond its own end, so a night after that would count as running time. */
function movedBy({ clock, timing, skids }: Pace, time: number): number {
  const planned = new Timetable(clock);
  const end = planned.offAt(skids, 0);
  if (time <= end) return Math.max(0, planned.movedBy(time));
  const until = Math.min(time, end + LONGEST_OVERRUN_MS);
  const [start, ...dues] = [end, until].map((instant) => new Date(instant).toISOString());
  const overrun = lineClock({ ...timing, secondsPerSkid: clock.secondsPerSkid }, { start, skids: 0, dues });
  return skids + Math.max(0, new Timetable(overrun).movedBy(until));
}
