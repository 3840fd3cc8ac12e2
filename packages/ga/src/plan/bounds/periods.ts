import { timingCostAt } from '@paintloop/model';
import type { Task } from '../../search/task.ts';
import { sum, total } from '../sums.ts';
import { BOUND_TUNING } from '../tuning.ts';
import type { Lot, Workload } from './workload.ts';

// A lot counts as its fewest skids, the part-loaded one first, and a skid counts as done once that many parts
// are painted. However thinly a plan spreads its parts, each of its skids then completes one at most.

/** The numbers of skids that a colour may have done at a cut, from `least` up, and what each costs in timing. */
export interface Tally {
  least: number;
  costs: Float64Array;
}

/** The open skids cut into periods. */
export interface Periods {
  /** From the opening to the plan's end. */
  cuts: number[];
  /** At `[colour][cut]`. */
  tallies: Tally[][];
}

/** What every part costs even at its best position. */
export function leastTimingCost(workload: Workload): number {
  return total(workload.lots, (lot) => {
    const { opening, length } = workload;
    return lot.parts * (holdingCost(workload, lot, length - 1) + lateCost(workload, lot, opening));
  });
}

/** The tallies' costs come on top of `leastTimingCost`. Undefined if the deadlines cannot be met. */
export function* periodsOf(workload: Workload): Task<Periods | undefined> {
  const { colours, opening } = workload;
  const cuts = cutsOf(workload);
  const tallies = colours.map((): Tally[] => [{ least: 0, costs: new Float64Array(1) }]);
  for (let cut = 1; cut < cuts.length; cut++) {
    const least = colours.map(({ lots }) => total(lots, (lot) => doneBy(workload, lot, cuts[cut])));
    const spare = cuts[cut] - opening - sum(least);
    if (spare < 0) return undefined;
    for (const [colour, { lots, skids }] of colours.entries()) {
      const costs = new Float64Array(Math.min(spare, skids - least[colour]) + 1);
      fillCosts(costs, workload, lots, cuts[cut], cuts[cut - 1], cuts[cut + 1]);
      tallies[colour].push({ least: least[colour], costs });
    }
    yield;
  }
  return { cuts, tallies };
}

/** At the deadlines and, where time has a price, at the laps' ends; evenly thinned if those are too many. */
function cutsOf(workload: Workload): number[] {
  const { lots, colours, lap, opening, length, problem } = workload;
  const wanted = new Set(lots.flatMap(({ due, deadline }) => [due, deadline]));
  if (problem.items.some((item) => item.holdingCost || item.lateCost)) {
    for (let cut = lap; cut < length; cut += lap) wanted.add(cut);
  }
  const inner = [...wanted].filter((cut) => cut > opening && cut < length).sort((a, b) => a - b);
  const steps = total(colours, ({ skids }) => skids + BOUND_TUNING.periods.stepsPerCell + colours.length);
  const stride = Math.ceil(((inner.length + 1) * steps) / BOUND_TUNING.periods.mostSteps);
  return [opening, ...inner.filter((_, index) => (index + 1) % stride === 0), length];
}

/** The skids of a lot that cannot wait until `position`, given its deadline and its stock. */
function doneBy({ lap }: Workload, { skids, deadline, perLap, perSkid }: Lot, position: number): number {
  const left = Math.max(0, deadline - position);
  const later = Math.floor(left / lap) * perLap + Math.min(perLap, (left % lap) * perSkid);
  return Math.max(0, skids - Math.ceil(later / perSkid));
}

/**
 * A part painted before a cut pays for being held through the next period, and one painted after it for
 * growing later through the last. The skids that are done by choice are taken to be the cheapest.
 */
function fillCosts(
  costs: Float64Array,
  workload: Workload,
  lots: Lot[],
  cut: number,
  previous: number,
  next: number | undefined,
): void {
  if (next === undefined) return;
  const choices: { skids: number; cost: number }[] = [];
  for (const lot of lots) {
    const held = holdingCost(workload, lot, cut - 1) - holdingCost(workload, lot, next - 1);
    const late = lateCost(workload, lot, cut) - lateCost(workload, lot, previous);
    const { skids, parts, perSkid } = lot;
    // The fewest parts that are painted, and the fewest that are not, when so many skids are done.
    const costWith = (done: number): number =>
      held * Math.max(0, parts - (skids - done) * perSkid) +
      late * (done < skids ? (skids - done - 1) * perSkid + 1 : 0);
    let done = doneBy(workload, lot, cut);
    costs[0] += costWith(done);
    for (const until of [1, skids - 1, skids]) {
      if (until <= done) continue;
      choices.push({ skids: until - done, cost: costWith(done + 1) - costWith(done) });
      done = until;
    }
  }
  let more = 1;
  for (const { skids, cost } of choices.sort((a, b) => a.cost - b.cost)) {
    for (const end = Math.min(costs.length, more + skids); more < end; more++)
      costs[more] = costs[more - 1] + cost;
  }
}

function holdingCost({ problem, lap }: Workload, { item, due }: Lot, position: number): number {
  return position < due ? timingCostAt(problem.items[item], due, position, lap) : 0;
}

function lateCost({ problem, lap }: Workload, { item, due }: Lot, position: number): number {
  return position < due ? 0 : timingCostAt(problem.items[item], due, position, lap);
}
