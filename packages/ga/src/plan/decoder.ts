import { type Instance, NONE, sum } from './instance.ts';
import { emptyLayout, type Layout } from './layout.ts';
import { Likeness } from './likeness.ts';
import { Loader } from './loader.ts';
import { Lots } from './lots.ts';
import type { Score } from './score.ts';

/** A member of the population. Its lots are settled, and its fixture changes are an estimate. */
export interface Individual {
  lots: Lots;
  score: Score;
}

/** Turns whole lists of lots into scores and skids. */
export class Decoder {
  readonly instance: Instance;
  readonly loader: Loader;
  readonly likeness: Likeness;
  /** The earlier plan to keep to, and for each of its skids where that item's run ends. */
  readonly keepTo: Layout | undefined;
  private readonly sameUntil: Int32Array;
  private readonly ordered: number;
  private readonly lastLot: Int32Array;

  constructor(instance: Instance, keepTo?: Layout) {
    this.instance = instance;
    this.loader = new Loader(instance);
    this.likeness = new Likeness(instance);
    this.keepTo = keepTo;
    this.sameUntil = runEnds(keepTo?.item ?? new Int32Array());
    this.ordered = sum(instance.demand) + instance.unpaintable;
    this.lastLot = new Int32Array(instance.demand.length);
  }

  decode(lots: Lots): Individual {
    const { loader, instance } = this;
    loader.rewind(loader.opening);
    loader.load(lots);
    const fixtureChanges = this.likeness.fixtureChanges(loader.ring, 0, instance.length);
    const changeoverCost = loader.frozenChangeoverCost + loader.changeoverCost;
    const score = {
      shortfall: this.ordered - loader.paintedParts,
      cost: changeoverCost + instance.problem.fixtureChangeCost * fixtureChanges,
      fixtureChanges,
      drift: this.drift(0),
    };
    return { lots: this.settle(lots, new Lots(lots.count)), score };
  }

  /** Of what was loaded last, from a position on: up to a constant, and blind to loads. */
  drift(from: number): number {
    return this.keepTo ? -this.loader.ring.agreement(from, this.keepTo.item, this.sameUntil) : 0;
  }

  /** Makes a plan valid without moving a skid: what breaks something is lightened or left empty. */
  mend({ item, load }: Layout): Layout {
    const { loader, instance } = this;
    const left = instance.demand.slice();
    loader.rewind(loader.opening);
    for (let position = instance.opening; position < instance.length; position++) {
      const wanted = item[position];
      if (wanted === NONE) continue;
      loader.horizon = position + 1;
      loader.idle(position - loader.position);
      left[wanted] -= loader.paint(wanted, Math.min(left[wanted], load[position]), 0);
    }
    return this.layout();
  }

  /**
   * Writes what decoding did back into the genome: each lot asks for what it painted, and an item's
   * last lot for all that is short as well. Lots that did nothing go.
   */
  settle(lots: Lots, settled: Lots): Lots {
    const { lastLot } = this;
    const { carried } = this.loader;
    const { item: items, parts, painted, start, end } = lots;
    carried.fill(0);
    for (let lot = 0; lot < lots.count; lot++) {
      if (items[lot] === NONE) continue;
      lastLot[items[lot]] = lot;
      carried[items[lot]] += parts[lot] - painted[lot];
    }
    settled.clear();
    for (let lot = 0; lot < lots.count; lot++) {
      const item = items[lot];
      const done = item === NONE ? 0 : painted[lot];
      const asked = item !== NONE && lastLot[item] === lot ? done + carried[item] : done;
      const skids = Math.min(lots.skids[lot], end[lot] - start[lot]);
      if (item === NONE ? skids === 0 : asked === 0) continue;
      const index = settled.count;
      settled.push(item, asked, skids);
      if (settled.count > index) {
        settled.start[index] = start[lot];
        settled.painted[index] = 0;
      }
      settled.end[settled.count - 1] = end[lot];
      settled.painted[settled.count - 1] += done;
    }
    return settled;
  }

  /** The skids that were loaded last, frozen ones included. */
  layout(): Layout {
    const { ring } = this.loader;
    const layout = emptyLayout(this.instance);
    for (let stretch = 0; stretch < ring.count; stretch++) {
      const [start, end, load] = [ring.start[stretch], ring.end[stretch], ring.load[stretch]];
      layout.item.fill(ring.item[stretch], start, end);
      layout.load.fill(load, start, end - 1);
      layout.load[end - 1] = ring.parts[stretch] - (end - 1 - start) * load;
    }
    return layout;
  }
}

function runEnds(items: Int32Array): Int32Array {
  const ends = new Int32Array(items.length);
  for (let position = items.length - 1; position >= 0; position--) {
    ends[position] = items[position] === items[position + 1] ? ends[position + 1] : position + 1;
  }
  return ends;
}
