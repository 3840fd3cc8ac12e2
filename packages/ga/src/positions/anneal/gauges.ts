import { runFaults, runReach, type Side, type Spacing } from '../lineup.ts';
import type { Move } from './move.ts';
import type { Strip } from './strip.ts';

/** The faults of one kind of rule on a strip. A gauge works out what a move would change from the skids around its cuts. */
export abstract class Gauge {
  faults = 0;
  /** What the move that was last weighed would add. */
  change = 0;
  /** The price of one fault. */
  weight = 0;
  protected readonly strip: Strip;

  constructor(strip: Strip) {
    this.strip = strip;
  }

  /** The faults of the skids from one position up to another. `onFault` gets a position near each. */
  abstract scan(from: number, to: number, onFault?: (position: number) => void): number;
}

export class StepGauge extends Gauge {
  private readonly kindOf: Int32Array;
  private readonly table: Uint8Array | Float64Array;
  private readonly stride: number;
  private readonly isSymmetric: boolean;

  /** @param table the faults of each step between two kinds, or its cost */
  constructor(strip: Strip, side: Side, table: Uint8Array | Float64Array, isSymmetric: boolean) {
    super(strip);
    this.kindOf = strip.kindsOf(side);
    this.table = table;
    this.stride = side.kinds + 1;
    this.isSymmetric = isSymmetric;
  }

  scan(from: number, to: number, onFault?: (position: number) => void): number {
    let sum = 0;
    for (let position = from; position < to; position++) {
      const step = this.step(position - 1, position);
      if (step > 0) onFault?.(position);
      sum += step;
    }
    this.strip.work += to - from;
    return sum;
  }

  weigh(move: Move): number {
    const { kindOf, table, stride } = this;
    const { line } = this.strip;
    const { ends, after, endCount, a, d } = move;
    let change = 0;
    let was = kindOf[line[a - 1]] * stride;
    let now = was;
    for (let index = 0; index < endCount; index += 2) {
      change += table[now + kindOf[line[ends[after[index]]]]] - table[was + kindOf[line[ends[index]]]];
      was = kindOf[line[ends[index + 1]]] * stride;
      now = kindOf[line[ends[after[index + 1]]]] * stride;
    }
    const next = kindOf[line[d]];
    change += table[now + next] - table[was + next];
    if (!this.isSymmetric) {
      if (move.turnsFirst) change += this.turned(a, move.b);
      if (move.turnsSecond) change += this.turned(move.c, d);
    }
    this.change = change;
    return change;
  }

  private turned(from: number, to: number): number {
    let change = 0;
    for (let at = from + 1; at < to; at++) change += this.step(at, at - 1) - this.step(at - 1, at);
    this.strip.work += 2 * (to - from);
    return change;
  }

  private step(from: number, to: number): number {
    const { kindOf } = this;
    const { line } = this.strip;
    return this.table[kindOf[line[from]] * this.stride + kindOf[line[to]]];
  }
}

export class RunGauge extends Gauge {
  private readonly side: Side;
  private readonly kindOf: Int32Array;
  private readonly reach: number;
  /** How far the run at each of a move's ends goes into its piece, up to `reach`. */
  private readonly depths = new Int32Array(6);
  private depthAhead = 0;
  private depthBehind = 0;

  constructor(strip: Strip, side: Side) {
    super(strip);
    this.side = side;
    this.kindOf = strip.kindsOf(side);
    this.reach = runReach(side);
  }

  /** A run belongs to the stretch in which it ends. */
  scan(from: number, to: number, onFault?: (position: number) => void): number {
    const { kindOf, side, strip } = this;
    const { line, start, end, ring } = strip;
    const length = end - start;
    const kindAt = (position: number): number =>
      kindOf[line[position < start ? position + length : position]];
    let faults = 0;
    let first = from;
    while (first > (ring ? from - length : start) && kindAt(first - 1) === kindAt(from)) first--;
    strip.work += to - first;
    if (first === from - length) return to === end ? runFaults(side, kindAt(from), length) : 0;
    for (let position = from; position < to; position++) {
      const kind = kindOf[line[position]];
      if (kindOf[line[position + 1]] === kind) continue;
      const loaded = first === start && kind === side.aheadKind ? side.aheadRun : 0;
      const own = runFaults(side, kind, position + 1 - first + loaded);
      if (own > 0) onFault?.(position);
      faults += own;
      first = position + 1;
    }
    return faults;
  }

