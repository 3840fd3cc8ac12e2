import { type Instance, mayFollow, NONE, stepCost } from '../instance.ts';
import { driftAt, type Layout } from '../layout.ts';
import type { LineEnd } from '../loader.ts';

/** The most skids that one move may change. */
export const MOST_EDITS = 256;

/** A layout under edit. It keeps count of what the open edits change, and can take them back. */
export class Board implements Layout {
  readonly instance: Instance;
  readonly opening: LineEnd;
  readonly keepTo: Layout | undefined;
  readonly item: Int32Array;
  readonly load: Int32Array;
  readonly category: Int32Array;
  readonly colour: Int32Array;
  /** The open edits: where, and what stood there. */
  edits = 0;
  readonly editAt = new Int32Array(MOST_EDITS);
  readonly oldItem = new Int32Array(MOST_EDITS);
  readonly oldLoad = new Int32Array(MOST_EDITS);
  /** What the open edits add. `badSteps` are colour steps that are forbidden or lack primer. */
  parts = 0;
  changeoverCost = 0;
  badSteps = 0;
  fixtureChanges = 0;
  drift = 0;
  /** Changes of item from one skid to the next, and skids that are not full. */
  clutter = 0;
  /** Skids looked at so far, a measure of time that is the same on every machine. */
  work = 0;

  constructor(instance: Instance, opening: LineEnd, layout: Layout, keepTo: Layout | undefined) {
    this.instance = instance;
    this.opening = opening;
    this.keepTo = keepTo;
    this.item = layout.item.slice();
    this.load = layout.load.slice();
    this.category = layout.item.map((item) => (item === NONE ? NONE : instance.categoryOf[item]));
    this.colour = layout.item.map((item) => (item === NONE ? NONE : instance.colourOf[item]));
  }

  /** A move sets each position once at most. */
  set(position: number, item: number, load: number): void {
    const old = this.item[position];
    if (old === item && this.load[position] === load) return;
    const edit = this.edits++;
    this.editAt[edit] = position;
    this.oldItem[edit] = old;
    this.oldLoad[edit] = this.load[position];
    this.parts += load - this.load[position];
    this.clutter += this.isPartLoad(item, load) - this.isPartLoad(old, this.load[position]);
    const { keepTo } = this;
    if (keepTo)
      this.drift +=
        driftAt(keepTo, position, item, load) - driftAt(keepTo, position, old, this.load[position]);
    if (old === item) {
      this.load[position] = load;
      return;
    }
    const oldCategory = this.category[position];
    const oldColour = this.colour[position];
    this.write(position, item, load);
    this.fixtureChanges += differences(this.category, position, this.instance.lap, oldCategory);
    this.clutter += differences(this.item, position, 1, old);
    if (oldColour !== this.colour[position]) this.recolour(position, oldColour);
  }

  swap(a: number, b: number): void {
    const item = this.item[a];
    const load = this.load[a];
    this.set(a, this.item[b], this.load[b]);
    this.set(b, item, load);
  }

  undo(): void {
    for (let edit = this.edits - 1; edit >= 0; edit--) {
      this.write(this.editAt[edit], this.oldItem[edit], this.oldLoad[edit]);
    }
    this.commit();
  }

  commit(): void {
    this.work += 20 * this.edits;
    this.edits = 0;
    this.parts = 0;
    this.changeoverCost = 0;
    this.badSteps = 0;
    this.fixtureChanges = 0;
    this.drift = 0;
    this.clutter = 0;
  }

  /** The nearest painted position past `position` in a direction; just outside the open skids if none. */
  paintedBeside(position: number, step: number): number {
    const { opening, length } = this.instance;
    let found = position + step;
    while (found >= opening && found < length && this.item[found] === NONE) found += step;
    this.work += (found - position) * step;
    return found;
  }

  private isPartLoad(item: number, load: number): number {
    return +(item !== NONE && load < this.instance.room[this.instance.categoryOf[item]]);
  }

  private write(position: number, item: number, load: number): void {
    this.item[position] = item;
    this.load[position] = load;
    this.category[position] = item === NONE ? NONE : this.instance.categoryOf[item];
    this.colour[position] = item === NONE ? NONE : this.instance.colourOf[item];
  }

  private recolour(position: number, oldColour: number): void {
    const before = this.paintedBeside(position, -1);
    const after = this.paintedBeside(position, 1);
    this.countSteps(before, position, oldColour, after, -1);
    this.countSteps(before, position, this.colour[position], after, 1);
  }

  /** Adds or takes away the steps from `before` to `after`, by way of `colour` at `position`. */
  private countSteps(before: number, position: number, colour: number, after: number, sign: number): void {
    const isFirst = before < this.instance.opening;
    let from = isFirst ? this.opening.colour : this.colour[before];
    let gapStart = isFirst ? this.opening.paintedUntil : before + 1;
    if (colour !== NONE) {
      this.countStep(from, colour, position - gapStart, sign);
      from = colour;
      gapStart = position + 1;
    }
    if (after < this.instance.length) this.countStep(from, this.colour[after], after - gapStart, sign);
  }

  private countStep(from: number, to: number, gap: number, sign: number): void {
    const { instance } = this;
    const lacksPrimer = from !== to && from !== NONE && gap < instance.primerSkids;
    if (lacksPrimer || !mayFollow(instance.compiled.colour, from, to)) this.badSteps += sign;
    if (from !== to) this.changeoverCost += sign * stepCost(instance, from, to);
  }
}

/** How many more of the two values `distance` away differ from that at `position` than did from `old`. */
function differences(values: Int32Array, position: number, distance: number, old: number): number {
  const value = values[position];
  let added = 0;
  if (position >= distance) {
    const other = values[position - distance];
    added += +(other === old) - +(other === value);
  }
  if (position + distance < values.length) {
    const other = values[position + distance];
    added += +(other === old) - +(other === value);
  }
  return added;
}
