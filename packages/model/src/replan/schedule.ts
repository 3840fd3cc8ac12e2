import type { Block } from '../schema/block.ts';
import type { Problem } from '../schema/problem.ts';

/** A sequence or plan, with the parsed problem whose items its blocks name. */
export interface Schedule {
  problem: Problem;
  sequence: readonly Block[];
}
