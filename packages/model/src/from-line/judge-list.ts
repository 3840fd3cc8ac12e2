import { sliceBlocks } from '../blocks.ts';
import { evaluate } from '../evaluation/evaluate.ts';
import { fixtureFrom } from '../fixtures.ts';
import type { Past } from '../loaded.ts';
import { lineBehind } from '../replan/past.ts';
import type { Schedule } from '../replan/schedule.ts';
import type { LoadedBlock } from '../schema/block.ts';
import { parseProblem } from '../schema/parse-problem.ts';
import type { Problem } from '../schema/problem.ts';
import type { Violation } from '../schema/result.ts';

/** The first place at which a list breaks one rule, stock or limit. */
export interface ListFault extends Violation {
  /** Counted from the run's first skid. */
  position: number;
  /** At how many places it breaks the same. */
  places: number;
}

export interface ListVerdict {
  /** What is wrong with the list as it was planned. */
  faults: ListFault[];
  /** What is wrong only because the line ahead of it is not what it was planned for. */
  joins: ListFault[];
}

/**
 * Judges the skids of a run from `loadedSkids` on, behind `past`, which ends directly ahead of them.
 * Its problem should hold today's rules, geometry and stocks. Lateness is no fault here.
 */
export function judgeList(
  schedule: Schedule,
  loadedSkids: number,
  past: readonly LoadedBlock[],
): ListVerdict {
  const { previous, loaded = [] } = schedule.problem.line;
  const ahead = [...loaded, ...sliceBlocks(schedule.sequence, 0, loadedSkids)];
  const asPlanned = faultsBehind(schedule, loadedSkids, { previous, loaded: ahead });
  if (past.length === 0) return { faults: [...asPlanned.values()], joins: [] };
  const verdict: ListVerdict = { faults: [], joins: [] };
  for (const [broken, fault] of faultsBehind(schedule, loadedSkids, { loaded: past })) {
    const planned = asPlanned.get(broken);
    if (planned) verdict.faults.push(planned);
    else verdict.joins.push(fault);
  }
  return verdict;
}

function faultsBehind({ problem, sequence }: Schedule, start: number, past: Past): Map<string, ListFault> {
  const rest = sliceBlocks(sequence, start);
  const line = past.loaded?.length
    ? lineBehind({ ...problem, line: { ...problem.line, previous: undefined } } as Problem, past)
    : problem.line;
  const judged = parseProblem({ ...problem, line, frozen: [], ...undatedFrom(problem, start, line) });
  const faults = new Map<string, ListFault>();
  for (const violation of evaluate(judged, rest).violations) {
    const { code, rule, item, position } = violation;
    if (position === undefined) continue;
    const isOfCategory = item !== undefined && code === 'outOfFixtures';
    const broken = `${code} ${isOfCategory ? judged.items[item].category : rule}`;
    const first = faults.get(broken) ?? { ...violation, position: start + position, places: 0 };
    faults.set(broken, { ...first, places: first.places + 1 });
  }
  return faults;
}

/** Of a plan: its items with no deadlines, and its changes of stock counted from `start`. */
function undatedFrom(problem: Problem, start: number, line: Problem['line']): object | undefined {
  if (problem.kind === 'sequence') return undefined;
  return {
    line: { ...line, spareSkids: undefined },
    keepCloseTo: undefined,
    items: problem.items.map(({ category, colour, parts }) => ({ category, colour, parts })),
    fixtures: problem.fixtures.map((fixture) => fixtureFrom(fixture, start)),
  };
}
