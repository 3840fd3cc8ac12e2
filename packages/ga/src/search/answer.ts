import {
  type Block,
  COST_TOLERANCE,
  type CompiledProblem,
  checkClaims,
  type Evaluation,
  evaluate,
  fromStartOfRun,
  isPainted,
  mergeBlocks,
  type Problem,
  type Result,
  weightedShortfallOf,
} from '@paintloop/model';

export type Figures = Omit<Evaluation, 'violations'>;

/** A sequence or plan that a search can report, valid or not. */
export interface Answer {
  sequence: Block[];
  evaluation: Evaluation;
  /** False while the evaluation is only what the solver claims. */
  isJudged: boolean;
  foundMs: number;
}

/**
 * No result leaves a solver without passing here. An answer that is only claimed is evaluated now.
 * @throws Error when the result says anything of its sequence that the evaluator does not bear out
 */
export function assertTrue(
  result: Result,
  answer: Answer,
  problem: Problem,
  compiled: CompiledProblem,
): void {
  const evaluation = answer.isJudged ? answer.evaluation : evaluate(problem, answer.sequence, compiled);
  const [fault] = checkClaims(result, evaluation);
  if (fault) throw new Error(`The solver's result is wrong: ${fault.message}`);
}

/** Fewer violations first, then less weighted shortfall, less cost and fewer fixture changes. */
export function isBetter(a: Evaluation, b: Evaluation): boolean {
  if (a.violations.length !== b.violations.length) return a.violations.length < b.violations.length;
  const [shortA, shortB] = [weightedShortfallOf(a), weightedShortfallOf(b)];
  if (shortA !== shortB) return shortA < shortB;
  if (Math.abs(a.cost - b.cost) > COST_TOLERANCE) return a.cost < b.cost;
  return (a.fixtureChanges ?? 0) < (b.fixtureChanges ?? 0);
}

/** The same ring, turned to begin at a colour change. */
export function fromColourChange(ring: readonly Block[]): Block[] {
  return mergeBlocks(fromStartOfRun(ring, (block) => (isPainted(block) ? block.colour : undefined)));
}
