import {
  type Block,
  COST_TOLERANCE,
  countSkids,
  lengthOf,
  type PlanProblem,
  type Result,
} from '@paintloop/model';
import type { Islands } from '../search/islands.ts';
import type { Search } from '../search/search.ts';
import { run, type Scheduler, type Task } from '../search/task.ts';
import { PlanBound } from './bounds/plan-bound.ts';
import { Evolution } from './evolution.ts';
import { frozenConflict } from './frozen-conflict.ts';
import { Goal } from './goal.ts';
import { instanceOf } from './instance.ts';
import { planIslands, startIslands } from './islands.ts';
import { layoutOf } from './layout.ts';
import { leastPlan, mended } from './mend.ts';
import { PlanIncumbent } from './plan-incumbent.ts';
import { SHORTFALL_TOLERANCE } from './score.ts';
import { leastShortfall } from './shortages/least-shortfall.ts';
import { explainShortages } from './shortages/shortages.ts';
import { TUNING } from './tuning.ts';
import { endingFor } from './unfinished-run.ts';

export async function solvePlan(search: Search<PlanProblem>): Promise<Result> {
  search.conflict = frozenConflict(search.problem);
  const solver = search.conflict ? undefined : await solverFor(search);
  if (solver) return solver.solve();
  const { frozen } = search.problem;
  search.offer([...frozen, { fill: 'empty', skids: lengthOf(search.problem) - countSkids(frozen) }]);
  return search.result();
}

/** Undefined if the frozen skids end in a short run, and no way to finish it is found. */
export async function solverFor(search: Search<PlanProblem>): Promise<PlanSolver | undefined> {
  const goal = new Goal(instanceOf(search.problem, search.compiled), search.options.startFrom);
  const ending = await search.setUp(endingFor(search, goal));
  if (!ending) return undefined;
  goal.instance.ending = ending;
  return new PlanSolver(search, goal);
}

class PlanSolver {
  private readonly search: Search<PlanProblem>;
  private readonly goal: Goal;
  private readonly incumbent: PlanIncumbent;
  private readonly evolution: Evolution;
  private readonly scheduler: Scheduler;
  private readonly bound: PlanBound;
  private islands: Islands<Block[]> | undefined;

  constructor(search: Search<PlanProblem>, goal: Goal) {
    const { instance, keepTo } = goal;
    this.search = search;
    this.goal = goal;
    const first = keepTo ? mended(instance, keepTo) : leastPlan(instance);
    this.incumbent = new PlanIncumbent(search, instance, this.goal.scored(first));
    this.evolution = new Evolution(search, this.goal, this.incumbent);
    this.bound = new PlanBound(search);
    this.scheduler = search.scheduler({
      // A limit of no generations still allows the first plan.
      isInterrupted: () => (search.stopReason() ?? 'generationLimit') !== 'generationLimit',
      pause: () => this.incumbent.publisher.pause(),
    });
  }

  async solve(): Promise<Result> {
    const { search, evolution } = this;
    await this.optimise();
    const sequence = search.best?.sequence ?? [];
    const extent = evolution.isProven ? 'complete' : search.isCancelled() ? 'cancelled' : 'partial';
    const shortages = explainShortages(search.problem, search.compiled, sequence, extent);
    return { ...search.result(), ...(shortages.length > 0 && { shortages }) };
  }

  /** Leaves the best plan with the search. This is all that an island does. */
  async optimise(): Promise<void> {
    const { search, incumbent, evolution } = this;
    const { publisher } = incumbent;
    if (this.goal.keepTo) publisher.publish();
    await run(this.begin(), this.scheduler);
    publisher.publish();
    try {
      await this.evolve();
      if (search.stopReason() === 'generationLimit' && !evolution.isProven)
        await this.islands?.finishEpoch(search);
    } finally {
      this.islands?.end();
    }
    const { shortfall, cost } = incumbent.best.score;
    // A plan that moves the fewest skids need not be the cheapest.
    if (evolution.isProven && shortfall === 0 && !this.goal.countsMoves) search.raiseBound(cost);
    publisher.publish();
  }

  private async evolve(): Promise<void> {
    const { search, evolution, scheduler } = this;
    const timeUsed = (): number => (search.isRepeatable ? 0 : search.elapsedMs() / search.timeLimitMs);
    let lastPolishFrom = evolution.lastPolishFrom;
    const isLastPolishDue = (): boolean => timeUsed() >= lastPolishFrom;
    while (search.stopReason() === undefined && !this.isExhausted()) {
      if (
        search.settings.threads > 1 &&
        !this.islands &&
        search.generation >= TUNING.islands.fromGeneration
      ) {
        this.islands = planIslands(search, (plan) =>
          this.incumbent.considerPlan(this.goal.scored(layoutOf(this.goal.instance, plan))),
        );
        await run(startIslands(this.islands, search), scheduler);
      } else if (this.bound.isDue(this.incumbent.best.score.shortfall)) {
        // Whether the bound meets the plan must not depend on when that was last shown.
        if (search.isRepeatable) this.incumbent.publisher.publish();
        await run(this.bound.raise(), scheduler);
      } else if (isLastPolishDue()) {
        const from = timeUsed();
        lastPolishFrom = Infinity;
        const span = Math.max(TUNING.lastPolish.to - from, 1e-9);
        await run(
          evolution.lastPolish(() => (timeUsed() - from) / span),
          scheduler,
        );
      } else {
        await run(this.breed(), scheduler, isLastPolishDue);
      }
    }
  }

  /** A generation that is dropped halfway does not count. */
  private *breed(): Task {
    yield* this.evolution.generation();
    this.search.generation++;
  }

  private *begin(): Task {
    yield;
    yield* this.bound.begin();
    const { instance } = this.goal;
    instance.unpaintable = yield* leastShortfall(instance);
    if (!this.isExhausted()) yield* this.evolution.begin();
  }

  private isExhausted(): boolean {
    const { incumbent, search } = this;
    const bounds = this.bound.lower;
    const { shortfall, cost, fixtureChanges, drift } = incumbent.best.score;
    const meetsBounds =
      shortfall <= bounds.shortfall + SHORTFALL_TOLERANCE &&
      cost <= bounds.cost + COST_TOLERANCE &&
      fixtureChanges <= bounds.fixtureChanges &&
      drift === 0;
    const hasStalled = search.generation > 2 * incumbent.publisher.foundGeneration + TUNING.patience;
    return this.evolution.isProven || meetsBounds || hasStalled;
  }
}
