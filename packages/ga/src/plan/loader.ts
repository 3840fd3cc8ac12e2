import { isPainted } from '@paintloop/model';
import { type Instance, mayFollow, NONE, stepCost } from './instance.ts';
import type { Lots } from './lots.ts';
import { Ring, type RingMark } from './ring.ts';

/** A lot waits this many skids for its fixtures at most. Longer waits make the search erratic. */
const LONGEST_WAIT = 2;

/** All that the next skid depends on, apart from the ring. */
export interface LineEnd {
  position: number;
  /** The skids from here up to `position` are primer skids, or can be. */
  paintedUntil: number;
  /** Of the last painted skid. */
  colour: number;
  colourRun: number;
  /** Of the skid before `paintedUntil`. */
  category: number;
  categoryRun: number;
}

export interface LoaderMark extends LineEnd {
  ring: RingMark;
}

/**
 * The decoder. It loads lots one after another and never breaks a rule: it adds the primer and
 * empty skids that are needed, and carries what it cannot load over to the item's next lot.
 */
export class Loader implements LineEnd {
  readonly instance: Instance;
  readonly ring: Ring;
  /** The state after the frozen skids. */
  readonly opening: LoaderMark;
  /** Per item: parts that earlier lots asked for and did not get. */
  readonly carried: Int32Array;
  position = 0;
  paintedUntil = 0;
  colour: number;
  colourRun = 0;
  category: number;
  categoryRun = 0;
  /** Nothing is loaded from this position on. */
  horizon: number;
  /** Totals since the last `rewind`. */
  changeoverCost = 0;
  paintedParts = 0;
  readonly frozenChangeoverCost: number;

  constructor(instance: Instance) {
    this.instance = instance;
    this.ring = new Ring(instance);
    this.carried = new Int32Array(instance.demand.length);
    this.horizon = instance.length;
    this.colour = instance.compiled.colour.previous ?? NONE;
    this.category = instance.compiled.category.previous ?? NONE;
    for (const block of instance.problem.frozen) {
      if (isPainted(block)) {
        const { item, skids, load = 1 } = block;
        this.put(item, this.position, skids, load, skids * load);
        continue;
      }
      this.position += block.skids;
      this.category = NONE;
      // A frozen empty skid cannot serve as primer.
      if (block.fill === 'empty') this.paintedUntil += block.skids;
    }
    this.frozenChangeoverCost = this.changeoverCost;
    this.opening = this.mark();
  }

  mark(): LoaderMark {
    const { position, paintedUntil, colour, colourRun, category, categoryRun } = this;
    return { position, paintedUntil, colour, colourRun, category, categoryRun, ring: this.ring.mark() };
  }

  /** Goes back to a mark. Loading anything then spoils the marks that were made after it. */
  rewind(mark: LoaderMark, horizon = this.instance.length): void {
    this.position = mark.position;
    this.paintedUntil = mark.paintedUntil;
    this.colour = mark.colour;
    this.colourRun = mark.colourRun;
    this.category = mark.category;
    this.categoryRun = mark.categoryRun;
    this.ring.rewind(mark.ring);
    this.carried.fill(0);
    this.horizon = horizon;
    this.changeoverCost = 0;
    this.paintedParts = 0;
  }

  /** Loads lots, and notes in them where each went and what it painted. */
  load(lots: Lots): void {
    const { item: items, parts, skids, start, end, painted, count } = lots;
    const { carried, ring } = this;
    for (let lot = 0; lot < count; lot++) {
      const item = items[lot];
      start[lot] = this.position;
      if (item === NONE) {
        this.idle(skids[lot]);
      } else {
        const stretch = ring.count;
        const wanted = parts[lot] + carried[item];
        painted[lot] = this.paint(item, wanted, skids[lot]);
        carried[item] = wanted - painted[lot];
        if (ring.count > stretch) start[lot] = ring.start[stretch];
        if (start[lot] + skids[lot] > this.position) this.idle(start[lot] + skids[lot] - this.position);
      }
      end[lot] = this.position;
    }
  }

