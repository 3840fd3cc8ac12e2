import { isPainted } from '../blocks.ts';
import { deadlinesOf, timetableOf, usableSkidsOf } from '../clock.ts';
import { compileProblem } from '../rules/compile.ts';
import type { Block } from '../schema/block.ts';
import type { PlanProblem } from '../schema/problem.ts';
import { changeovers, tidyCost } from './evaluate.ts';
import { fixtureChangePositions } from './plan.ts';
import { timingCosts } from './timing.ts';

/** Parts. `painted` is `onTime` and `late` together; `short` and `waiting` together are the shortfall. */
export interface PartCounts {
  painted: number;
  onTime: number;
  late: number;
  /** Unpainted, and due within the plan. */
  short: number;
  /** Unpainted, and not yet due when the plan ends: the next plan can still paint them in time. */
  waiting: number;
}

export interface Delivery extends PartCounts {
  /** The position of the item's last skid, from 0. */
  lastSkid?: number;
  /** When that skid comes off, in milliseconds since 1970. It needs a clock. */
  lastOffAt?: number;
}

export interface PlanOutcome {
  /** One for each item. */
  deliveries: Delivery[];
  totals: PartCounts;
  /** They add up to the plan's cost. */
  costs: Record<'changeover' | 'fixture' | 'holding' | 'late', number>;
}

const NO_PARTS: PartCounts = { painted: 0, onTime: 0, late: 0, short: 0, waiting: 0 };

/** What a plan does for each item, and what its cost is made of. Its blocks must belong to the problem. */
export function outcomeOf(problem: PlanProblem, sequence: readonly Block[]): PlanOutcome {
  const deadlines = deadlinesOf(problem);
  const deliveries = deliveriesOf(problem, sequence, deadlines);
  const totals = { ...NO_PARTS };
  for (const count of Object.keys(totals) as (keyof PartCounts)[]) {
    totals[count] = deliveries.reduce((sum, delivery) => sum + delivery[count], 0);
  }
  const { holding, late } = timingCosts(problem, sequence, deadlines);
  const costs = {
    // Rules have no bearing on cost, and are the slow part of compiling.
    changeover: tidyCost(changeovers(compileProblem({ ...problem, rules: [] }), sequence).cost),
    fixture: tidyCost(problem.fixtureChangeCost * fixtureChangePositions(problem, sequence).length),
    holding: tidyCost(holding),
    late: tidyCost(late),
  };
  return { deliveries, totals, costs };
}

export function deliveriesOf(
  problem: PlanProblem,
  sequence: readonly Block[],
  deadlines: number[],
): Delivery[] {
  const { skidsPerLap } = problem.line;
  const deliveries = problem.items.map((): Delivery => ({ ...NO_PARTS }));
  let position = 0;
  for (const block of sequence) {
    if (isPainted(block)) {
      const { item, skids, load = 0 } = block;
      const inTime = Math.min(skids, Math.max(0, deadlines[item] - position));
      const delivery = deliveries[item];
      delivery.painted += skids * load;
      delivery.onTime += inTime * load;
      delivery.late += (skids - inTime) * load;
      delivery.lastSkid = position + skids - 1;
    }
    position += block.skids;
  }
  const timetable = timetableOf(problem);
  for (const [item, delivery] of deliveries.entries()) {
    const unpainted = Math.max(0, problem.items[item].parts - delivery.painted);
    delivery[deadlines[item] > usableSkidsOf(problem) ? 'waiting' : 'short'] = unpainted;
    if (timetable && delivery.lastSkid !== undefined) {
      delivery.lastOffAt = timetable.offAt(delivery.lastSkid, skidsPerLap);
    }
  }
  return deliveries;
}
