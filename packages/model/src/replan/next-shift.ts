import { countSkids, isPainted } from '../blocks.ts';
import { instantIn, zoneOfClock } from '../calendar/wall-clock.ts';
import { Timetable } from '../clock.ts';
import { fixtureLimits } from '../fixtures.ts';
import { LIMITS } from '../limits.ts';
import { lastLoaded, lastPainted } from '../loaded.ts';
import { RULE_TYPES } from '../rules/registry.ts';
import { countIn } from '../rules/rule-fields.ts';
import { RULE_SUBJECTS } from '../rules/rule-type.ts';
import type { LoadedBlock } from '../schema/block.ts';
import type { Clock } from '../schema/line.ts';
import { parseProblem } from '../schema/parse-problem.ts';
import type { Problem, ProblemInput } from '../schema/problem.ts';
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
  const past = pastOf(parent, next);
  const last = lastPainted({ ...before, loaded: past });
  const line = {
    ...next.line,
    ...(next.kind === 'sequence' && { topology: 'open' }),
    ...(last && { previous: { category: last.category, colour: last.colour } }),
    loaded: lastLoaded({ loaded: past }, Math.min(reachInto(past, next), LIMITS.skids)),
    ...(next.line.clock && before.clock && { clock: clockAfter(before.clock, length, next.line.clock) }),
  };
  const fixtures = next.kind === 'plan' && { fixtures: stocksAfter(parent.problem, length, next.fixtures) };
  // Parsing again gives the loaded skids this order's spelling of their names.
  return parseProblem({ ...next, ...fixtures, line });
}

/** All that is known to have gone on the line, in the form of the next order's kind. */
function pastOf({ problem, sequence }: Schedule, next: Problem): LoadedBlock[] {
  const limitsOf = next.kind === 'plan' ? fixtureLimits(next) : undefined;
  const past: LoadedBlock[] = [];
  const blocks: LoadedBlock[] = [...(problem.line.loaded ?? []), ...sequence];
  for (const block of blocks) {
    if (isPainted(block)) {
      const { category, colour, skids } = block;
      // A sequence does not say what its skids carry, so a plan takes them to be full.
      const load = limitsOf && { load: block.load ?? limitsOf(category).partsPerSkid };
      past.push({ category, colour, skids, ...load });
    } else if (limitsOf) past.push(block);
  }
  return past;
}

/** How many of the last skids matter: a lap, what any rule counts, and the whole of the runs that end the line. */
function reachInto(past: LoadedBlock[], { line, rules }: Problem): number {
  const counts = rules.flatMap((rule) =>
    RULE_TYPES[rule.type].fields.map((field) => (field.kind === 'count' ? countIn(rule, field) : 0)),
  );
  const last = past.findLast(isPainted);
  const runs = RULE_SUBJECTS.map((subject) => {
    const other = past.findLastIndex((block) => isPainted(block) && block[subject] !== last?.[subject]);
    return countSkids(past.slice(other + 1));
  });
  return Math.max('skidsPerLap' in line ? line.skidsPerLap : 0, ...counts, ...runs);
}

/** A clock that starts no later than the parent's cannot be meant for the shift after it. */
function clockAfter(parent: Clock, skids: number, own: Clock): Clock {
  if (Date.parse(own.start) > Date.parse(parent.start)) return own;
  const start = new Timetable(parent).loadedAt(skids);
  const stops = own.stops.filter(({ to }) => Date.parse(to) > start);
  return { ...own, start: instantIn(start, zoneOfClock(own)), stops };
}
