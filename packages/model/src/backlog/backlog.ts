import { countSkids, paintedPerItem } from '../blocks.ts';
import { deadlinesOf, timetableOf, usableSkidsOf } from '../clock.ts';
import { fixtureLimits } from '../fixtures.ts';
import { lastLoaded, lastPainted, primersAhead, valueAhead } from '../loaded.ts';
import type { LoadedBlock } from '../schema/block.ts';
import type { PlanProblem } from '../schema/problem.ts';
import { type Stock, stockFrom } from './stock.ts';

/** What is left of an item once the frozen skids are counted. */
export interface OpenItem {
  item: number;
  category: string;
  colour: string;
  parts: number;
  /** The first position that is late. It may lie past the plan's end. */
  due: number;
  /** The first position at which it may not be painted. */
  deadline: number;
  stock: Stock;
}

/** A plan as it stands after its loaded and frozen skids. */
export interface Backlog {
  lap: number;
  /** The first position that is not frozen. */
  opening: number;
  length: number;
  /** With a clock: when the skid at the opening comes off, in milliseconds since 1970. */
  firstOffAt: number | undefined;
  /** In order of deadline. */
  items: OpenItem[];
  /** The lap before the opening, or as much of it as is known. */
  ring: LoadedBlock[];
  /** Of the last painted skid, and the primer skids since. */
  colour: string | undefined;
  primers: number;
  /** Of the last skid. */
  category: string | undefined;
}

export function backlogOf(problem: PlanProblem): Backlog {
  const { line, frozen } = problem;
  const lap = line.skidsPerLap;
  const [opening, length] = [countSkids(frozen), usableSkidsOf(problem)];
  const past = { previous: line.previous, loaded: [...(line.loaded ?? []), ...frozen] };
  const ring = lastLoaded(past, lap);
  const stockOf = stockFrom(fixtureLimits(problem), ring, { lap, opening, length });
  const painted = paintedPerItem(problem, frozen);
  const dues = deadlinesOf(problem);
  const items = problem.items.map(({ category, colour, parts, lateCost }, item) => ({
    item,
    category,
    colour,
    parts: parts - painted[item],
    due: dues[item],
    deadline: lateCost === undefined ? Math.min(dues[item], length) : length,
    stock: stockOf(category),
  }));
  return {
    lap,
    opening,
    length,
    firstOffAt: timetableOf(problem)?.offAt(opening, lap),
    items: items.filter(({ parts }) => parts > 0).sort((a, b) => a.deadline - b.deadline),
    ring,
    colour: lastPainted(past)?.colour,
    primers: primersAhead(past),
    category: valueAhead(past, 'category'),
  };
}

/** The fewest skids that carry it. */
export function skidsOf({ parts, stock }: OpenItem): number {
  return Math.ceil(parts / stock.partsPerSkid);
}
