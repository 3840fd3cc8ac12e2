import { Random } from '../../search/random.ts';
import type { Network } from '../network/network.ts';
import type { Task } from '../task.ts';
import type { Tour } from '../tour/tour.ts';
import { type WeightOptions, Weights } from '../tour/weights.ts';
import { Breeder, type Parts } from './breeder.ts';
import { type Ancestry, Population } from './population.ts';

/** The work of one epoch: a tenth of a second or so. */
const EPOCH_WORK = 10_000_000;

/** All that a population is made from. Plain data, so that it can be sent to a thread. */
export interface IslandPlan extends Ancestry, Pick<WeightOptions, 'prices' | 'runWeight'> {
  network: Network;
  seed: number;
  stream: number;
  parts: Parts;
  mostGenerations: number;
}

/** A population that breeds an epoch at a time. */
export class Island {
  readonly population: Population;
  readonly weights: Weights;
  private readonly mostGenerations: number;

  constructor(plan: IslandPlan, onTour: (tour: Tour) => void) {
    this.weights = new Weights(plan.network, plan);
    const breeder = new Breeder(this.weights, new Random(plan.seed, plan.stream), onTour, plan.parts);
    this.population = new Population(breeder, plan);
    this.mostGenerations = plan.mostGenerations;
  }

  get isSpent(): boolean {
    return this.population.generations >= this.mostGenerations;
  }

  /** Ends early once that many populations have converged. */
  epoch(convergences = Infinity): Task {
    const { population, weights } = this;
    const until = weights.work + EPOCH_WORK;
    return population.evolve(
      this.mostGenerations,
      () => weights.work >= until || population.convergences >= convergences,
    );
  }
}
