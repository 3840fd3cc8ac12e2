import { COST_TOLERANCE } from '@paintloop/model';
import type { Search } from '../search/search.ts';
import type { Champion } from './champion.ts';
import { lotsOf } from './crossover.ts';
import type { Decoder, Individual } from './decoder.ts';
import { searchExactly } from './exact.ts';
import type { Layout } from './layout.ts';
import { Board } from './polish/board.ts';
import { polish } from './polish/polish.ts';
import { Population } from './population.ts';

const P = (name: string, value: number): number => Number(process.env[name] ?? value);
const DEFAULT_POPULATION = P('POP', 4);
/** Polishing gets this much work for each unit that breeding has had. */
const POLISH_SHARE = P('PS', 0.3);
/** Like the anneals, each polish is longer than the last. */
const POLISH_WORK_PER_SKID = { first: 2_000, growth: 1.3, most: 500_000 };
const POLISH_HEAT = P('PH', 0.28);
/** A polish shows its plan this many times before it ends, in case the search is stopped. */
const POLISH_CHECKPOINTS = 10;
/** The generations after which the exact search is tried, and how many skid choices it may weigh. */
const EXACT_BUDGETS = new Map([
  [2, 60_000],
  [60, 1_000_000],
]);

/** The steps of the search. Each yields every millisecond or so, and may be dropped at any yield. */
export class Evolution {
  /** Whether the exact search has shown that no plan beats the champion. */
  isProven = false;
  private readonly search: Search;
  private readonly decoder: Decoder;
  private readonly champion: Champion;
  private readonly population: Population;
  private readonly polished = new WeakSet<Individual>();
  private polishWork = 0;
  private polishWorkPerSkid = POLISH_WORK_PER_SKID.first;

  constructor(search: Search, decoder: Decoder, champion: Champion) {
    this.search = search;
    this.decoder = decoder;
    this.champion = champion;
    this.population = new Population(
      decoder,
      search.settings.population ?? DEFAULT_POPULATION,
      search.random,
    );
  }

  /** Generation 0: the plan to start from, mended, and a greedy one. */
  *begin(start: Layout | undefined): Generator<void> {
    const { decoder, population, champion } = this;
    if (start) {
      population.admit(decoder.decode(lotsOf(decoder.instance, start)));
      const mended = decoder.layout();
      yield;
      champion.consider(mended);
    }
    population.admit(yield* population.found());
    champion.consider(decoder.layout());
  }

  *generation(): Generator<void> {
    const { decoder, population, champion, search } = this;
    const child = yield* population.breed();
    if (this.mayWin(child)) champion.consider(decoder.layout());
    const { length, opening } = decoder.instance;
    const work = this.polishWorkPerSkid * (length - opening);
    if (this.polishWork + work <= POLISH_SHARE * population.work) {
      this.polishWork += work;
      this.polishWorkPerSkid = Math.min(
        POLISH_WORK_PER_SKID.most,
        this.polishWorkPerSkid * POLISH_WORK_PER_SKID.growth,
      );
      yield* this.polish((board) => board.work / work);
    }
    const budget = EXACT_BUDGETS.get(search.generation + 1);
    if (budget === undefined) return;
    const { isComplete, better } = yield* searchExactly(decoder, champion.score, budget);
    if (better) champion.consider(better);
    this.isProven = isComplete;
  }

  /** Polishes the best member if it has yet to have its turn, and else the champion once more. */
  *polish(progressOf: (board: Board) => number): Generator<void> {
    const { decoder, champion, search } = this;
    const { best } = this.population;
    const keepTo = decoder.reference?.itemAt;
    // A plan to keep to is mended with least upheaval where it stands.
    const isMembersTurn =
      !this.polished.has(best) && this.mayWin(best) && !(keepTo && search.random.fraction() < 0.5);
    if (isMembersTurn) {
      this.polished.add(best);
      decoder.decode(best.lots);
    }
    const layout = isMembersTurn ? decoder.layout() : champion.layout;
    const board = new Board(decoder.instance, decoder.loader.opening, layout, keepTo);
    const heat = keepTo ? POLISH_HEAT * search.random.fraction() : POLISH_HEAT;
    let checkpoint = 0;
    for (const _ of polish(board, heat, () => progressOf(board), search.random)) {
      if (progressOf(board) * POLISH_CHECKPOINTS > checkpoint + 1) {
        checkpoint++;
        champion.consider(board);
      }
      yield;
    }
    champion.consider(board);
  }

  /** A member's fixture changes are only an estimate, so they cannot rule it out. */
  private mayWin({ score }: Individual): boolean {
    const { shortfall, cost } = this.champion.score;
    if (score.shortfall !== shortfall) return score.shortfall < shortfall;
    return this.decoder.instance.problem.fixtureChangeCost > 0 || score.cost <= cost + COST_TOLERANCE;
  }
}
