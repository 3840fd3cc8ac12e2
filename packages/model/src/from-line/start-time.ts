import { type LineTiming, lineClock } from '../calendar/line-clock.ts';
import { startInstant } from '../calendar/plant-time.ts';
import { instantIn } from '../calendar/wall-clock.ts';
import { Timetable } from '../clock.ts';

interface Outlook {
  /** An instant: when the line loads its next skid, if it is at work then. */
  next: string;
  /** The skids that go on before the plan's first. */
  skidsAhead: number;
  /** Plant times. The plan waits for the earliest of them. */
  orderStarts: readonly string[];
}

/**
 * The instant at which a plan from the line begins.
 * @throws InputError when that lies past the calendar's limit
 */
export function startTimeOf(timing: LineTiming, { next, skidsAhead, orderStarts }: Outlook): string {
  const free = new Timetable(lineClock(timing, { start: next, skids: skidsAhead })).loadedAt(skidsAhead);
  const ordered = orderStarts.map((start) => Date.parse(startInstant(start, timing.timeZone)));
  return instantIn(Math.max(free, ordered.length > 0 ? Math.min(...ordered) : free), timing.timeZone);
}
