import { type Lineup, runReach, type Side } from '../lineup.ts';
import type { Move } from './move.ts';

/**
 * The skids in an array with a margin at either end, so that whatever reads around a position needs no
 * special cases. A ring's margins repeat its other end. On an open line each place of the margin ahead has
 * a node of its own, which lets a window count it as it counts the loaded skid there.
 */
export class Strip {
  readonly line: Uint16Array;
  readonly ring: boolean;
  /** The positions of the first skid and of the first that may move, and the one after the last. */
  readonly start: number;
  readonly firstFree: number;
  readonly end: number;
  /** The node that stands `back` places ahead of an open line is `blank + back`; `blank` is the rest of the margins. */
  readonly blank: number;
  readonly nodes: number;
  /** Skids read or written: the measure of effort, so that a search repeats. */
  work = 0;
  private readonly spare: Uint16Array;

  constructor({ ring, length, frozen, count, spacings, colour, category }: Lineup) {
    const span = spacings.reduce((most, { window }) => Math.max(most, window - 1), 1);
    const margin = ring ? Math.min(length, Math.max(span, runReach(colour), runReach(category))) : span;
    this.ring = ring;
    this.start = margin;
    this.firstFree = margin + frozen.length;
    this.end = margin + length;
    this.blank = count.length;
    this.nodes = count.length + span + 1;
    this.line = new Uint16Array(length + 2 * margin).fill(this.blank);
    this.spare = new Uint16Array(length);
    if (!ring) for (let back = 1; back <= margin; back++) this.line[margin - back] += back;
    this.line.set(frozen, margin);
  }

  /** A side's kinds by node, with the edge for the nodes of the margins. */
  kindsOf({ kindOf, kinds }: Side): Int32Array {
    const padded = new Int32Array(this.nodes).fill(kinds);
    padded.set(kindOf);
    return padded;
  }

  load(nodes: Uint16Array): void {
    this.line.set(nodes, this.firstFree);
    this.mirror(this.start, this.end);
  }

  copy(): Uint16Array {
    this.work += (this.end - this.firstFree) >> 4;
    return this.line.slice(this.firstFree, this.end);
  }

  apply(move: Move): void {
    const { a, b, c, d } = move;
    move.applyTo(this.line, this.spare);
    this.work += 20 + (b - a) + (d - c) + (b - a === d - c ? 0 : (c - b) >> 5);
    this.mirror(a, d);
  }

  /** Makes a ring with nothing frozen begin so many skids later, since no move reaches across its ends. */
  turn(skids: number): void {
    const { line, start, end, spare } = this;
    spare.set(line.subarray(start, start + skids));
    line.copyWithin(start, start + skids, end);
    line.set(spare.subarray(0, skids), end - skids);
    this.work += (end - start) >> 4;
    this.mirror(start, end);
  }

  private mirror(from: number, to: number): void {
    if (!this.ring) return;
    const { line, start, end } = this;
    const length = end - start;
    if (from < 2 * start) line.copyWithin(from + length, from, Math.min(to, 2 * start));
    if (to > length) line.copyWithin(Math.max(from, length) - length, Math.max(from, length), to);
  }
}
