import {
  type Block,
  COST_TOLERANCE,
  type Evaluation,
  fromStartOfRun,
  isPainted,
  mergeBlocks,
} from '@paintloop/model';

/** The best sequence that a search has seen, valid or not. */
export interface Incumbent {
  sequence: Block[];
  evaluation: Evaluation;
  foundMs: number;
}

/** Fewer violations first, then less shortfall, less cost and fewer fixture changes. */
export function isBetter(a: Evaluation, b: Evaluation): boolean {
  if (a.violations.length !== b.violations.length) return a.violations.length < b.violations.length;
  if (a.shortfall !== b.shortfall) return (a.shortfall ?? 0) < (b.shortfall ?? 0);
  if (Math.abs(a.cost - b.cost) > COST_TOLERANCE) return a.cost < b.cost;
  return (a.fixtureChanges ?? 0) < (b.fixtureChanges ?? 0);
}

/** The same ring, turned to begin at a colour change. */
export function fromColourChange(ring: readonly Block[]): Block[] {
  return mergeBlocks(fromStartOfRun(ring, (block) => (isPainted(block) ? block.colour : undefined)));
}
