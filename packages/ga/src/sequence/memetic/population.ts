import type { Task } from '../../search/task.ts';
import { type Step, tourFromSteps } from '../tour/from-steps.ts';
import type { Tour } from '../tour/tour.ts';
import { TUNING } from '../tuning.ts';
import type { Breeder } from './breeder.ts';
import { greedyTour } from './greedy.ts';

export interface Ancestry {
  /** Fixes the number of members. Otherwise it doubles with each fresh start. */
  size?: number;
  /** The transportation problem's answer. */
  steps?: Step[];
}

/**
 * The memetic algorithm's population. Diversity is kept in three ways: a child can replace only its
 * own mother, no two members take the same steps, and a population that has converged is replaced.
 */
export class Population {
  /** How many populations have converged so far. */
  convergences = 0;
  generations = 0;
  private readonly breeder: Breeder;
  private readonly ancestry: Ancestry;
  private members: Tour[] = [];
  private newcomers: Tour[] = [];
  private elder: Tour | undefined;
  private idleGenerations = 0;

  constructor(breeder: Breeder, ancestry: Ancestry) {
    this.breeder = breeder;
    this.ancestry = ancestry;
  }

  *evolve(mostGenerations: number): Task {
    while (this.generations < mostGenerations) {
      yield* this.breedOnce();
      this.generations++;
      yield;
    }
  }

  /** Takes in a tour from elsewhere, at the start of the next generation. */
  welcome(tour: Tour): void {
    this.newcomers.push(tour);
  }

  private *breedOnce(): Task {
    if (this.members.length === 0) yield* this.found();
    for (const tour of this.newcomers.splice(0)) this.admit(yield* this.breeder.improve(tour));
    const { members, breeder } = this;
    const { random, weights } = breeder.pieces;
    random.shuffle(members);
    const parents = [...members];
    const workBefore = weights.work;
    if (breeder.parts.crossover) yield* this.crossAll();
    const share =
      weights.meters.length > 0
        ? TUNING.population.mutationShare.withRunLimits
        : TUNING.population.mutationShare.without;
    const work = breeder.parts.crossover
      ? share * (weights.work - workBefore)
      : TUNING.population.mutationAlone;
    if (breeder.parts.mutation) yield* this.mutateBest(work);
    const improvements = members.filter(
      ({ value }, index) => value < parents[index].value - weights.noise,
    ).length;
    this.idleGenerations =
      improvements * TUNING.population.idleUpToOneIn > members.length ? 0 : this.idleGenerations + 1;
    if (this.idleGenerations < TUNING.population.patience) return;
    this.idleGenerations = 0;
    this.retire();
  }

  private *crossAll(): Task {
    const { members, breeder } = this;
    for (let index = 0; index < members.length; index++) {
      const child = yield* breeder.cross(members[index], members[(index + 1) % members.length]);
      if (child) this.replace(index, child);
      yield;
    }
  }

  /** A chain of mutants, each no worse than the last. Spread over all the members, the same work gains nothing. */
  private *mutateBest(work: number): Task {
    const { breeder } = this;
    const { weights } = breeder.pieces;
    const until = weights.work + work;
    const best = this.indexOfBest();
    let tour = this.members[best];
    do {
      const mutant = yield* breeder.mutate(tour);
      if (mutant.value <= tour.value + weights.noise) tour = mutant;
      yield;
    } while (weights.work < until);
    this.replace(best, tour);
  }

  private indexOfBest(): number {
    const { members } = this;
    return members.reduce((found, { value }, index) => (value < members[found].value ? index : found), 0);
  }

  /** The best of earlier populations joins late, so that it is bred with but does not take over. */
  private retire(): void {
    const best = this.members[this.indexOfBest()];
    if (this.elder && this.elder.value < best.value) {
      this.welcome(this.elder);
      this.elder = undefined;
      return;
    }
    this.elder = best;
    this.convergences++;
    if (this.breeder.parts.diversity) this.members = [];
  }

  private *found(): Task {
    const { breeder, members } = this;
    const { pieces } = breeder;
    const {
      steps,
      size = Math.min(TUNING.population.largestSize, TUNING.population.firstSize * 2 ** this.convergences),
    } = this.ancestry;
    const until = pieces.weights.work + TUNING.population.foundingWork * (1 + this.convergences);
    if (steps) yield* pieces.weights.rankAll();
    for (let founder = 0; founder < size && (founder < 2 || pieces.weights.work < until); founder++) {
      const start =
        steps && founder % TUNING.population.seededOneIn === 0
          ? tourFromSteps(pieces, steps)
          : yield* greedyTour(pieces.weights, pieces.random);
      const tour = yield* breeder.improve(start);
      if (!this.isClone(tour)) members.push(tour);
    }
  }

  private admit(tour: Tour): void {
    const { members } = this;
    const worst = members.reduce(
      (found, member, index) => (member.value > members[found].value ? index : found),
      0,
    );
    if (members.length < 2 && !this.isClone(tour)) members.push(tour);
    else if (tour.value <= members[worst].value && !this.isClone(tour)) members[worst] = tour;
  }

  /** An equal child also replaces its mother: with unit costs, most of the way is across plateaus. */
  private replace(mother: number, child: Tour): void {
    if (child.value > this.members[mother].value + this.breeder.pieces.weights.noise) return;
    if (!this.breeder.parts.diversity) this.admit(child);
    else if (this.isClone(child, mother)) return;
    this.members[mother] = child;
  }

  private isClone({ print, faults }: Tour, except = -1): boolean {
    if (!this.breeder.parts.diversity) return false;
    return this.members.some(
      (member, index) => member.print === print && member.faults === faults && index !== except,
    );
  }
}
