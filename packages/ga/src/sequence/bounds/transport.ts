import type { Task } from '../../search/task.ts';
import { fewestVisits, type Network, stepCost, stepFaults } from '../network/network.ts';
import type { Step } from '../tour/from-steps.ts';
import type { Prices } from '../tour/weights.ts';

export interface Transport {
  /** No valid tour costs less. Meaningless when there is a `crowd`. */
  cost: number;
  /** Each node is left and entered `count` times, by forbidden steps where nothing else would do. */
  steps: Step[];
  prices: Prices;
  /** Nodes whose skids have too few possible successors between them: proof that no tour is valid. */
  crowd: number[] | undefined;
}

/**
 * The cheapest way to give every skid a successor, whether or not that makes one ring: a
 * transportation problem, solved by successive shortest paths. `reversed` turns every step round,
 * so that a `crowd` lacks predecessors instead.
 */
export function* solveTransport(network: Network, reversed = false): Task<Transport> {
  const flow = new Flow(network, reversed);
  for (let node = 0; node < network.size; node++) {
    flow.fillRow(node);
    if (node % 64 === 63) yield;
  }
  let crowd: number[] | undefined;
  for (let source = 0; source < network.size; source++) {
    while (flow.unsent[source] > 0) {
      const reached = flow.augment(source);
      yield;
      if (!reached) continue;
      if (!crowd || reached.length < crowd.length) crowd = reached;
      break;
    }
  }
  const steps = flow.steps();
  const cost = steps.reduce((sum, { from, to, times }) => sum + times * stepCost(network, from, to), 0);
  return { cost, steps, prices: { leaving: flow.leaving, entering: flow.entering }, crowd };
}

class Flow {
  readonly unsent: Int32Array;
  readonly leaving: Float64Array;
  readonly entering: Float64Array;
  private readonly network: Network;
  private readonly reversed: boolean;
  private readonly size: number;
  /** Infinity for a forbidden step. */
  private readonly cost: Float64Array;
  /** For each node, how often each other node steps to it. */
  private readonly senders: Map<number, number>[];
  private readonly unmet: Int32Array;
  /** How many more times each node may follow itself. */
  private readonly loopsLeft: Int32Array;
  // The state of one shortest-path search.
  private readonly distance: Float64Array;
  private readonly sender: Int32Array;
  private readonly reachedVia: Int32Array;
  private readonly senderDistance: Float64Array;
  private readonly unsettled: Int32Array;
  private open = 0;
  private reached: number[] = [];

  constructor(network: Network, reversed: boolean) {
    const { size, count } = network;
    this.network = network;
    this.reversed = reversed;
    this.size = size;
    this.cost = new Float64Array(size * size);
    this.senders = Array.from(count, () => new Map());
    this.unsent = count.slice();
    this.unmet = count.slice();
    this.loopsLeft = count.map((skids, node) => skids - fewestVisits(network, node));
    this.leaving = new Float64Array(size);
    this.entering = new Float64Array(size);
    this.distance = new Float64Array(size);
    this.senderDistance = new Float64Array(size);
    this.sender = new Int32Array(size);
    this.reachedVia = new Int32Array(size);
    this.unsettled = new Int32Array(size);
  }

  /** Also lets the node follow itself as often as it may, which is a sound start where it is free. */
  fillRow(node: number): void {
    const { network, size, reversed } = this;
    for (let other = 0; other < size; other++) {
      const from = reversed ? other : node;
      const to = reversed ? node : other;
      this.cost[node * size + other] =
        stepFaults(network, from, to) > 0 ? Infinity : stepCost(network, from, to);
    }
    const loops = this.cost[node * size + node] === 0 ? this.loopsLeft[node] : 0;
    this.send(node, node, loops);
    this.unsent[node] -= loops;
    this.unmet[node] -= loops;
  }

