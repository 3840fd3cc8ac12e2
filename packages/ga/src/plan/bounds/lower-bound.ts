import { type CompiledProblem, evaluate, type OpenItem, type PlanProblem } from '@paintloop/model';
import { costUnitOf, UNITS_IN_ONE } from '../../search/cost-unit.ts';
import { beforeRows, type Task } from '../../search/task.ts';
import { total } from '../sums.ts';
import { boundsWithDates } from './dated-bound.ts';
import { boundsWithPeaks, fewestFixtureChanges } from './fixture-bound.ts';
import { leastTimingCost, periodsOf } from './periods.ts';
import { cheapestTour } from './tour.ts';
import { VisitBound } from './visit-bound.ts';
import { atLeast, type Visits, waysToVisit } from './visits.ts';
import { spareSkids, type Workload, workloadOf } from './workload.ts';

/** Rounding errors are far below this share of a bound. */
const ROUNDING = 1e-9;

/**
 * What no plan that paints every paintable part can go below. Where a relaxation shows that there is no such
 * plan, any bound is true, and the last finite one stands.
 */
export class LowerBound {
  cost = 0;
  fixtureChanges = 0;
  /** The weighted shortfall of those plans. The bounds say nothing of one that leaves more short. */
  shortfall = 0;
  private readonly problem: PlanProblem;
  private readonly compiled: CompiledProblem;
  private unit = 0;

  constructor(problem: PlanProblem, compiled: CompiledProblem) {
    this.problem = problem;
    this.compiled = compiled;
  }

  /** Works out the bounds that take milliseconds, and returns the slower work that may raise `cost` further. */
  *begin(): Task<Task | undefined> {
    const { problem, compiled } = this;
    const workload = workloadOf(problem, compiled);
    yield;
    const frozen = evaluate(problem, problem.frozen, compiled);
    const changes = fewestFixtureChanges(workload);
    const settled = frozen.cost + leastTimingCost(workload);
    const fixtures = problem.fixtureChangeCost * changes;
    const weightOf = ({ item, parts }: OpenItem): number => parts * (problem.items[item].priority ?? 1);
    this.shortfall = total(workload.items, weightOf) - total(workload.lots, weightOf);
    this.unit = costUnitOf(pricesOf(problem));
    this.fixtureChanges = (frozen.fixtureChanges ?? 0) + changes;
    this.raise(settled + fixtures);
    if (workload.colours.length === 0) return undefined;
    yield;
    this.raise(settled + fixtures + cheapestTour(workload));
    const fits = spareSkids(workload) >= 0;
    const ways: Visits[][] = [];
    for (const colour of workload.colours.keys()) {
      // An order that does not fit is still shown what one visit to each colour costs.
      ways.push(fits ? waysToVisit(workload, colour) : [atLeast(colour, 1, 0)]);
      yield* beforeRows(workload.lots.length);
    }
    let best: { cost: number; visitBound: VisitBound } | undefined;
    for (const entersFirst of [true, false]) {
      yield;
      const visitBound = new VisitBound(workload, entersFirst);
      const cost = visitBound.cheapest(ways)?.cost ?? Infinity;
      this.raise(settled + fixtures + cost);
      if (!best || cost > best.cost) best = { cost, visitBound };
    }
    return fits && best && best.cost < Infinity
      ? this.tighten(workload, best.visitBound, settled, fixtures)
      : undefined;
  }

  private *tighten(workload: Workload, visitBound: VisitBound, settled: number, fixtures: number): Task {
    if (this.problem.fixtureChangeCost > 0) {
      for (const bound of boundsWithPeaks(workload, visitBound)) yield this.raise(settled + bound);
    }
    const periods = yield* periodsOf(workload);
    if (!periods || periods.cuts.length === 2) return;
    const toBeat = Math.max(this.cost - settled - fixtures, this.unit || 1 / UNITS_IN_ONE);
    for (const bound of boundsWithDates(workload, periods, toBeat))
      yield this.raise(settled + fixtures + bound);
  }

  private raise(bound: number): void {
    if (!Number.isFinite(bound)) return;
    const { unit } = this;
    const safe = bound * (1 - ROUNDING) - ROUNDING;
    this.cost = Math.max(this.cost, unit > 0 ? Math.ceil(safe / unit) * unit : safe);
  }
}

function pricesOf({ changeover, fixtureChangeCost, items }: PlanProblem): number[] {
  const prices = new Set([changeover.default, fixtureChangeCost]);
  for (const { cost } of changeover.costs) prices.add(cost);
  for (const { holdingCost = 0, lateCost = 0 } of items) prices.add(holdingCost).add(lateCost);
  return [...prices];
}