  /** False for a move that leaves a single run outside it on a ring, whose two ends would both touch it. */
  weigh(move: Move): boolean {
    const { depths, reach, strip } = this;
    const { ends, endCount, a, d } = move;
    const outside = strip.ring ? strip.end - strip.start - (d - a) : reach + 1;
    const most = Math.min(reach, outside);
    this.depthBehind = d === strip.end && !strip.ring ? 1 : this.depth(d, 1, most);
    if (this.depthBehind === outside) return false;
    this.depthAhead = a === strip.start && !strip.ring ? 0 : this.depth(a - 1, -1, most);
    for (let index = 0; index < endCount; index += 2) {
      const skids = ends[index + 1] - ends[index] + 1;
      const head = this.depth(ends[index], 1, Math.min(reach, skids));
      depths[index] = head;
      depths[index + 1] = head === skids ? head : this.depth(ends[index + 1], -1, Math.min(reach, skids));
    }
    this.change = this.across(move, move.after) - this.across(move, move.before);
    return true;
  }

  private depth(position: number, direction: number, most: number): number {
    const { kindOf, strip } = this;
    const { line } = strip;
    const kind = kindOf[line[position]];
    let depth = 1;
    for (let at = position + direction; depth < most && kindOf[line[at]] === kind; at += direction) depth++;
    strip.work += 4 + depth;
    return depth;
  }

  /** The faults of the runs that touch a cut, with the pieces in some order. */
  private across({ ends, endCount, a, d }: Move, order: Uint8Array): number {
    const { kindOf, depths, side } = this;
    const { line, start } = this.strip;
    let skids = this.depthAhead;
    let kind = kindOf[line[skids > 0 ? a - 1 : ends[order[0]]]];
    if (a - skids === start && kind === side.aheadKind) skids += side.aheadRun;
    let faults = 0;
    for (let index = 0; index < endCount; index += 2) {
      const head = order[index];
      const tail = order[index + 1];
      const next = kindOf[line[ends[head]]];
      if (next !== kind) {
        faults += runFaults(side, kind, skids);
        kind = next;
        skids = 0;
      }
      skids += depths[head];
      if (depths[head] > Math.abs(ends[tail] - ends[head])) continue;
      faults += runFaults(side, kind, skids);
      kind = kindOf[line[ends[tail]]];
      skids = depths[tail];
    }
    const last = kindOf[line[d]];
    if (last === kind) return faults + runFaults(side, kind, skids + this.depthBehind);
    return faults + runFaults(side, kind, skids) + runFaults(side, last, this.depthBehind);
  }
}

export class WindowGauge extends Gauge {
  /** The skids of a window besides its last. */
  readonly span: number;
  /** By node. */
  readonly isCounted: Uint8Array;
  private readonly limit: number;
  private readonly history: Uint8Array;

  /** @param history room for eight windows, which gauges may share */
  constructor(strip: Strip, spacing: Spacing, history: Uint8Array) {
    super(strip);
    this.span = spacing.window - 1;
    this.limit = spacing.limit;
    this.history = history;
    this.isCounted = new Uint8Array(strip.nodes);
    this.isCounted.set(spacing.isCounted);
    for (const back of spacing.ahead) this.isCounted[strip.blank + back] = 1;
  }

  /** A window belongs to the stretch in which it ends; those that hang over the end of an open line, to the last. */
  scan(from: number, to: number, onFault?: (position: number) => void): number {
    const { isCounted, limit, span, strip } = this;
    const { line } = strip;
    const stop = to === strip.end && !strip.ring ? to + span : to;
    let count = 0;
    let faults = 0;
    for (let at = from - span; at < from; at++) count += isCounted[line[at]];
    for (let at = from; at < stop; at++) {
      const counted = isCounted[line[at]];
      count += counted;
      if (count > limit) {
        faults += count - limit;
        if (counted) onFault?.(at);
      }
      count -= isCounted[line[at - span]];
    }
    strip.work += stop - from + span;
    return faults;
  }

  weigh(move: Move): number {
    this.change = this.across(move, move.after) - (this.faults > 0 ? this.across(move, move.before) : 0);
    return this.change;
  }

  /** The faults of the windows that lie across a cut, with the pieces in some order. */
  private across({ ends, endCount, a, d }: Move, order: Uint8Array): number {
    const { isCounted, limit, span, history, strip } = this;
    const { line } = strip;
    let read = 0;
    let count = 0;
    let faults = 0;
    for (let at = a - span; at < a; at++) {
      const counted = isCounted[line[at]];
      history[read++] = counted;
      count += counted;
    }
    for (let index = 0; index <= endCount; index += 2) {
      const first = index < endCount ? ends[order[index]] : d;
      const last = index < endCount ? ends[order[index + 1]] : d + span - 1;
      const direction = first <= last ? 1 : -1;
      const skids = (last - first) * direction + 1;
      for (let left = Math.min(skids, span), at = first; left > 0; left--, at += direction) {
        const counted = isCounted[line[at]];
        count += counted;
        if (count > limit) faults += count - limit;
        count -= history[read - span];
        history[read++] = counted;
      }
      if (skids <= span) continue;
      count = 0;
      for (let left = span, at = last - (span - 1) * direction; left > 0; left--, at += direction) {
        const counted = isCounted[line[at]];
        history[read++] = counted;
        count += counted;
      }
    }
    strip.work += 10 + read;
    return faults;
  }
}
