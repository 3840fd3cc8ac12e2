import {
  type Block,
  countSkids,
  deadlinesOf,
  isPainted,
  isRing,
  lastPainted,
  type Problem,
  type Timetable,
  timetableOf,
  type Violation,
} from '@paintloop/model';
import { colourChangePositions, type Layout, layOut } from './layout.ts';

/** What the ring, the strip and the laps all draw. Positions are ascending. */
export interface Scene {
  layout: Layout;
  colourChanges: number[];
  /** The skids at which a rule is broken. */
  faults: number[];
  /** How many skids at the start are frozen. */
  frozen: number;
  /** Set for a plan. */
  skidsPerLap?: number;
  /** The skids that are painted after they are due. */
  late: Span[];
  /** Set when the line has a clock. */
  timetable?: Timetable;
}

/** Skids from `start` up to, but not including, `end`. */
export interface Span {
  start: number;
  end: number;
}

export function sceneOf(
  problem: Problem,
  sequence: readonly Block[],
  violations: readonly Violation[] = [],
): Scene {
  const layout = layOut(sequence);
  const ahead = isRing(problem) ? sequence.findLast(isPainted) : lastPainted(problem.line);
  return {
    layout,
    colourChanges: colourChangePositions(layout, ahead?.colour),
    faults: violations.flatMap(({ position }) => position ?? []).sort((a, b) => a - b),
    frozen: countSkids(problem.frozen),
    skidsPerLap: problem.kind === 'plan' ? problem.line.skidsPerLap : undefined,
    late: problem.kind === 'plan' ? lateSpans(layout, deadlinesOf(problem)) : [],
    timetable: timetableOf(problem),
  };
}

function lateSpans({ blocks, starts }: Layout, deadlines: readonly number[]): Span[] {
  return blocks.flatMap((block, index) => {
    const end = starts[index] + block.skids;
    return isPainted(block) && end > deadlines[block.item]
      ? { start: Math.max(starts[index], deadlines[block.item]), end }
      : [];
  });
}

export function hasLateSkids({ late }: Scene, { start, end }: Span): boolean {
  return late.some((span) => span.start < end && span.end > start);
}

/** When a skid comes off. Only a plan with a clock knows. */
export function offAt({ timetable, skidsPerLap }: Scene, position: number): number | undefined {
  return skidsPerLap === undefined ? undefined : timetable?.offAt(position, skidsPerLap);
}

/** The positions that lie within a span, counted from its start. */
export function within(positions: readonly number[], { start, end }: Span): number[] {
  return positions
    .filter((position) => position >= start && position < end)
    .map((position) => position - start);
}

/** The least of 1, 2, 5, 10, 20 and so on that is no less than `least`. */
export function roundUp(least: number): number {
  const decade = 10 ** Math.max(0, Math.floor(Math.log10(least)));
  return decade * ([1, 2, 5].find((factor) => decade * factor >= least) ?? 10);
}

const CHANGES_PER_ROW = 35;
const MOST_ROWS = 200;

/** How long the rows must be for the colours to have room for their marks; absent when one row will do. */
export function rowLength({ layout: { skids }, colourChanges, skidsPerLap }: Scene): number | undefined {
  if (skidsPerLap !== undefined) return skidsPerLap;
  const length = roundUp(skids / Math.min(MOST_ROWS, Math.max(1, colourChanges.length / CHANGES_PER_ROW)));
  return length < skids ? length : undefined;
}
