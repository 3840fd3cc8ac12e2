import { UNLIMITED } from '../network/network.ts';
import type { Pieces } from '../tour/pieces.ts';
import type { RunMeter } from '../tour/run-meter.ts';

/** The runs at the two ends of a stretch of pieces. */
class Ends {
  headKind = UNLIMITED;
  headLength = 0;
  tailKind = UNLIMITED;
  tailLength = 0;
  /** The stretch is a single run. */
  whole = false;

  /** Runs are followed only until they pass their limit: beyond it, every skid weighs the same. */
  measure(pieces: Pieces, { aspect }: RunMeter, first: number, last: number): void {
    const { node, size } = pieces;
    const { runIn, runOut, limit, through } = aspect;
    const { depot } = pieces.weights.network;
    this.whole = false;
    this.headKind = runIn[node[first]];
    this.tailKind = runOut[node[last]];
    this.headLength = this.tailLength = 0;
    for (let piece = first; this.headKind !== UNLIMITED; piece = pieces.after(piece)) {
      if (runIn[node[piece]] !== this.headKind || this.headLength > limit[this.headKind]) break;
      this.headLength += node[piece] === depot ? aspect.headRun : size[piece];
      pieces.weights.work++;
      if (node[piece] === depot && !through) break;
      this.whole = piece === last;
      if (this.whole) return;
    }
    for (let piece = last; this.tailKind !== UNLIMITED; piece = pieces.before(piece)) {
      if (runOut[node[piece]] !== this.tailKind || this.tailLength > limit[this.tailKind]) break;
      this.tailLength += node[piece] === depot ? aspect.tailRun : size[piece];
      pieces.weights.work++;
      if (piece === first || (node[piece] === depot && !through)) break;
    }
  }

  feed(meter: RunMeter): void {
    if (this.whole) meter.add(this.headKind, this.headLength);
    else meter.addEnds(this.headKind, this.headLength, this.tailKind, this.tailLength);
  }
}

/** What a move does to overlong runs, worked out from the runs that meet at its cuts. */
export class RunChange {
  private readonly pieces: Pieces;
  private readonly first = new Ends();
  private readonly second = new Ends();
  private readonly third = new Ends();

  constructor(pieces: Pieces) {
    this.pieces = pieces;
  }

  /** The faults that `pieces.swapStretches(a, b, c)` would add. */
  ofSwap(a: number, b: number, c: number): number {
    const { pieces, first, second, third } = this;
    let added = 0;
    for (const meter of pieces.weights.meters) {
      first.measure(pieces, meter, pieces.after(a), b);
      second.measure(pieces, meter, pieces.after(b), c);
      third.measure(pieces, meter, pieces.after(c), a);
      added += lap(meter, second, first, third) - lap(meter, first, second, third);
      pieces.weights.work += 12;
    }
    return added;
  }

  /** Whether the piece is in a run that is too long. */
  isInLongRun(piece: number): boolean {
    const { pieces, first } = this;
    const after = pieces.after(piece);
    for (const meter of pieces.weights.meters) {
      first.measure(pieces, meter, after, piece);
      if (first.tailKind === UNLIMITED || first.whole) continue;
      const length = first.tailLength + (first.headKind === first.tailKind ? first.headLength : 0);
      if (length > meter.aspect.limit[first.tailKind]) return true;
    }
    return false;
  }
}

function lap(meter: RunMeter, first: Ends, second: Ends, third: Ends): number {
  first.feed(meter);
  second.feed(meter);
  third.feed(meter);
  return meter.finish();
}