  /** Sends skids from `source` along a shortest path. If there is none, returns the senders that it reached. */
  augment(source: number): number[] | undefined {
    const { size, distance, senderDistance, unsettled, leaving, entering, unmet } = this;
    distance.fill(Infinity);
    this.reachedVia.fill(-1);
    for (let node = 0; node < size; node++) unsettled[node] = node;
    this.open = size;
    this.reached = [];
    this.reach(source, source, 0);
    // Undoing a loop that is at its limit has a price, so its node is reached later than it is settled.
    const loops: { node: number; length: number }[] = [];
    for (;;) {
      const nearest = this.nearest();
      const loop = loops.at(-1);
      if (loop && (nearest < 0 || loop.length < distance[unsettled[nearest]])) {
        loops.pop();
        this.reach(loop.node, loop.node, loop.length);
        continue;
      }
      if (nearest < 0) return this.reached;
      const to = unsettled[nearest];
      unsettled[nearest] = unsettled[--this.open];
      unsettled[this.open] = to;
      if (unmet[to] > 0) break;
      for (const from of this.senders[to].keys()) {
        const price = from === to ? leaving[to] + entering[to] - this.cost[to * size + to] : 0;
        const length = distance[to] + price;
        if (price <= 0) this.reach(from, to, distance[to]);
        else loops.splice(loops.findLastIndex((other) => other.length > length) + 1, 0, { node: to, length });
      }
    }
    const sink = unsettled[this.open];
    for (const from of this.reached) leaving[from] += distance[sink] - senderDistance[from];
    for (let index = this.open; index < size; index++) {
      entering[unsettled[index]] -= distance[sink] - distance[unsettled[index]];
    }
    this.push(source, sink);
    return undefined;
  }

  steps(): Step[] {
    const steps = this.senders.flatMap((senders, to) =>
      [...senders].map(([from, times]) => ({ from, to, times })),
    );
    const unmet = this.unmet.slice();
    for (let from = 0; from < this.size; from++) {
      for (let left = this.unsent[from], step = 1; left > 0; step++) {
        const to = (from + step) % this.size;
        const times = Math.min(left, unmet[to]);
        if (times > 0) steps.push({ from, to, times });
        unmet[to] -= times;
        left -= times;
      }
    }
    return steps;
  }

  private reach(from: number, via: number, base: number): void {
    if (this.reachedVia[from] >= 0) return;
    this.reachedVia[from] = via;
    this.senderDistance[from] = base;
    this.reached.push(from);
    const { cost, distance, entering, unsettled, sender, open } = this;
    const row = from * this.size;
    const start = base - this.leaving[from];
    const barred = this.loopsLeft[from] > 0 ? -1 : from;
    for (let index = 0; index < open; index++) {
      const to = unsettled[index];
      const length = start + cost[row + to] - entering[to];
      if (length >= distance[to] || to === barred) continue;
      distance[to] = length;
      sender[to] = from;
    }
  }

  /** Among equals, a node that still lacks predecessors, since that ends the search. */
  private nearest(): number {
    const { distance, unsettled, unmet, open } = this;
    let found = -1;
    let least = Number.MAX_VALUE;
    for (let index = 0; index < open; index++) {
      const length = distance[unsettled[index]];
      if (length > least || (length === least && unmet[unsettled[index]] === 0)) continue;
      found = index;
      least = length;
    }
    return found;
  }

  private push(source: number, sink: number): void {
    const { sender, reachedVia } = this;
    let amount = Math.min(this.unsent[source], this.unmet[sink]);
    for (let to = sink; ; to = reachedVia[sender[to]]) {
      const from = sender[to];
      if (from === to) amount = Math.min(amount, this.loopsLeft[from]);
      if (from === source) break;
      amount = Math.min(amount, this.senders[reachedVia[from]].get(from) ?? 0);
    }
    for (let to = sink; ; to = reachedVia[sender[to]]) {
      this.send(sender[to], to, amount);
      if (sender[to] === source) break;
      this.send(sender[to], reachedVia[sender[to]], -amount);
    }
    this.unsent[source] -= amount;
    this.unmet[sink] -= amount;
  }

  private send(from: number, to: number, amount: number): void {
    const times = (this.senders[to].get(from) ?? 0) + amount;
    if (times > 0) this.senders[to].set(from, times);
    else this.senders[to].delete(from);
    if (from === to) this.loopsLeft[from] -= amount;
  }
}
