import { isPainted } from '../blocks.ts';
import type { Block } from '../schema/block.ts';
import type { PlanItem } from '../schema/order-row.ts';
import type { PlanProblem } from '../schema/problem.ts';

/** What a plan pays for parts that are early, and for parts that are late. */
export function timingCosts(
  { items, line }: PlanProblem,
  sequence: readonly Block[],
  deadlines: readonly number[],
): { holding: number; late: number } {
  const costs = { holding: 0, late: 0 };
  let start = 0;
  for (const block of sequence) {
    const end = start + block.skids;
    if (isPainted(block) && (items[block.item].holdingCost || items[block.item].lateCost)) {
      const deadline = deadlines[block.item];
      for (let position = start; position < end; position++) {
        const perPart = timingCostAt(items[block.item], deadline, position, line.skidsPerLap);
        costs[position < deadline ? 'holding' : 'late'] += perPart * (block.load ?? 0);
      }
    }
    start = end;
  }
  return costs;
}

/** What one part costs for being early or late at `position`. Whether it may be late is not asked here. */
export function timingCostAt(
  { holdingCost = 0, lateCost = 0 }: Pick<PlanItem, 'holdingCost' | 'lateCost'>,
  deadline: number,
  position: number,
  skidsPerLap: number,
): number {
  return position < deadline
    ? holdingCost * Math.floor((deadline - 1 - position) / skidsPerLap)
    : lateCost * (Math.floor((position - deadline) / skidsPerLap) + 1);
}
