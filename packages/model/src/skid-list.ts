import { blockPerSkid, countSkids, isPainted, isRing, sliceBlocks } from './blocks.ts';
import { deadlinesOf, timetableOf } from './clock.ts';
import { fixtureChangePositions } from './evaluation/plan.ts';
import { lastPainted } from './loaded.ts';
import type { Block, FillBlock } from './schema/block.ts';
import type { PlanProblem, Problem } from './schema/problem.ts';

/** One skid as the shop floor sees it, so places are counted from 1. */
export interface ListedSkid {
  position: number;
  /** Plans only, as are `lapPosition` and `parts`. */
  lap?: number;
  lapPosition?: number;
  content: 'parts' | FillBlock['fill'];
  category?: string;
  colour?: string;
  reference?: string;
  parts?: number;
  /** Whether the guns change colour for it. */
  colourChange: boolean;
  /** Whether it carries another category than it did a lap before. */
  fixtureChange: boolean;
  frozen: boolean;
  /** With a clock, in milliseconds since 1970. Only a plan has laps, and so a time of coming off. */
  loadedAt?: number;
  offAt?: number;
  /** Present when its parts come off after they are due. */
  late?: true;
}

/** The skids from index `start` up to, but not including, `end`. */
export function listSkids(
  problem: Problem,
  sequence: readonly Block[],
  start = 0,
  end = Infinity,
): ListedSkid[] {
  const plan = problem.kind === 'plan' ? problem : undefined;
  const timetable = timetableOf(problem);
  const deadlines = plan && deadlinesOf(plan);
  const refitted = new Set(plan && fixtureChangePositions(plan, sliceBlocks(sequence, 0, end)));
  const frozenSkids = countSkids(problem.frozen);
  const ahead = isRing(problem) ? sequence.findLast(isPainted) : lastPainted(problem.line);
  let inGuns = (sliceBlocks(sequence, 0, start).findLast(isPainted) ?? ahead)?.colour;

  return blockPerSkid(sliceBlocks(sequence, start, end)).map((block, offset) => {
    const index = start + offset;
    const painted = isPainted(block) ? block : undefined;
    const [lap, lapPosition] = plan ? lapAndPosition(plan, index) : [];
    const before = inGuns;
    inGuns = painted?.colour ?? inGuns;
    return {
      position: index + 1,
      lap,
      lapPosition,
      content: isPainted(block) ? 'parts' : block.fill,
      category: painted?.category,
      colour: painted?.colour,
      reference: painted && problem.items[painted.item].reference,
      parts: painted?.load,
      colourChange: before !== undefined && before !== inGuns,
      fixtureChange: refitted.has(index),
      frozen: index < frozenSkids,
      ...(timetable && { loadedAt: timetable.loadedAt(index) }),
      ...(timetable && plan && { offAt: timetable.offAt(index, plan.line.skidsPerLap) }),
      ...(painted && deadlines && index >= deadlines[painted.item] && { late: true }),
    };
  });
}

/** Where the skid of this index stands, counted from 1. */
export function lapAndPosition({ line }: PlanProblem, index: number): [lap: number, position: number] {
  return [Math.floor(index / line.skidsPerLap) + 1, (index % line.skidsPerLap) + 1];
}
