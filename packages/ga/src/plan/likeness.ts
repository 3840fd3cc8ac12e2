import { type Instance, NONE, skidsFor } from './instance.ts';
import type { Ring } from './ring.ts';

/**
 * Estimates the fixture changes that a plan will have once its skids are polished, from its colours
 * alone: a position keeps its fixture as often as its colour shares categories with the colour a
 * lap earlier. The true count jumps with every shift of a lot, and so cannot guide large moves.
 */
export class Likeness {
  private readonly instance: Instance;
  /** At `earlier * colours + later`, from 0 to 1. Worked out on first use, after a cancel has had its chance. */
  private shared: Float64Array | undefined;
  /** Unbroken spans of one colour. */
  private readonly start: Int32Array;
  private readonly end: Int32Array;
  private readonly colour: Int32Array;

  constructor(instance: Instance) {
    this.instance = instance;
    this.start = new Int32Array(instance.length);
    this.end = new Int32Array(instance.length);
    this.colour = new Int32Array(instance.length);
  }

  /** For the positions from `from` up to `to`, where nothing on the ring ends after `to`. */
  fixtureChanges(ring: Ring, from: number, to: number): number {
    this.shared ??= sharedCategories(this.instance);
    const { start, end, colour, shared } = this;
    const { lap, colours } = this.instance;
    const first = Math.max(from, lap);
    if (first >= to) return 0;
    const count = this.findSpans(ring, first - lap);
    // Count every skid that is painted now or was a lap ago, then take back the overlaps.
    let changes = 0;
    for (let span = 0; span < count; span++) changes += Math.max(0, end[span] - Math.max(first, start[span]));
    for (let earlier = 0, later = 0; earlier < count; earlier++) {
      const opens = Math.max(first, start[earlier] + lap);
      const closes = Math.min(to, end[earlier] + lap);
      if (opens >= to) break;
      changes += closes - opens;
      for (; later < count && start[later] < closes; later++) {
        const overlap = Math.min(closes, end[later]) - Math.max(opens, start[later]);
        if (overlap > 0) changes -= overlap * (1 + shared[colour[earlier] * colours + colour[later]]);
        if (end[later] > closes) break;
      }
    }
    return changes;
  }

  private findSpans(ring: Ring, from: number): number {
    const { start, end, colour } = this;
    const { colourOf } = this.instance;
    let last = NONE;
    for (let stretch = ring.stretchAt(from); stretch < ring.count; stretch++) {
      const found = colourOf[ring.item[stretch]];
      if (last === NONE || colour[last] !== found || end[last] !== ring.start[stretch]) {
        last++;
        start[last] = ring.start[stretch];
        colour[last] = found;
      }
      end[last] = ring.end[stretch];
    }
    return last + 1;
  }
}

function sharedCategories(instance: Instance): Float64Array {
  const { colours, colourOf, categoryOf, problem } = instance;
  const totals = new Float64Array(colours);
  const byCategory = Array.from({ length: instance.categories }, () => new Map<number, number>());
  for (const [item, { parts }] of problem.items.entries()) {
    const skids = skidsFor(instance, item, parts);
    const byColour = byCategory[categoryOf[item]];
    byColour.set(colourOf[item], (byColour.get(colourOf[item]) ?? 0) + skids);
    totals[colourOf[item]] += skids;
  }
  const shared = new Float64Array(colours * colours);
  for (const byColour of byCategory) {
    const entries = [...byColour].map(([colour, skids]) => ({ colour, skids }));
    for (const a of entries) {
      for (const b of entries) {
        shared[a.colour * colours + b.colour] +=
          Math.min(a.skids, b.skids) / Math.sqrt(totals[a.colour] * totals[b.colour]);
      }
    }
  }
  return shared;
}
