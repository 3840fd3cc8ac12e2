import { COST_TOLERANCE } from '@paintloop/model';
import type { Search } from '../search/search.ts';
import { Breeder } from './breeding.ts';
import { lotsOf } from './crossover.ts';
import type { Decoder, Individual } from './decoder.ts';
import { searchExactly } from './exact.ts';
import type { Layout } from './layout.ts';
import type { PlanIncumbent } from './plan-incumbent.ts';
import { Board } from './polish/board.ts';
import { polish } from './polish/polish.ts';
import { Population } from './population.ts';

const DEFAULT_POPULATION = 4;
/** Polishing gets this much work for each unit that breeding has had. */
const POLISH_SHARE = 0.3;
/** Like the anneals, each polish is longer than the last. */
const POLISH_WORK_PER_SKID = { first: 2_000, growth: 1.3, most: 500_000 };
const FIRST_MENDING_WORK_PER_SKID = 10_000;
const MOST_FIRST_MENDING_WORK = 100_000_000;
const POLISH_HEAT = 0.6;
/** A polish shows its plan this many times before it ends, in case the search is stopped. */
const POLISH_CHECKPOINTS = 10;
/** The generations after which the exact search is tried, and how many skid choices it may weigh. */
const EXACT_BUDGETS = new Map([
  [2, 60_000],
  [60, 1_000_000],
]);

/** The steps of the search. Each yields every millisecond or so, and may be dropped at any yield. */
export class Evolution {
  /** Whether the exact search has shown that no plan beats the incumbent. */
  isProven = false;
  private readonly search: Search;
  private readonly decoder: Decoder;
  private readonly incumbent: PlanIncumbent;
  private readonly population: Population;
  private readonly breeder: Breeder;
  private readonly polished = new WeakSet<Individual>();
  /** The plan to keep to, mended where it stands. Others that beat it early often move far more. */
  private kept: Layout | undefined;
  private polishWork = 0;
  private polishWorkPerSkid = POLISH_WORK_PER_SKID.first;

  constructor(search: Search, decoder: Decoder, incumbent: PlanIncumbent) {
    this.search = search;
    this.decoder = decoder;
    this.incumbent = incumbent;
    this.kept = decoder.keepTo && incumbent.best.layout;
    this.population = new Population(search.settings.population ?? DEFAULT_POPULATION);
    this.breeder = new Breeder(decoder, this.population, search.random);
  }

  /** Generation 0: the plan to keep to, with what it lacks put in, and a greedy one. */
  *begin(): Generator<void> {
    const { decoder, population, incumbent, kept } = this;
    if (kept) {
      const work = FIRST_MENDING_WORK_PER_SKID * (decoder.instance.length - decoder.instance.opening);
      this.kept = yield* this.polishLayout(
        kept,
        0,
        (board) => board.work / Math.min(work, MOST_FIRST_MENDING_WORK),
      );
      population.admit(decoder.decode(lotsOf(decoder.instance, this.kept)));
      incumbent.considerLayout(decoder.layout());
    }
    population.admit(yield* this.breeder.firstPlan());
    incumbent.considerLayout(decoder.layout());
    yield;
  }

  *generation(): Generator<void> {
    const { decoder, breeder, incumbent, search } = this;
    yield;
    const child = yield* breeder.breed();
    if (this.mayWin(child)) incumbent.considerLayout(decoder.layout());
    const { length, opening } = decoder.instance;
    const work = this.polishWorkPerSkid * (length - opening);
    if (this.polishWork + work <= POLISH_SHARE * breeder.work) {
      this.polishWork += work;
      this.polishWorkPerSkid = Math.min(
        POLISH_WORK_PER_SKID.most,
        this.polishWorkPerSkid * POLISH_WORK_PER_SKID.growth,
      );
      yield* this.polish((board) => board.work / work);
    }
    const budget = EXACT_BUDGETS.get(search.generation + 1);
    if (budget === undefined) return;
    const { isComplete, better } = yield* searchExactly(decoder, incumbent.best.score, budget);
    if (better) incumbent.considerLayout(better);
    this.isProven = isComplete;
  }

  /** Polishes the best member if it has yet to have its turn, and else the incumbent once more. */
  *polish(progressOf: (board: Board) => number): Generator<void> {
    const { decoder, incumbent, kept } = this;
    const { random } = this.search;
    const { best } = this.population;
    const heat = kept ? POLISH_HEAT * random.fraction() ** 3 : POLISH_HEAT;
    if (kept && random.fraction() < 0.3) {
      this.kept = yield* this.polishLayout(kept, 0, progressOf);
    } else if (!this.polished.has(best) && this.mayWin(best) && !(kept && random.fraction() < 0.5)) {
      this.polished.add(best);
      decoder.decode(best.lots);
      yield* this.polishLayout(decoder.layout(), heat, progressOf);
    } else {
      yield* this.polishLayout(incumbent.best.layout, heat, progressOf);
    }
  }

  private *polishLayout(
    layout: Layout,
    heat: number,
    progressOf: (board: Board) => number,
  ): Generator<void, Layout> {
    const { decoder, incumbent, search } = this;
    const board = new Board(decoder.instance, decoder.loader.opening, layout, decoder.keepTo);
    let checkpoint = 0;
    for (const _ of polish(board, heat, () => progressOf(board), search.random)) {
      if (progressOf(board) * POLISH_CHECKPOINTS > checkpoint + 1) {
        checkpoint++;
        incumbent.considerLayout(board);
      }
      yield;
    }
    incumbent.considerLayout(board);
    return board;
  }

  /** A member's fixture changes are only an estimate, so they cannot rule it out. */
  private mayWin({ score }: Individual): boolean {
    const { shortfall, cost } = this.incumbent.best.score;
    if (score.shortfall !== shortfall) return score.shortfall < shortfall;
    return this.decoder.instance.problem.fixtureChangeCost > 0 || score.cost <= cost + COST_TOLERANCE;
  }
}
