import type { Temporal } from 'temporal-polyfill';
import { countSkids } from '../blocks.ts';
import { Timetable } from '../clock.ts';
import { fault, InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import { grouped } from '../message.ts';
import type { Clock } from '../schema/line.ts';
import type { Problem } from '../schema/problem.ts';
import { type Calendar, minutesBetween, minutesOf, type Shift, WEEKDAYS } from './calendar.ts';
import { isoOf, zoned } from './plant-time.ts';
import { instantIn } from './wall-clock.ts';

/** What a plant knows of when and how fast a line runs. */
export interface LineTiming {
  secondsPerSkid: number;
  calendar: Calendar;
  timeZone: string;
}

/** What a clock has to cover. */
interface Reach {
  /** A plant time. Outside a shift, the line starts with the next. */
  start: string;
  /** How far the line moves until the last skid is off: in a plan, a lap more than its skids. */
  skids: number;
  /** Instants. */
  dues?: readonly string[];
}

/** Milliseconds since 1970. */
type Period = [from: number, to: number];

const MINUTE_MS = 60_000;
const ROUND_THE_CLOCK: Shift = { days: [...WEEKDAYS], from: '00:00', to: '00:00', breaks: [] };

/**
 * Gives a problem the line's clock from `start`, a plant time.
 * @throws InputError
 */
export function onLineClock(problem: Problem, timing: LineTiming, start: string): Problem {
  return withClock(problem, lineClock(timing, { start, ...reachOf(problem) }));
}

/**
 * Continues a problem's stops from the line's calendar, for one that has grown or moved on since it got its clock.
 * @throws InputError
 */
export function withStopsExtended(problem: Problem, timing: LineTiming): Problem {
  const { clock } = problem.line;
  if (!clock) return problem;
  const known = latestOf([clock.start, ...clock.stops.map(({ to }) => to)]);
  const from = instantIn(known, timing.timeZone);
  const { skids, dues = [] } = reachOf(problem);
  const rest = lineClock({ ...timing, secondsPerSkid: clock.secondsPerSkid }, { start: from, skids, dues });
  const later = [...(rest.start === from ? [] : [{ from, to: rest.start }]), ...rest.stops];
  const end = new Timetable({ ...clock, stops: [...clock.stops, ...later] }).loadedAt(skids);
  const needed = later.filter((stop) => Date.parse(stop.from) < Math.max(end, latestOf(dues)));
  return withClock(problem, { ...clock, stops: [...clock.stops, ...needed] });
}

function reachOf(problem: Problem): Omit<Reach, 'start'> {
  if (problem.kind === 'sequence') return { skids: countSkids(problem.items) };
  const { line, items } = problem;
  return { skids: line.skidsPerLap * (line.laps + 1), dues: items.flatMap(({ due }) => due ?? []) };
}

function withClock(problem: Problem, clock: Clock): Problem {
  return { ...problem, line: { ...problem.line, clock } } as Problem;
}

function latestOf(instants: readonly string[]): number {
  return instants.reduce((last, instant) => Math.max(last, Date.parse(instant)), -Infinity);
}

/**
 * A problem's `line.clock`, with every stop up to the last skid's coming off and the last due time.
 * @throws InputError when these lie past the limit
 */
export function lineClock({ secondsPerSkid, calendar, timeZone }: LineTiming, reach: Reach): Clock {
  const start = zoned(reach.start, timeZone);
  if (calendar.shifts.length + calendar.daysOff.length === 0) {
    return { start: isoOf(start), secondsPerSkid, stops: [] };
  }
  const lastDue = latestOf(reach.dues ?? []);
  const running: Period[] = [];
  let neededMs = reach.skids * secondsPerSkid * 1000;
  let reached = start.epochMilliseconds;
  for (const [from, to] of workingPeriods(calendar, start)) {
    if (to <= reached) continue;
    const last = running.at(-1);
    if (last && from <= reached) last[1] = to;
    else running.push([Math.max(from, reached), to]);
    neededMs -= to - Math.max(from, reached);
    reached = to;
    if (neededMs >= 0 || reached < lastDue) continue;
    const iso = (ms: number): string => instantIn(ms, timeZone);
    const stops = running.slice(1).map(([next], index) => ({ from: iso(running[index][1]), to: iso(next) }));
    return { start: iso(running[0][0]), secondsPerSkid, stops };
  }
  const days = grouped(LIMITS.calendarDays);
  throw new InputError([
    neededMs >= 0
      ? fault('start', 'pastCalendar', {
          en: `In the line's shifts this would take more than the limit of ${days} days. Check its seconds per skid, shifts and days off.`,
          zh: `按产线的班次，所需时间将超过 ${days} 天的上限。请检查每橇秒数、班次和休息日。`,
        })
      : fault('items', 'duePastCalendar', {
          en: `A due date is more than the limit of ${days} days after the start. Check its year, or leave it empty.`,
          zh: `有交期晚于开始时间 ${days} 天以上，超过了上限。请检查年份，或将其留空。`,
        }),
  ]);
}

/** By their beginnings. Those of shifts that overlap do too. */
function* workingPeriods({ shifts, daysOff }: Calendar, start: Temporal.ZonedDateTime): Iterable<Period> {
  const pattern = shifts.length > 0 ? shifts : [ROUND_THE_CLOCK];
  const off = new Set(daysOff);
  let waiting: Period[] = [];
  // Yesterday's night shift may still be at work.
  let day = start.toPlainDate().subtract({ days: 1 });
  for (let count = 0; count <= LIMITS.calendarDays + 1; count++) {
    const today = off.has(day.toString())
      ? []
      : pattern.filter(({ days }) => days.includes(WEEKDAYS[day.dayOfWeek - 1]));
    waiting.push(...today.flatMap((shift) => periodsOfShift(shift, day, start.timeZoneId)));
    waiting.sort(([a], [b]) => a - b);
    day = day.add({ days: 1 });
    const midnight = day.toZonedDateTime(start.timeZoneId).epochMilliseconds;
    yield* waiting.filter(([from]) => from < midnight);
    waiting = waiting.filter(([from]) => from >= midnight);
  }
}

/** On the night that the clocks change, a shift keeps its times and a break its length. */
function periodsOfShift(shift: Shift, day: Temporal.PlainDate, timeZone: string): Period[] {
  const beginning = day.toPlainDateTime(shift.from);
  const after = (minutes: number): number =>
    beginning.add({ minutes }).toZonedDateTime(timeZone).epochMilliseconds;
  const [start, end] = [after(0), after(minutesOf(shift))];
  const breaks = shift.breaks
    .map((pause): Period => {
      const from = after(minutesBetween(shift.from, pause.from));
      return [from, from + minutesOf(pause) * MINUTE_MS];
    })
    .sort(([a], [b]) => a - b);
  const periods: Period[] = [];
  let resumed = start;
  for (const [from, to] of [...breaks, [end, end]]) {
    if (Math.min(from, end) > resumed) periods.push([resumed, Math.min(from, end)]);
    resumed = Math.max(resumed, to);
  }
  return periods;
}
