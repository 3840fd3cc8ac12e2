import { TUNING } from '../tuning.ts';
import type { Pieces } from './pieces.ts';

/** Makes one ring of several: the smallest is joined to another where that weighs least (Karp's patching). */
export class RingJoiner {
  private readonly pieces: Pieces;
  private next: Int32Array = new Int32Array(0);
  private previous = new Int32Array(0);
  private ringOf = new Int32Array(0);
  private lightest = Infinity;
  private inside = -1;
  private outside = -1;

  constructor(pieces: Pieces) {
    this.pieces = pieces;
  }

  /**
   * Changes `next`, the piece after each, into a single ring, and notes in `touched` the pieces
   * whose successor changed.
   * @returns the weight that this adds
   */
  join(next: Int32Array, touched: number[]): number {
    const { count, weights } = this.pieces;
    if (this.ringOf.length < count) {
      this.ringOf = new Int32Array(next.length);
      this.previous = new Int32Array(next.length);
    }
    this.next = next;
    const { ringOf, previous } = this;
    const starts: number[] = [];
    const lengths: number[] = [];
    ringOf.fill(-1, 0, count);
    for (let start = 0; start < count; start++) {
      if (ringOf[start] >= 0) continue;
      let length = 0;
      for (let piece = start; ringOf[piece] < 0; piece = next[piece], length++) {
        ringOf[piece] = starts.length;
        previous[next[piece]] = piece;
      }
      starts.push(start);
      lengths.push(length);
    }
    weights.work += count >> 1;

    let added = 0;
    for (let left = starts.length; left > 1; left--) {
      let smallest = 0;
      for (let ring = 1; ring < lengths.length; ring++)
        if (lengths[ring] < lengths[smallest]) smallest = ring;
      this.findJoint(starts[smallest], lengths[smallest]);
      const { inside, outside } = this;
      const target = ringOf[outside];
      for (let piece = inside; ringOf[piece] === smallest; piece = next[piece]) ringOf[piece] = target;
      lengths[target] += lengths[smallest];
      lengths[smallest] = count + 1;
      const afterInside = next[inside];
      next[inside] = next[outside];
      next[outside] = afterInside;
      previous[next[inside]] = inside;
      previous[afterInside] = outside;
      touched.push(inside, outside);
      added += this.lightest;
    }
    return added;
  }

  private findJoint(start: number, length: number): void {
    const { weights, node, count, random } = this.pieces;
    this.lightest = Infinity;
    const stride = Math.ceil(length / TUNING.joinRings.piecesTried);
    for (let step = random.below(stride), piece = start, end = step + length; step < end; step++) {
      if (step % stride === 0) {
        // Two rings that share a node join there for nothing.
        this.tryPiecesOf(node[piece], piece, false);
        const successors = weights.successors(node[piece]);
        const tried = Math.min(successors.length, TUNING.joinRings.successorsTried);
        for (let rank = 0; rank < tried; rank++) this.tryPiecesOf(successors[rank], piece, true);
      }
      piece = this.next[piece];
    }
    // Nothing near would do without a fault, so look everywhere.
    for (
      let step = 0, piece = start;
      step < Math.min(length, 4) && this.lightest > weights.penalty / 2;
      step++
    ) {
      // On a huge tour, only as far as it takes to find some joint.
      const offset = count > TUNING.joinRings.placesTried ? random.below(count) : 0;
      for (
        let tried = 0;
        tried < count && (tried < TUNING.joinRings.placesTried || this.lightest === Infinity);
        tried++
      ) {
        this.tryJoint(piece, (offset + tried) % count);
        weights.work++;
      }
      piece = this.next[piece];
    }
  }

  private tryPiecesOf(node: number, inside: number, asSuccessor: boolean): void {
    const { firstOf, byNode, random } = this.pieces;
    const first = firstOf[node];
    const twins = firstOf[node + 1] - first;
    const start =
      twins > TUNING.joinRings.twinsTried
        ? first + random.below(twins - TUNING.joinRings.twinsTried + 1)
        : first;
    const end = start + Math.min(twins, TUNING.joinRings.twinsTried);
    this.pieces.weights.work += 2 * (end - start);
    for (let index = start; index < end; index++) {
      this.tryJoint(inside, asSuccessor ? this.previous[byNode[index]] : byNode[index]);
    }
  }

  private tryJoint(inside: number, outside: number): void {
    if (this.ringOf[inside] === this.ringOf[outside]) return;
    const { weights, node } = this.pieces;
    const a = node[inside];
    const b = node[outside];
    const afterA = node[this.next[inside]];
    const afterB = node[this.next[outside]];
    const added =
      weights.of(a, afterB) + weights.of(b, afterA) - weights.of(a, afterA) - weights.of(b, afterB);
    if (added >= this.lightest) return;
    this.lightest = added;
    this.inside = inside;
    this.outside = outside;
  }
}
