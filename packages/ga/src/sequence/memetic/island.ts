import type { Incumbent } from '../../search/incumbent.ts';
import { Islands } from '../../search/islands.ts';
import { Random } from '../../search/random.ts';
import type { Task } from '../../search/task.ts';
import type { Network } from '../network/network.ts';
import type { Tour } from '../tour/tour.ts';
import { type WeightOptions, Weights } from '../tour/weights.ts';
import { TUNING } from '../tuning.ts';
import { Breeder, type Parts } from './breeder.ts';
import { type Ancestry, Population } from './population.ts';

/** All that a population is made from. Plain data, so that it can be sent to a thread. */
export interface IslandPlan extends Ancestry, Pick<WeightOptions, 'prices' | 'runWeight'> {
  network: Network;
  seed: number;
  stream: number;
  parts: Parts;
  mostGenerations: number;
}

/** Further islands, which trade their best tours with an incumbent. Each is made from an `IslandPlan`. */
export function tourIslands(incumbent: Incumbent<Tour>, isInStep: boolean): Islands<Tour> {
  const thread = { name: 'island', beside: import.meta.url };
  return new Islands({ thread, isInStep, admit: incumbent.consider, best: () => incumbent.best });
}

/** A population that breeds an epoch at a time. */
export class Island {
  readonly population: Population;
  readonly weights: Weights;
  readonly breeder: Breeder;
  private readonly mostGenerations: number;
  private readonly life: Task;

  constructor(plan: IslandPlan, onTour: (tour: Tour) => void) {
    this.weights = new Weights(plan.network, plan);
    this.breeder = new Breeder(this.weights, new Random(plan.seed, plan.stream), onTour, plan.parts);
    this.population = new Population(this.breeder, plan);
    this.mostGenerations = plan.mostGenerations;
    this.life = this.population.evolve(plan.mostGenerations);
  }

  get isSpent(): boolean {
    return this.population.generations >= this.mostGenerations;
  }

  /** Ends early once that many populations have converged. The next epoch takes up where this leaves off. */
  *epoch(convergences = Infinity, work = TUNING.population.epochWork): Task {
    const { population, weights } = this;
    const until = weights.work + work;
    while (weights.work < until && population.convergences < convergences && !this.life.next().done) yield;
  }

  /** Hands over the tour that is being worked on. */
  end(): void {
    this.life.return();
  }
}
