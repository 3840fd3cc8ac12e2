import type { Random } from '../../search/random.ts';
import type { Task } from '../../search/task.ts';
import { Pieces } from '../tour/pieces.ts';
import type { Tour } from '../tour/tour.ts';
import type { Weights } from '../tour/weights.ts';
import { Crossover } from './crossover.ts';
import { LocalSearch } from './local-search.ts';

/** The parts of the solver, which the benchmark takes away one at a time. */
export const ALL_PARTS = {
  crossover: true,
  localSearch: true,
  mutation: true,
  diversity: true,
  transport: true,
  proof: true,
};
export type Parts = typeof ALL_PARTS;

/** Makes new tours from old ones, and shows each to `onTour`. */
export class Breeder {
  readonly pieces: Pieces;
  readonly parts: Parts;
  readonly onTour: (tour: Tour) => void;
  private readonly localSearch: LocalSearch;
  private readonly crossover: Crossover;

  constructor(weights: Weights, random: Random, onTour: (tour: Tour) => void, parts = ALL_PARTS) {
    this.pieces = new Pieces(weights, random);
    this.parts = parts;
    this.onTour = onTour;
    this.localSearch = new LocalSearch(this.pieces);
    this.crossover = new Crossover(this.pieces);
  }

  /** Local search, with the lots cut afresh for as long as that helps. */
  *improve(start: Tour): Task<Tour> {
    this.onTour(start);
    for (let tour = start; ; ) {
      yield;
      this.pieces.load(tour);
      const wasCut = this.pieces.count > tour.nodes.length;
      const improved = yield* this.educate();
      if (!wasCut || improved.value >= tour.value - this.pieces.weights.noise) return improved;
      tour = improved;
    }
  }

  *improveWithin(start: Tour, work: number): Task {
    const { weights } = this.pieces;
    const until = weights.work + work;
    for (const _ of this.improve(start)) {
      yield;
      if (weights.work >= until) return;
    }
  }

  *cross(mother: Tour, father: Tour): Task<Tour | undefined> {
    const touched = this.crossover.breed(mother, father);
    return touched && (yield* this.educate(touched));
  }

  /** Two random moves, because local search would simply take one back. */
  *mutate(tour: Tour): Task<Tour> {
    this.pieces.load(tour);
    return yield* this.educate([...this.localSearch.kick(), ...this.localSearch.kick()]);
  }

  private *educate(touched?: number[]): Task<Tour> {
    let tour: Tour;
    try {
      if (this.parts.localSearch) yield* this.localSearch.descend(touched);
    } finally {
      // Also when the time runs out halfway: on a huge order, that may be all there is.
      tour = this.pieces.toTour();
      this.onTour(tour);
    }
    return tour;
  }
}
