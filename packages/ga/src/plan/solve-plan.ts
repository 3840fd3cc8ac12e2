import {
  type Block,
  COST_TOLERANCE,
  countSkids,
  evaluate,
  type PlanProblem,
  type Result,
  sliceBlocks,
} from '@paintloop/model';
import type { Search } from '../search/search.ts';
import { type Bounds, lowerBounds } from './bound/lower-bound.ts';
import { Champion } from './champion.ts';
import { Decoder } from './decoder.ts';
import { Evolution } from './evolution.ts';
import { frozenConflict } from './frozen-conflict.ts';
import { instanceOf } from './instance.ts';
import { layoutOf } from './layout.ts';
import { explainShortages } from './shortages/shortages.ts';

/** Under a time limit alone, the last polish runs between these shares of it. */
const LAST_POLISH = { from: 0.85, to: 0.995 };
/** The search gives up after this many generations without gain, plus as many as it took to get there. */
const PATIENCE = 400;
/** After this many generations without gain, what binds in the plan is blamed for its shortages. */
const SETTLED_AFTER = 10;

export async function solvePlan(search: Search<PlanProblem>): Promise<Result> {
  search.conflict = frozenConflict(search.problem);
  if (!search.conflict) return new PlanSolver(search).solve();
  search.offer(wholePlan(search.problem, []));
  return search.result();
}

class PlanSolver {
  private readonly search: Search<PlanProblem>;
  private readonly decoder: Decoder;
  private readonly champion: Champion;
  private readonly evolution: Evolution;
  private readonly start: Block[] | undefined;
  private bounds: Bounds = { cost: 0, fixtureChanges: 0 };

  constructor(search: Search<PlanProblem>) {
    const { problem, compiled, options } = search;
    const instance = instanceOf(problem, compiled);
    this.search = search;
    this.start = options.startFrom && wholePlan(problem, options.startFrom);
    this.decoder = new Decoder(instance, this.start);
    this.champion = new Champion(search, this.decoder, layoutOf(instance, problem.frozen));
    if (this.start && evaluate(problem, this.start, compiled).violations.length === 0) {
      this.champion.consider(layoutOf(instance, this.start));
    }
    this.evolution = new Evolution(search, this.decoder, this.champion);
  }

  async solve(): Promise<Result> {
    const { search, champion, evolution } = this;
    const { instance, loader } = this.decoder;
    await this.run(this.begin());
    champion.publish();
    const share = (): number =>
      search.settings.generations === undefined ? search.elapsedMs() / search.timeLimitMs : 0;
    const isOver = (): boolean => search.stopReason() !== undefined || this.isExhausted();
    while (!isOver() && share() < LAST_POLISH.from) {
      if (await this.run(evolution.generation(), () => share() >= LAST_POLISH.from)) search.generation++;
    }
    if (!isOver()) {
      const from = share();
      await this.run(
        evolution.polish(() => (from < LAST_POLISH.to ? (share() - from) / (LAST_POLISH.to - from) : 1)),
      );
    }
    while (!isOver()) {
      if (await this.run(evolution.generation())) search.generation++;
    }
    if (evolution.isProven && champion.score.shortfall === 0) search.raiseBound(champion.score.cost);
    champion.publish();
    const isSettled = this.isExhausted() || search.generation - champion.shortfallGeneration >= SETTLED_AFTER;
    const shortages = explainShortages(instance, loader.opening, champion.layout, isSettled);
    return { ...search.result(), ...(shortages.length > 0 && { shortages }) };
  }

  private *begin(): Generator<void> {
    const { instance, loader } = this.decoder;
    yield;
    this.bounds = yield* lowerBounds(instance, loader.opening);
    this.search.raiseBound(this.bounds.cost);
    if (!this.isExhausted()) yield* this.evolution.begin(this.start && layoutOf(instance, this.start));
  }

  /** Runs a step to its end, pausing for progress and cancels. False if it had to be dropped. */
  private async run(step: Generator<void>, mustGiveWay = (): boolean => false): Promise<boolean> {
    const { search } = this;
    while (!step.next().done) {
      if (search.isDueToPause()) {
        this.champion.publishIfDue();
        await search.pause();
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

/** The frozen skids, then what `blocks` has after them, cut or filled to the plan's length. */
function wholePlan({ frozen, line }: PlanProblem, blocks: readonly Block[]): Block[] {
  const length = line.skidsPerLap * line.laps;
  return sliceBlocks(
    [...frozen, ...sliceBlocks(blocks, countSkids(frozen)), { fill: 'empty', skids: length }],
    0,
    length,
  );
}
