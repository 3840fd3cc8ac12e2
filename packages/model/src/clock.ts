import { leastThat } from './least-that.ts';
import type { Clock } from './schema/line.ts';
import type { PlanProblem, Problem } from './schema/problem.ts';

/** A stop, cut to what lies after the start. */
interface Stop {
  from: number;
  to: number;
  /** How long the line has run when it begins. */
  running: number;
}

/** Turns places on the line into times and back. Times are milliseconds since 1970, as `Date` has them. */
export class Timetable {
  readonly #secondsPerSkid: number;
  /** In order, after one of no length at the start. */
  readonly #stops: Stop[];

  constructor({ start, secondsPerSkid, stops }: Clock) {
    this.#secondsPerSkid = secondsPerSkid;
    let last: Stop = { from: Date.parse(start), to: Date.parse(start), running: 0 };
    this.#stops = [last];
    const parsed = stops.map(({ from, to }) => [Date.parse(from), Date.parse(to)]);
    for (const [begins, to] of parsed.sort((a, b) => a[0] - b[0])) {
      if (to <= last.to) continue;
      const from = Math.max(begins, last.to);
      last = { from, to, running: last.running + from - last.to };
      this.#stops.push(last);
    }
  }

  /** When the skid at this position, from 0, is loaded. One whose turn comes as a stop begins waits for its end. */
  loadedAt(position: number): number {
    const running = this.#runningFor(position);
    const stop = this.#lastStop((each) => each.running <= running);
    return stop.to + running - stop.running;
  }

  /** When it comes off, a lap later. One that arrives as a stop begins is off before it. */
  offAt(position: number, skidsPerLap: number): number {
    const running = this.#runningFor(position + skidsPerLap);
    const stop = this.#lastStop((each) => each.running < running);
    return stop.to + running - stop.running;
  }

  /** By how many whole skids the line has moved at this time; below 0 before the start. */
  movedBy(time: number): number {
    const stop = this.#lastStop((each) => each.from <= time);
    const running = stop.running + (time < stop.from ? time - stop.from : Math.max(0, time - stop.to));
    return Math.floor(running / 1000 / this.#secondsPerSkid);
  }

  #runningFor(skids: number): number {
    return Math.round(skids * this.#secondsPerSkid * 1000);
  }

  /** The last stop that is past, or else the start. */
  #lastStop(isPast: (stop: Stop) => boolean): Stop {
    const stops = this.#stops;
    return stops[leastThat((index) => !isPast(stops[index]), 1, stops.length) - 1];
  }
}

export function timetableOf({ line }: Problem): Timetable | undefined {
  return line.clock && new Timetable(line.clock);
}

/** How many of a plan's first skids may carry parts. */
export function usableSkidsOf({ line: { skidsPerLap, laps, spareSkids = 0 } }: PlanProblem): number {
  return Math.max(0, laps * skidsPerLap - spareSkids);
}

/** For each item, how many of the line's first skids are in time for it. That may be more than the plan has. */
export function deadlinesOf(problem: PlanProblem): number[] {
  const { skidsPerLap } = problem.line;
  const end = usableSkidsOf(problem);
  const timetable = timetableOf(problem);
  return problem.items.map(({ due, dueSkid, dueLap }) =>
    due !== undefined && timetable
      ? Math.max(0, timetable.movedBy(Date.parse(due)) - skidsPerLap + 1)
      : (dueSkid ?? (dueLap === undefined ? end : dueLap * skidsPerLap)),
  );
}
