import { COST_TOLERANCE, countSkids, type PlanProblem, type Result } from '@paintloop/model';
import type { Search } from '../search/search.ts';
import { type Bounds, lowerBounds } from './bound/lower-bound.ts';
import { Champion } from './champion.ts';
import { Decoder } from './decoder.ts';
import { Evolution } from './evolution.ts';
import { frozenConflict } from './frozen-conflict.ts';
import { instanceOf } from './instance.ts';
import { Islands } from './islands.ts';
import { layoutOf } from './layout.ts';
import { explainShortages } from './shortages/shortages.ts';

/** Under a time limit alone, the last polish runs between these shares of it. */
const LAST_POLISH = { from: 0.85, to: 0.995 };
/** The search gives up after this many generations without gain, plus as many as it took to get there. */
const PATIENCE = 400;
/** After this many generations without gain, what binds in the plan is blamed for its shortages. */
const SETTLED_AFTER = 10;
/** By then a plan that is too easy to gain from threads has been solved. */
const ISLANDS_FROM_GENERATION = 2;

export async function solvePlan(search: Search<PlanProblem>): Promise<Result> {
  search.conflict = frozenConflict(search.problem);
  if (!search.conflict) return new PlanSolver(search).solve();
  const { frozen, line } = search.problem;
  search.offer([...frozen, { fill: 'empty', skids: line.skidsPerLap * line.laps - countSkids(frozen) }]);
  return search.result();
}

class PlanSolver {
  private readonly search: Search<PlanProblem>;
  private readonly decoder: Decoder;
  private readonly champion: Champion;
  private readonly evolution: Evolution;
  private islands: Islands | undefined;
  private bounds: Bounds = { cost: 0, fixtureChanges: 0 };

  constructor(search: Search<PlanProblem>) {
    const { problem, compiled, options } = search;
    const instance = instanceOf(problem, compiled);
    this.search = search;
    const start = options.startFrom && layoutOf(instance, options.startFrom);
    this.decoder = new Decoder(instance, start);
    this.champion = new Champion(
      search,
      this.decoder,
      start ? this.decoder.mend(start) : layoutOf(instance, problem.frozen),
    );
    this.evolution = new Evolution(search, this.decoder, this.champion);
  }

  async solve(): Promise<Result> {
    const { search, champion, evolution } = this;
    const { instance, loader } = this.decoder;
    if (this.decoder.keepTo) champion.publish();
    await this.run(this.begin());
    champion.publish();
    try {
      await this.evolve();
      if (search.stopReason() === 'generationLimit' && !evolution.isProven) {
        await this.islands?.waitForAll();
        this.admitMigrants();
      }
    } finally {
      this.islands?.end();
    }
    if (evolution.isProven && champion.score.shortfall === 0) search.raiseBound(champion.score.cost);
    champion.publish();
    const isSettled = this.isExhausted() || search.generation - champion.shortfallGeneration >= SETTLED_AFTER;
    const shortages = explainShortages(instance, loader.opening, champion.layout, isSettled);
    return { ...search.result(), ...(shortages.length > 0 && { shortages }) };
  }

  private async evolve(): Promise<void> {
    const { search, evolution } = this;
    const { generations, threads } = search.settings;
    // Under a generation limit nothing may depend on the clock.
    const timeUsed = (): number => (generations === undefined ? search.elapsedMs() / search.timeLimitMs : 0);
    let lastPolishFrom = LAST_POLISH.from;
    const isLastPolishDue = (): boolean => timeUsed() >= lastPolishFrom;
    while (search.stopReason() === undefined && !this.isExhausted()) {
      if (threads > 1 && !this.islands && search.generation >= ISLANDS_FROM_GENERATION) {
        this.islands = new Islands(search);
        await this.run(this.islands.start());
      } else if (isLastPolishDue()) {
        const from = timeUsed();
        lastPolishFrom = Infinity;
        await this.run(evolution.polish(() => (timeUsed() - from) / Math.max(LAST_POLISH.to - from, 1e-9)));
      } else if (await this.run(evolution.generation(), isLastPolishDue)) {
        search.generation++;
      }
    }
  }

  private admitMigrants(): void {
    for (const plan of this.islands?.collect() ?? [])
      this.champion.consider(layoutOf(this.decoder.instance, plan));
  }

  private *begin(): Generator<void> {
    const { instance, loader } = this.decoder;
    yield;
    this.bounds = yield* lowerBounds(instance, loader.opening);
    this.search.raiseBound(this.bounds.cost);
    if (!this.isExhausted()) yield* this.evolution.begin();
  }

  /** Runs a step to its end, pausing for progress and cancels. False if it had to be dropped. */
  private async run(step: Generator<void>, mustGiveWay = (): boolean => false): Promise<boolean> {
    const { search } = this;
    while (!step.next().done) {
      if (search.isDueToPause()) {
        this.champion.publishIfDue();
        await search.pause();
        if (search.settings.generations === undefined) this.admitMigrants();
      }
      const reason = search.stopReason();
      // A limit of no generations still allows the first plan.
      if ((reason !== undefined && reason !== 'generationLimit') || mustGiveWay()) return false;
    }
    return true;
  }

  private isExhausted(): boolean {
    const { champion, bounds, search } = this;
    const { shortfall, cost, fixtureChanges, drift } = champion.score;
    const { unpaintable, demand } = this.decoder.instance;
    const meetsBounds =
      shortfall === unpaintable &&
      cost <= bounds.cost + COST_TOLERANCE &&
      fixtureChanges <= bounds.fixtureChanges &&
      drift === 0;
    const hasStalled = search.generation > 2 * champion.generation + PATIENCE;
    return this.evolution.isProven || meetsBounds || hasStalled || demand.every((parts) => parts === 0);
  }
}
