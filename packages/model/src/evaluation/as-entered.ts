import { blockOf, paintedPerItem } from '../blocks.ts';
import type { PaintedBlock } from '../schema/block.ts';
import type { SequenceProblem } from '../schema/problem.ts';

/** The frozen skids, then the rest in the order of the items: what solving is measured against. */
export function sequenceAsEntered(problem: SequenceProblem): PaintedBlock[] {
  const loaded = paintedPerItem(problem, problem.frozen);
  const rest = problem.items.map((item, index) => blockOf(problem, index, item.skids - loaded[index]));
  return [...problem.frozen, ...rest.filter((block) => block.skids > 0)];
}
