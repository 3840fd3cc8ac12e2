import { type Block, isPainted } from '@paintloop/model';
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

/** The plan to keep to: the item at each position, and where that item's block ends. */
interface Reference {
  itemAt: Int32Array;
  sameUntil: Int32Array;
  paintedSkids: number;
}

/** Turns whole lists of lots into scores and skids. */
export class Decoder {
  readonly instance: Instance;
  readonly loader: Loader;
  readonly likeness: Likeness;
  readonly reference: Reference | undefined;
  private readonly ordered: number;
  private readonly lastLot: Int32Array;

  constructor(instance: Instance, keepTo?: readonly Block[]) {
    this.instance = instance;
    this.loader = new Loader(instance);
    this.likeness = new Likeness(instance);
    this.reference = keepTo && referenceOf(instance, keepTo);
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

  /** Of what was loaded last. Skids before `from` all count as drifted, which adds a constant. */
  drift(from: number): number {
    if (!this.reference) return 0;
    const { itemAt, sameUntil, paintedSkids } = this.reference;
    return paintedSkids - this.loader.ring.agreement(from, itemAt, sameUntil);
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

  /** The skids of the lots that were decoded last, frozen ones included. */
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

function referenceOf({ length }: Instance, blocks: readonly Block[]): Reference {
  const itemAt = new Int32Array(length).fill(NONE);
  const sameUntil = new Int32Array(length).fill(length);
  let position = 0;
  for (const block of blocks) {
    const end = Math.min(length, position + block.skids);
    itemAt.fill(isPainted(block) ? block.item : NONE, position, end);
    sameUntil.fill(end, position, end);
    position = end;
  }
  return { itemAt, sameUntil, paintedSkids: itemAt.filter((item) => item !== NONE).length };
}
