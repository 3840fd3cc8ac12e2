import { type Block, COST_TOLERANCE, countSkids, type PlanProblem, type Result } from '@paintloop/model';
import type { Islands } from '../search/islands.ts';
import type { Search } from '../search/search.ts';
import { run, type Scheduler, type Task } from '../search/task.ts';
import { type Bounds, lowerBounds } from './bounds/lower-bound.ts';
import { Decoder } from './decoder.ts';
import { Evolution } from './evolution.ts';
import { frozenConflict } from './frozen-conflict.ts';
import { instanceOf } from './instance.ts';
import { planIslands, startIslands } from './islands.ts';
import { layoutOf } from './layout.ts';
import { PlanIncumbent } from './plan-incumbent.ts';
import { explainShortages } from './shortages/shortages.ts';
import { TUNING } from './tuning.ts';

export async function solvePlan(search: Search<PlanProblem>): Promise<Result> {
  search.conflict = frozenConflict(search.problem);
  if (!search.conflict) return new PlanSolver(search).solve();
  const { frozen, line } = search.problem;
  search.offer([...frozen, { fill: 'empty', skids: line.skidsPerLap * line.laps - countSkids(frozen) }]);
  return search.result();
}

export class PlanSolver {
  private readonly search: Search<PlanProblem>;
  private readonly decoder: Decoder;
  private readonly incumbent: PlanIncumbent;
  private readonly evolution: Evolution;
  private readonly scheduler: Scheduler;
  private islands: Islands<Block[]> | undefined;
  private bounds: Bounds = { cost: 0, fixtureChanges: 0 };

  constructor(search: Search<PlanProblem>) {
    const { problem, compiled, options } = search;
    const instance = instanceOf(problem, compiled);
    this.search = search;
    const start = options.startFrom && layoutOf(instance, options.startFrom);
    this.decoder = new Decoder(instance, start);
    this.incumbent = new PlanIncumbent(
      search,
      { instance, opening: this.decoder.loader.opening, keepTo: this.decoder.keepTo },
      start ? this.decoder.mend(start) : layoutOf(instance, problem.frozen),
    );
    this.evolution = new Evolution(search, this.decoder, this.incumbent);
    this.scheduler = search.scheduler({
      // A limit of no generations still allows the first plan.
      isInterrupted: () => (search.stopReason() ?? 'generationLimit') !== 'generationLimit',
      pause: () => this.incumbent.publisher.pause(),
    });
  }

  async solve(): Promise<Result> {
    const { search, incumbent } = this;
    const { instance, loader } = this.decoder;
    await this.optimise();
    const isSettled =
      this.isExhausted() || search.generation - incumbent.shortfallGeneration >= TUNING.settledAfter;
    const shortages = explainShortages(instance, loader.opening, incumbent.best.layout, isSettled);
    return { ...search.result(), ...(shortages.length > 0 && { shortages }) };
  }

  /** Leaves the best plan with the search. This is all that an island does. */
  async optimise(): Promise<void> {
    const { search, incumbent, evolution } = this;
    const { publisher } = incumbent;
    if (this.decoder.keepTo) publisher.publish();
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
    if (evolution.isProven && shortfall === 0) search.raiseBound(cost);
    publisher.publish();
  }

  private async evolve(): Promise<void> {
    const { search, evolution, scheduler } = this;
    const timeUsed = (): number => (search.isRepeatable ? 0 : search.elapsedMs() / search.timeLimitMs);
    let lastPolishFrom = TUNING.lastPolish.from;
    const isLastPolishDue = (): boolean => timeUsed() >= lastPolishFrom;
    while (search.stopReason() === undefined && !this.isExhausted()) {
      if (
        search.settings.threads > 1 &&
        !this.islands &&
        search.generation >= TUNING.islands.fromGeneration
      ) {
        this.islands = planIslands(search, (plan) =>
          this.incumbent.considerLayout(layoutOf(this.decoder.instance, plan)),
        );
        await run(startIslands(this.islands, search), scheduler);
      } else if (isLastPolishDue()) {
        const from = timeUsed();
        lastPolishFrom = Infinity;
        const span = Math.max(TUNING.lastPolish.to - from, 1e-9);
        await run(
          evolution.polish(() => (timeUsed() - from) / span),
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
    const { instance, loader } = this.decoder;
    yield;
    this.bounds = yield* lowerBounds(instance, loader.opening);
    this.search.raiseBound(this.bounds.cost);
    if (!this.isExhausted()) yield* this.evolution.begin();
  }

  private isExhausted(): boolean {
    const { incumbent, bounds, search } = this;
    const { shortfall, cost, fixtureChanges, drift } = incumbent.best.score;
    const { unpaintable, demand } = this.decoder.instance;
    const meetsBounds =
      shortfall === unpaintable &&
      cost <= bounds.cost + COST_TOLERANCE &&
      fixtureChanges <= bounds.fixtureChanges &&
      drift === 0;
    const hasStalled = search.generation > 2 * incumbent.publisher.foundGeneration + TUNING.patience;
    return this.evolution.isProven || meetsBounds || hasStalled || demand.every((parts) => parts === 0);
  }
}
