import { blockPerSkid, countSkids, isPainted, isRing, sliceBlocks } from './blocks.ts';
import { fixtureChangePositions } from './evaluation/plan.ts';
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
}

/** The skids from index `start` up to, but not including, `end`. */
export function listSkids(
  problem: Problem,
  sequence: readonly Block[],
  start = 0,
  end = Infinity,
): ListedSkid[] {
  const plan = problem.kind === 'plan' ? problem : undefined;
  const lapBefore = Math.max(0, start - (plan?.line.skidsPerLap ?? 0));
  const refitted = new Set(plan && fixtureChangePositions(plan, sliceBlocks(sequence, lapBefore, end)));
  const frozenSkids = countSkids(problem.frozen);
  const ahead = isRing(problem) ? sequence.findLast(isPainted) : problem.line.previous;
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
      fixtureChange: refitted.has(index - lapBefore),
      frozen: index < frozenSkids,
    };
  });
}

/** Where the skid of this index stands, counted from 1. */
export function lapAndPosition({ line }: PlanProblem, index: number): [lap: number, position: number] {
  return [Math.floor(index / line.skidsPerLap) + 1, (index % line.skidsPerLap) + 1];
}