  idle(skids: number): void {
    this.position = Math.min(this.horizon, this.position + skids);
  }

  /** Where the rules let an item begin if it came next, or NONE. */
  earliestStart(item: number): number {
    const { compiled, colourOf, categoryOf, primerSkids } = this.instance;
    const colour = colourOf[item];
    if (!mayFollow(compiled.colour, this.colour, colour)) return NONE;
    const needsPrimer = colour !== this.colour && this.colour !== NONE;
    const start = needsPrimer ? Math.max(this.position, this.paintedUntil + primerSkids) : this.position;
    const category = categoryOf[item];
    const ahead = start === this.paintedUntil ? this.category : NONE;
    const hasRunOut = ahead === category && this.categoryRun >= this.instance.categoryRun[category];
    if (!hasRunOut && mayFollow(compiled.category, ahead, category)) return start;
    return mayFollow(compiled.category, NONE, category) ? start + 1 : NONE;
  }

  /** Loads up to `wanted` parts, over at least `spread` skids if it can. Returns how many. */
  paint(item: number, wanted: number, spread: number): number {
    const { instance, ring } = this;
    const colour = instance.colourOf[item];
    const category = instance.categoryOf[item];
    const room = instance.room[category];
    const deadline = Math.min(this.horizon, instance.deadline[item]);
    let left = wanted;
    let toSpread = Math.min(spread, wanted);
    ring.release(category, this.position);
    while (left > 0) {
      let start = this.earliestStart(item);
      if (start === NONE) break;
      let free = ring.freeAt(category, start);
      if (free <= 0) {
        const mayWait = left === wanted && mayFollow(instance.compiled.category, NONE, category);
        if (!mayWait || ring.steadyFor > LONGEST_WAIT) break;
        start += ring.steadyFor;
        free = ring.freeAt(category, start);
      }
      let skids = Math.min(
        deadline - start,
        instance.colourRun[colour] - this.colourRunAhead(colour),
        instance.categoryRun[category] - this.categoryRunAhead(category, start),
      );
      if (skids <= 0) break;
      let load = room;
      if (left <= (toSpread - 1) * room) {
        // Full skids first, then what is over, then single parts.
        const spare = left - toSpread;
        load = Math.min(room, spare + 1);
        if (spare > 0) skids = Math.min(skids, (spare / (load - 1)) | 0);
      }
      if (free < left) {
        load = Math.min(load, free);
        skids = Math.min(skids, ring.steadyFor);
        const growth = load - ring.returning;
        if (growth > 0 && free - load < (skids - 1) * growth) skids = (((free - load) / growth) | 0) + 1;
      }
      const parts = Math.min(left, skids * load);
      if (parts === left) skids = (((parts - 1) / load) | 0) + 1;
      this.put(item, start, skids, load, parts);
      left -= parts;
      toSpread -= skids;
    }
    return wanted - left;
  }

  private colourRunAhead(colour: number): number {
    return colour === this.colour ? this.colourRun : 0;
  }

  private categoryRunAhead(category: number, start: number): number {
    return category === this.category && start === this.paintedUntil ? this.categoryRun : 0;
  }

  private put(item: number, start: number, skids: number, load: number, parts: number): void {
    const colour = this.instance.colourOf[item];
    const category = this.instance.categoryOf[item];
    this.ring.add(item, category, start, start + skids, load, parts);
    if (colour !== this.colour) this.changeoverCost += stepCost(this.instance, this.colour, colour);
    this.paintedParts += parts;
    this.colourRun = this.colourRunAhead(colour) + skids;
    this.categoryRun = this.categoryRunAhead(category, start) + skids;
    this.colour = colour;
    this.category = category;
    this.position = start + skids;
    this.paintedUntil = start + skids;
  }
}
