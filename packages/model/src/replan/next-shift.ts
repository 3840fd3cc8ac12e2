import { countSkids } from '../blocks.ts';
import { instantIn, zoneOfClock } from '../calendar/wall-clock.ts';
import { Timetable } from '../clock.ts';
import type { Clock } from '../schema/line.ts';
import { parseProblem } from '../schema/parse-problem.ts';
import type { Problem, ProblemInput } from '../schema/problem.ts';
import { lineBehind } from './past.ts';
import { type Schedule, withClockOf, withoutEarlierPlan } from './schedule.ts';
import { stocksAfter } from './stocks.ts';

/**
 * Makes `problem` follow straight on from `parent`, so that the two hold as one line. A ring becomes
 * an open line: its start is now given. A clock and changes of stock that are still the parent's move on.
 * @throws InputError when the problem is bad
 */
export function nextShift(parent: Schedule, problem: ProblemInput): Problem {
  const before = parent.problem.line;
  const next = parseProblem(withClockOf(parent, withoutEarlierPlan(problem)));
  const length = countSkids(parent.sequence);
  const ahead = before.loaded ?? [];
  const line = {
    ...lineBehind(next, { previous: before.previous, loaded: [...ahead, ...parent.sequence] }),
    ...(next.line.clock && before.clock && { clock: clockAfter(before.clock, length, next.line.clock) }),
  };
  const fixtures = next.kind === 'plan' && { fixtures: stocksAfter(parent.problem, length, next.fixtures) };
  // Parsing again gives the loaded skids this order's spelling of their names.
  return parseProblem({ ...next, ...fixtures, line });
}

/** A clock that starts no later than the parent's cannot be meant for the shift after it. */
function clockAfter(parent: Clock, skids: number, own: Clock): Clock {
  if (Date.parse(own.start) > Date.parse(parent.start)) return own;
  const start = new Timetable(parent).loadedAt(skids);
  const stops = own.stops.filter(({ to }) => Date.parse(to) > start);
  return { ...own, start: instantIn(start, zoneOfClock(own)), stops };
}
