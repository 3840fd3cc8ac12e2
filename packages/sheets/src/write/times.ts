import { type Problem, Timetable, wallClock, zoneOfClock } from '@paintloop/model';
import type { OutputCell } from './output.ts';

/** The times of a problem that has a clock, as cells. */
export interface Times {
  zone: string;
  /** From milliseconds since 1970. */
  at(time: number | undefined): OutputCell;
  /** When the skid at this position, from 0, is loaded. */
  loading(position: number): OutputCell;
}

export function timesOf({ line: { clock } }: Problem, timeZone: string | undefined): Times | undefined {
  if (!clock) return undefined;
  const zone = timeZone ?? zoneOfClock(clock);
  const [shown, timetable] = [wallClock(zone), new Timetable(clock)];
  const at: Times['at'] = (time) => (time === undefined ? undefined : { value: shown(time), isDate: true });
  return { zone, at, loading: (position) => at(timetable.loadedAt(position)) };
}
