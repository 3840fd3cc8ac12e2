import { RingJoiner } from '../tour/join-rings.ts';
import type { Pieces } from '../tour/pieces.ts';
import type { Tour } from '../tour/tour.ts';
import { TUNING } from '../tuning.ts';

/**
 * Edge assembly crossover (Nagata and Kobayashi), carried over to tours that visit a node many
 * times. The steps in which two parents differ fall into alternating cycles. A child is the mother
 * with one cycle's steps exchanged for the father's, which keeps the number of skids of every node,
 * and with the rings that this leaves joined again.
 */
export class Crossover {
  private readonly pieces: Pieces;
  private readonly joiner: RingJoiner;
  /** Scratch, by node; all 0 between uses. */
  private readonly tally: Int32Array;
  private readonly cursor: Int32Array;
  /** Scratch, by piece. */
  private wanted = new Int32Array(0);
  private link = new Int32Array(0);
  private child = new Int32Array(0);
  private bestChild = new Int32Array(0);

  constructor(pieces: Pieces) {
    this.pieces = pieces;
    this.joiner = new RingJoiner(pieces);
    this.tally = new Int32Array(pieces.weights.network.size);
    this.cursor = new Int32Array(pieces.weights.network.size);
  }

  /**
   * Leaves the best of a brood in the pieces.
   * @returns the pieces whose successor is new; undefined when the parents take the same steps
   */
  breed(mother: Tour, father: Tour): number[] | undefined {
    const { pieces } = this;
    const { weights } = pieces;
    this.loadMother(mother, father);
    const cycles = pieces.random.shuffle(this.alternatingCycles(this.differences(father)));
    const until = weights.work + TUNING.crossover.broodWork;
    let lightest = Infinity;
    let bestTouched: number[] | undefined;
    for (
      let index = 0;
      index < cycles.length && index < TUNING.crossover.mostChildren && weights.work < until;
      index++
    ) {
      const touched = cycles[index];
      const added = this.exchange(touched) + this.joiner.join(this.child, touched) + this.runWeight();
      if (added >= lightest || this.isMother(touched)) continue;
      lightest = added;
      bestTouched = touched;
      [this.child, this.bestChild] = [this.bestChild, this.child];
    }
    if (bestTouched) pieces.follow(this.bestChild);
    return bestTouched;
  }

  /** Cuts the mother so that each node has at least as many pieces as the father has lots of it. */
  private loadMother(mother: Tour, father: Tour): void {
    const { pieces, tally } = this;
    for (const node of father.nodes) tally[node]++;
    for (const node of mother.nodes) tally[node]--;
    pieces.load(mother, tally);
    tally.fill(0);
    if (this.wanted.length >= pieces.count) return;
    for (const field of ['wanted', 'link', 'child', 'bestChild'] as const) {
      this[field] = new Int32Array(pieces.node.length);
    }
  }

  /** The mother's pieces whose step the father does not take. `wanted` gets the node he goes to instead. */
  private differences(father: Tour): number[] {
    const { pieces, tally, cursor, wanted, link: targets } = this;
    const { firstOf, byNode, node, random } = pieces;
    for (let from = 0; from < cursor.length; from++) cursor[from] = firstOf[from];
    let last = father.nodes[father.nodes.length - 1];
    for (const to of father.nodes) {
      targets[cursor[last]++] = to;
      last = to;
    }
    const differing: number[] = [];
    for (let from = 0; from < cursor.length; from++) {
      const first = firstOf[from];
      const twins = firstOf[from + 1] - first;
      // Where he has fewer lots than she has pieces, he stays on the node.
      for (let index = cursor[from]; index < first + twins; index++) targets[index] = from;
      for (let index = first; index < first + twins; index++) tally[targets[index]]++;
      let unmatched = differing.length;
      const offset = twins > 1 ? random.below(twins) : 0;
      for (let twin = 0; twin < twins; twin++) {
        const piece = byNode[first + ((offset + twin) % twins)];
        const to = node[pieces.after(piece)];
        if (tally[to] > 0) tally[to]--;
        else differing.push(piece);
      }
      for (let index = first; index < first + twins; index++) {
        if (tally[targets[index]] === 0) continue;
        tally[targets[index]]--;
        wanted[differing[unmatched++]] = targets[index];
      }
    }
    pieces.weights.work += 3 * pieces.count;
    return differing;
  }

  /** In a cycle, each piece takes over the successor of the next. */
  private alternatingCycles(differing: number[]): number[][] {
    const { pieces, wanted, link, cursor: giver, tally: placeInPath } = this;
    const gives = (piece: number): number => pieces.node[pieces.after(piece)];
    // For each node, a linked list of the pieces that have a step to it to give away.
    giver.fill(-1);
    for (const piece of pieces.random.shuffle(differing)) {
      link[piece] = giver[gives(piece)];
      giver[gives(piece)] = piece;
    }
    const cycles: number[][] = [];
    const path: number[] = [];
    for (const start of differing) {
      while (path.length > 0 || giver[gives(start)] >= 0) {
        const node = path.length > 0 ? wanted[path[path.length - 1]] : gives(start);
        if (placeInPath[node] === 0) {
          placeInPath[node] = path.push(giver[node]);
          giver[node] = link[giver[node]];
          continue;
        }
        const cycle = path.splice(placeInPath[node] - 1);
        for (const piece of cycle) placeInPath[gives(piece)] = 0;
        cycles.push(cycle);
      }
    }
    return cycles;
  }

  /** @returns the weight added */
  private exchange(cycle: number[]): number {
    const { child, pieces } = this;
    const { count, node, weights } = pieces;
    for (let piece = 0; piece < count; piece++) child[piece] = piece + 1;
    child[count - 1] = 0;
    let added = 0;
    let taker = cycle[cycle.length - 1];
    for (const piece of cycle) {
      const successor = pieces.after(piece);
      child[taker] = successor;
      added += weights.of(node[taker], node[successor]) - weights.of(node[piece], node[successor]);
      taker = piece;
    }
    return added;
  }

  /** Joining the rings often just undoes the exchange. */
  private isMother(touched: number[]): boolean {
    const { pieces, child } = this;
    return touched.every((piece) => pieces.node[child[piece]] === pieces.node[pieces.after(piece)]);
  }

  private runWeight(): number {
    const { count, node, size, weights } = this.pieces;
    let faults = 0;
    for (const meter of weights.meters) {
      for (let place = 0, piece = 0; place < count; place++, piece = this.child[piece]) {
        meter.addLot(node[piece], size[piece]);
      }
      faults += meter.finish();
      weights.work += count;
    }
    return faults * weights.penalty;
  }
}
