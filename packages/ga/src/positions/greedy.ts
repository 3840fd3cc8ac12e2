import type { Random } from '../search/random.ts';
import type { Task } from '../search/task.ts';
import { skidsPerKind } from '../sequence/network/network.ts';
import { EDGE, type Lineup, type Side, stepCost, stepFaults } from './lineup.ts';
import { TUNING } from './tuning.ts';

/**
 * Fills the line from its start. It stays on a colour for as long as the rules allow, and prefers
 * skids whose spacing rules have the least room left, so that these are not all left to the end.
 */
export function* greedyRow(lineup: Lineup, random: Random): Task<Uint16Array> {
  const filling = new Filling(lineup);
  const { left } = filling;
  for (const node of lineup.frozen) filling.place(node);
  const nodes = new Uint16Array(lineup.length - lineup.frozen.length);
  const open = [...left.keys()].filter((node) => left[node] > 0);
  const ofColour = Array.from({ length: lineup.colour.kinds }, (): number[] => []);
  for (const node of open) ofColour[lineup.colour.kindOf[node]].push(node);
  const effort = TUNING.greedy.effortPerNode + lineup.spacings.length;
  const sample = Math.max(
    TUNING.greedy.leastSample,
    Math.floor(TUNING.greedy.work / (effort * nodes.length)),
  );
  let work = 0;
  let best = EDGE;
  let least = Infinity;
  const weighSome = (candidates: number[]): void => {
    for (let index = Math.min(sample, candidates.length) - 1; index >= 0; index--) {
      const node = candidates[candidates.length > sample ? random.below(candidates.length) : index];
      const price = filling.priceOf(node) + TUNING.greedy.noise * random.fraction();
      if (price < least) [best, least] = [node, price];
      work += effort;
    }
  };
  for (let place = 0; place < nodes.length; place++) {
    least = Infinity;
    filling.lookAhead();
    if (filling.last !== EDGE) weighSome(ofColour[lineup.colour.kindOf[filling.last]]);
    if (least > TUNING.greedy.goodEnough) weighSome(open);
    nodes[place] = best;
    filling.place(best);
    if (--left[best] === 0) {
      for (const list of [open, ofColour[lineup.colour.kindOf[best]]]) list.splice(list.indexOf(best), 1);
    }
    if (work < TUNING.workBetweenYields) continue;
    work = 0;
    yield;
  }
  return nodes;
}

/** The run that ends a line so far. */
class OpenRun {
  private readonly side: Side;
  private readonly left: Int32Array;
  private kind: number;
  private skids: number;
  private isLoaded = true;

  constructor(side: Side, lineup: Lineup) {
    this.side = side;
    this.kind = side.aheadKind;
    this.skids = side.aheadRun;
    this.left = skidsPerKind(lineup, side);
    for (const node of lineup.frozen) this.left[side.kindOf[node]]++;
  }

  /** What a node would break next, or is bound to by leaving too few of a kind for a run. */
  faultsOf(node: number): number {
    const { side, kind, skids } = this;
    if (side.kindOf[node] === kind) {
      const isLastRoom =
        this.left[kind] === side.shortest[kind] && skids + this.left[kind] > side.longest[kind];
      return skids >= side.longest[kind] || (isLastRoom && skids >= side.shortest[kind]) ? 1 : 0;
    }
    if (this.isLoaded) return 0;
    if (skids < side.shortest[kind]) return 1;
    return this.left[kind] > 0 && this.left[kind] < side.shortest[kind] ? 0.5 : 0;
  }

  place(node: number): void {
    const kind = this.side.kindOf[node];
    this.skids = kind === this.kind ? this.skids + 1 : 1;
    this.kind = kind;
    this.isLoaded = false;
    this.left[kind]--;
  }
}

class Filling {
  readonly left: Int32Array;
  last = EDGE;
  private readonly lineup: Lineup;
  private readonly runs: OpenRun[];
  /** For each spacing rule: where its counted skids stand, how many are to come, and what the next would add to a price. */
  private readonly counted: number[][];
  private readonly toCome: Int32Array;
  private readonly prices: Float64Array;
  private position = 0;

  constructor(lineup: Lineup) {
    const { count, frozen, spacings } = lineup;
    this.lineup = lineup;
    this.left = count.slice();
    this.runs = [lineup.colour, lineup.category].map((side) => new OpenRun(side, lineup));
    this.counted = spacings.map(({ ahead }) => ahead.map((back) => -back).reverse());
    const all = count.slice();
    for (const node of frozen) all[node]++;
    this.toCome = Int32Array.from(spacings, ({ isCounted }) => {
      let sum = 0;
      for (let node = 0; node < all.length; node++) sum += all[node] * isCounted[node];
      return sum;
    });
    this.prices = new Float64Array(spacings.length);
  }

  lookAhead(): void {
    const { spacings, length } = this.lineup;
    const { fault, urgency } = TUNING.greedy;
    for (let rule = 0; rule < spacings.length; rule++) {
      const { limit, window } = spacings[rule];
      const counted = this.counted[rule];
      const isFull = counted.length >= limit && this.position - counted[counted.length - limit] < window;
      const use = Math.min(1.1, (this.toCome[rule] * window) / (limit * (length - this.position)));
      this.prices[rule] = isFull ? fault : -urgency * (use * use * use) ** 2;
    }
  }

  /** In usual changes of colour. */
  priceOf(node: number): number {
    const { lineup, last, runs, prices } = this;
    const isFirstOfRing = lineup.ring && last === EDGE;
    const faults = stepFaults(lineup, last, node) + runs[0].faultsOf(node) + runs[1].faultsOf(node);
    const cost = isFirstOfRing ? 0 : stepCost(lineup, last, node) / lineup.usualCost;
    let price = TUNING.greedy.fault * faults + Math.min(cost, TUNING.greedy.fault / 4 + Math.log1p(cost));
    for (let rule = 0; rule < prices.length; rule++)
      price += prices[rule] * lineup.spacings[rule].isCounted[node];
    return price;
  }

  place(node: number): void {
    const { spacings } = this.lineup;
    for (const run of this.runs) run.place(node);
    for (let rule = 0; rule < spacings.length; rule++) {
      if (!spacings[rule].isCounted[node]) continue;
      const counted = this.counted[rule];
      if (counted.push(this.position) > 2 * spacings[rule].limit) counted.splice(0, spacings[rule].limit);
      this.toCome[rule]--;
    }
    this.last = node;
    this.position++;
  }
}
