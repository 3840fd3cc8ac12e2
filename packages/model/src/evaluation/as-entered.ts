import { blockOf, paintedPerItem } from '../blocks.ts';
import type { PaintedBlock } from '../schema/block.ts';
import type { SequenceProblem } from '../schema/problem.ts';
import { evaluate } from './evaluate.ts';

/** The frozen skids, then the rest in the order of the items: what solving is measured against. */
export function sequenceAsEntered(problem: SequenceProblem): PaintedBlock[] {
  const loaded = paintedPerItem(problem, problem.frozen);
  const rest = problem.items.map((item, index) => blockOf(problem, index, item.skids - loaded[index]));
  return [...problem.frozen, ...rest.filter((block) => block.skids > 0)];
}

interface EnteredFigures {
  cost: number;
  colourChanges: number;
  /** It was no dearer, but broke rules. Left unsaid, that would read as a fault of the solver. */
  needsReason: boolean;
}

/** The order as entered, beside a sequence of this cost. */
export function enteredBeside(problem: SequenceProblem, solvedCost: number): EnteredFigures {
  const { cost, colourChanges, violations } = evaluate(problem, sequenceAsEntered(problem));
  return { cost, colourChanges, needsReason: cost <= solvedCost && violations.length > 0 };
}
