import { Random } from '../../search/random.ts';
import type { Task } from '../../search/task.ts';
import { Breeder } from '../memetic/breeder.ts';
import type { Classes } from '../network/build-network.ts';
import { regroup } from '../network/regroup.ts';
import { beats, type Lots, type Tour } from '../tour/tour.ts';
import { Weights } from '../tour/weights.ts';
import { TUNING } from '../tuning.ts';
import type { ItemLots } from './reference.ts';

/**
 * Rearranges a sequence, at no cost, to split fewer items and to take more of a reference's steps.
 * It is the same search again, on a network with a node for each item.
 */
export class Tidier {
  private readonly items: number[];
  private readonly nodeOfItem: Int32Array;
  private readonly depot: number;
  private readonly weights: Weights;
  private readonly reference: Lots;
  private readonly isFromPlanner: boolean;
  private best: Tour;

  /** A planner's reference matters more than splits do; the order of entry matters less. */
  constructor(classes: Classes, sequence: ItemLots, reference: ItemLots, isFromPlanner: boolean) {
    const { network, nodeOf, free } = classes;
    this.depot = network.depot;
    this.isFromPlanner = isFromPlanner;
    this.items = network.depot >= 0 ? [-1] : [];
    this.nodeOfItem = new Int32Array(free.length);
    for (let item = 0; item < free.length; item++) {
      if (free[item] > 0) this.nodeOfItem[item] = this.items.push(item) - 1;
    }
    const size = this.items.length;
    const like = this.items.map((item) => (item < 0 ? network.depot : nodeOf[item]));
    this.reference = this.toLots(reference);
    const steps = new Set(this.reference.nodes.map((to, lot, nodes) => (nodes.at(lot - 1) ?? 0) * size + to));
    const { asPlanned, asEntered, stray } = TUNING.tidy.untidiness;
    const kept = isFromPlanner ? asPlanned : asEntered;
    this.weights = new Weights(
      {
        ...network,
        size,
        count: Int32Array.from(this.items.map((item) => (item < 0 ? 1 : free[item]))),
        colour: regroup(network.colour, like),
        category: regroup(network.category, like),
      },
      { untidiness: (from, to) => (from === to ? 0 : steps.has(from * size + to) ? kept : stray) },
    );
    this.best = this.weights.score(this.toLots(sequence));
  }

  get sequence(): ItemLots {
    const start = this.depot + 1;
    return {
      nodes: this.best.nodes.slice(start).map((node) => this.items[node]),
      sizes: this.best.sizes.slice(start),
    };
  }

  /** One descent, and then as many attempts as fit in `work`. */
  *tidy(seed: number, work: number): Task {
    const { weights } = this;
    // Where the search was cut short, a cheaper tour may turn up here too.
    const breeder = new Breeder(weights, new Random(seed), (tour) => {
      if (beats(tour, this.best)) this.best = tour;
    });
    yield* breeder.improveWithin(this.best, TUNING.tidy.descentWork);
    const reference = weights.score(this.reference);
    const until = weights.work + work;
    let current = this.best;
    for (let idle = 0; idle < TUNING.tidy.idleAttempts * this.items.length && weights.work < until; idle++) {
      const { best } = this;
      const crosses = this.isFromPlanner && idle % TUNING.tidy.crossesOneIn === 0;
      const child = yield* crosses ? breeder.cross(current, reference) : breeder.mutate(current);
      if (child && !beats(current, child)) current = child;
      if (this.best !== best) idle = -1;
      yield;
    }
  }

  private toLots({ nodes, sizes }: ItemLots): Lots {
    const lots = { nodes: nodes.map((item) => this.nodeOfItem[item]), sizes };
    return this.depot < 0 ? lots : { nodes: [this.depot].concat(lots.nodes), sizes: [1].concat(sizes) };
  }
}
