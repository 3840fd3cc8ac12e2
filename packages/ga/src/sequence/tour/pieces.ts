import type { Random } from '../../search/random.ts';
import { longestLot } from '../network/network.ts';
import { appendLot, type Lots, type Tour } from './tour.ts';
import type { Weights } from './weights.ts';

/**
 * A tour laid out for editing. Its lots are cut into pieces, and an edit only reorders the pieces:
 * moving part of a lot away splits it, and bringing pieces together joins them. One instance is
 * loaded again and again, so that the search hardly allocates.
 */
export class Pieces {
  readonly weights: Weights;
  readonly random: Random;
  count = 0;
  node = new Int32Array(0);
  size = new Int32Array(0);
  /** The piece at each position of the ring, and the position of each piece. */
  order = new Int32Array(0);
  position = new Int32Array(0);
  /** The pieces of node `n` are `byNode[firstOf[n]]` up to, but not including, `byNode[firstOf[n + 1]]`. */
  byNode = new Int32Array(0);
  readonly firstOf: Int32Array;
  private spare = new Int32Array(0);
  private readonly longest: number[];

  constructor(weights: Weights, random: Random) {
    const { network } = weights;
    this.weights = weights;
    this.random = random;
    this.firstOf = new Int32Array(network.size + 1);
    this.longest = Array.from(network.count, (_, node) => longestLot(network, node));
  }

  /** `extraCuts` says how many more cuts each node needs, and is used up. Pieces are numbered in order. */
  load({ nodes, sizes }: Lots, extraCuts?: Int32Array): void {
    this.count = 0;
    for (let lot = 0; lot < nodes.length; lot++) {
      const node = nodes[lot];
      let skids = sizes[lot];
      for (; extraCuts && extraCuts[node] > 0 && skids > 1; extraCuts[node]--) {
        const cut = this.longest[node] === Infinity ? 1 : 1 + this.random.below(skids - 1);
        const share = Math.max(1, Math.min(cut, skids - extraCuts[node]));
        this.add(node, share);
        skids -= share;
      }
      if (skids === 1) this.add(node, 1);
      else this.addCut(node, skids);
    }
    this.index();
    this.weights.work += 2 * this.count;
  }

  toTour(): Tour {
    const lots: Lots = { nodes: [], sizes: [] };
    for (let place = 0; place < this.count; place++) {
      const piece = this.order[place];
      appendLot(lots, this.node[piece], this.size[piece]);
    }
    return this.weights.score(lots);
  }

  after(piece: number): number {
    const place = this.position[piece] + 1;
    return this.order[place === this.count ? 0 : place];
  }

  before(piece: number): number {
    const place = this.position[piece];
    return this.order[(place === 0 ? this.count : place) - 1];
  }

  /** How many steps forward it is from one piece to another. */
  distance(from: number, to: number): number {
    const steps = this.position[to] - this.position[from];
    return steps < 0 ? steps + this.count : steps;
  }

  /** Cuts the ring after `a`, `b` and `c`, which lie in that order, and swaps two of the stretches. */
  swapStretches(a: number, b: number, c: number): void {
    const first = this.distance(a, b);
    const second = this.distance(b, c);
    const third = this.count - first - second;
    // On a ring, swapping any two of the three is the same; the longest stays where it is.
    if (third >= first && third >= second) this.swapAfter(a, first, second);
    else if (first >= second) this.swapAfter(b, second, third);
    else this.swapAfter(c, third, first);
  }

  /** Takes the order of a single ring, given as the piece after each. */
  follow(next: Int32Array): void {
    for (let place = 0, piece = 0; place < this.count; place++, piece = next[piece]) {
      this.order[place] = piece;
      this.position[piece] = place;
    }
  }

  private swapAfter(piece: number, first: number, second: number): void {
    const { order, position, spare, count } = this;
    const start = position[piece] + 1;
    const length = first + second;
    for (let step = 0; step < length; step++) {
      const place = start + step;
      spare[step < first ? step + second : step - first] = order[place < count ? place : place - count];
    }
    for (let step = 0; step < length; step++) {
      const place = start + step < count ? start + step : start + step - count;
      order[place] = spare[step];
      position[spare[step]] = place;
    }
    this.weights.work += length >> 1;
  }

  /** A single skid comes off as a spacer. Where runs are limited, the size of a piece matters too. */
  private addCut(node: number, skids: number): void {
    const longest = this.longest[node];
    let rest = skids;
    for (; rest > longest; rest -= longest) this.add(node, longest);
    if (rest > 2 && longest !== Infinity) {
      const share = 1 + this.random.below(rest - 2);
      this.add(node, share);
      rest -= share;
    }
    const share = this.random.below(2) === 0 ? 1 : rest - 1;
    if (rest > 1) this.add(node, share);
    this.add(node, rest > 1 ? rest - share : 1);
  }

  private add(node: number, skids: number): void {
    if (this.count === this.node.length) this.grow();
    this.node[this.count] = node;
    this.size[this.count++] = skids;
  }

  private grow(): void {
    const capacity = Math.max(2 * this.count, 2 * this.firstOf.length);
    for (const field of ['node', 'size', 'order', 'position', 'byNode', 'spare'] as const) {
      const grown = new Int32Array(capacity);
      grown.set(this[field]);
      this[field] = grown;
    }
  }

  private index(): void {
    const { firstOf, byNode, node, order, position, count } = this;
    firstOf.fill(0);
    for (let piece = 0; piece < count; piece++) firstOf[node[piece]]++;
    for (let index = 1; index < firstOf.length; index++) firstOf[index] += firstOf[index - 1];
    for (let piece = count - 1; piece >= 0; piece--) {
      byNode[--firstOf[node[piece]]] = piece;
      order[piece] = position[piece] = piece;
    }
  }
}
