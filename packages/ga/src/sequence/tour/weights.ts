import { byRows, type Task } from '../../search/task.ts';
import { scramble } from '../network/kinds.ts';
import { limitedAspects, type Network, stepCost, stepFaults } from '../network/network.ts';
import { TUNING } from '../tuning.ts';
import { RunMeter, type RunWeight } from './run-meter.ts';
import { type Lots, normalised, type Tour } from './tour.ts';

/** A price on leaving and on entering each node. Every tour pays the same sum of them. */
export interface Prices {
  leaving: Float64Array;
  entering: Float64Array;
}

export interface WeightOptions {
  /** Taking the transportation problem's prices off the costs shows which steps are truly dear. */
  prices?: Prices;
  /** From 0 to 4 for a step: decides between tours of equal cost. */
  untidiness?: (from: number, to: number) => number;
  runWeight?: RunWeight;
}

/** A prime above the number of nodes, so that stepping by it reaches them all. */
const STRIDE = 7919;

/** How the search sees a network: one number for each step, with faults at a high price. */
export class Weights {
  readonly network: Network;
  /** What one fault weighs. */
  readonly penalty: number;
  /** Gains no larger than this are rounding noise. */
  readonly noise: number;
  /** One for each aspect that has run limits. */
  readonly meters: RunMeter[];
  /** Steps weighed so far, roughly. Effort is measured in these, as they repeat where time does not. */
  work = 0;
  private readonly size: number;
  private readonly untidiness: WeightOptions['untidiness'];
  private readonly tieWeight: number;
  private readonly table: Float64Array | undefined;
  private readonly successorLists: (number[] | undefined)[];

  constructor(network: Network, { prices, untidiness, runWeight }: WeightOptions = {}) {
    const dearest = network.dearest || 1;
    this.network = network;
    this.size = network.size;
    this.penalty = dearest * TUNING.changesPerFault;
    this.noise = this.penalty * 1e-13;
    this.meters = limitedAspects(network).map(
      (aspect) => new RunMeter(aspect, network.depot, runWeight ?? { perRun: 0, perSkid: 1 }),
    );
    this.untidiness = untidiness;
    this.tieWeight = Math.max(network.costUnit, dearest * 1e-6) / 64;
    this.successorLists = new Array(network.size).fill(undefined);
    this.table = prices && this.tabulate(prices);
  }

  of(from: number, to: number): number {
    return this.table !== undefined ? this.table[from * this.size + to] : this.compute(from, to);
  }

  /** The nodes that it is lightest to step to, lightest first. */
  successors(from: number): number[] {
    this.successorLists[from] ??= this.rankSuccessors(from);
    return this.successorLists[from];
  }

  /** Ranks every node's successors now, where there is room to pause, and not within one long move. */
  rankAll(): Task {
    return byRows(this.size, (from) => this.successors(from));
  }

  score(lots: Lots): Tour {
    const { network } = this;
    const { nodes, sizes } = normalised(lots, network.depot);
    let cost = 0;
    let faults = 0;
    let untidiness = 0;
    let print = 0;
    let from = nodes[nodes.length - 1];
    for (let lot = 0; lot < nodes.length; lot++) {
      const to = nodes[lot];
      cost += stepCost(network, from, to);
      faults += stepFaults(network, from, to);
      if (sizes[lot] > 1) {
        cost += (sizes[lot] - 1) * stepCost(network, to, to);
        faults += (sizes[lot] - 1) * stepFaults(network, to, to);
      }
      if (this.untidiness) untidiness += this.untidiness(from, to);
      print = (print + scramble(from * this.size + to)) | 0;
      from = to;
    }
    for (const meter of this.meters) {
      for (let lot = 0; lot < nodes.length; lot++) meter.addLot(nodes[lot], sizes[lot]);
      faults += meter.finish();
    }
    this.work += 3 * nodes.length;
    // A long sum of fractions drifts, and would then miss a bound that it meets.
    if (network.costUnit > 0) cost = Math.round(cost / network.costUnit) * network.costUnit;
    const value = cost + faults * this.penalty + untidiness * this.tieWeight;
    return { nodes, sizes, cost, faults, untidiness, value, print };
  }

  private compute(from: number, to: number): number {
    const weight = stepCost(this.network, from, to) + stepFaults(this.network, from, to) * this.penalty;
    return this.untidiness ? weight + this.untidiness(from, to) * this.tieWeight : weight;
  }

  private tabulate({ leaving, entering }: Prices): Float64Array {
    const { size } = this;
    const table = new Float64Array(size * size);
    for (let from = 0; from < size; from++) {
      for (let to = 0; to < size; to++) {
        table[from * size + to] = this.compute(from, to) - leaving[from] - entering[to];
      }
    }
    return table;
  }

  private rankSuccessors(from: number): number[] {
    const { size } = this;
    const nodes: number[] = [];
    const weights: number[] = [];
    // Each node meets the others in an order of its own, so that ties do not all fall to the same few.
    for (let step = 0, to = from; step < size; step++, to = (to + STRIDE) % size) {
      if (to === from && this.network.count[from] === 1) continue;
      const weight = this.of(from, to);
      if (
        nodes.length === TUNING.localSearch.successors &&
        weight >= weights[TUNING.localSearch.successors - 1]
      )
        continue;
      let place = Math.min(nodes.length, TUNING.localSearch.successors - 1);
      for (; place > 0 && weights[place - 1] > weight; place--) {
        nodes[place] = nodes[place - 1];
        weights[place] = weights[place - 1];
      }
      nodes[place] = to;
      weights[place] = weight;
    }
    this.work += size;
    return nodes;
  }
}
