import { firstAbove } from './first-above.ts';
import { type Instance, NONE, UNLIMITED } from './instance.ts';

export interface RingMark {
  count: number;
  oldest: Int32Array;
  newest: Int32Array;
  total: Int32Array;
}

/**
 * The painted skids so far, as stretches of one item, and the fixtures that they hold. Every skid
 * of a stretch carries `load` parts, but for the last, which may carry fewer.
 */
export class Ring {
  count = 0;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly item: Int32Array;
  readonly load: Int32Array;
  readonly parts: Int32Array;
  /** Set by `freeAt`: the fixtures that come back with each skid, and for how many skids that holds. */
  returning = 0;
  steadyFor = 0;
  private readonly lap: number;
  private readonly stock: Int32Array;
  /** Each category's stretches form a queue, with a running total of their parts that may wrap. */
  private readonly next: Int32Array;
  private readonly partsBefore: Int32Array;
  private readonly oldest: Int32Array;
  private readonly newest: Int32Array;
  private readonly total: Int32Array;

  constructor({ length, lap, stock, categories }: Instance) {
    this.lap = lap;
    this.stock = stock;
    this.start = new Int32Array(length);
    this.end = new Int32Array(length);
    this.item = new Int32Array(length);
    this.load = new Int32Array(length);
    this.parts = new Int32Array(length);
    this.next = new Int32Array(length);
    this.partsBefore = new Int32Array(length);
    this.oldest = new Int32Array(categories).fill(NONE);
    this.newest = new Int32Array(categories).fill(NONE);
    this.total = new Int32Array(categories);
  }

  add(item: number, category: number, start: number, end: number, load: number, parts: number): void {
    const stretch = this.count++;
    this.start[stretch] = start;
    this.end[stretch] = end;
    this.item[stretch] = item;
    this.load[stretch] = load;
    this.parts[stretch] = parts;
    this.partsBefore[stretch] = this.total[category];
    this.total[category] += parts;
    if (this.oldest[category] === NONE) this.oldest[category] = stretch;
    else this.next[this.newest[category]] = stretch;
    this.newest[category] = stretch;
  }

  /** Forgets the stretches of a category that left the ring before `position`. */
  release(category: number, position: number): void {
    this.oldest[category] = this.oldestAt(category, position);
  }

  /** The fixtures free for a skid at `position`, which lies after every stretch so far. */
  freeAt(category: number, position: number): number {
    const stock = this.stock[category];
    const stretch = stock === UNLIMITED ? NONE : this.oldestAt(category, position);
    this.returning = 0;
    if (stretch === NONE) {
      this.steadyFor = this.lap;
      return stock;
    }
    const replaced = position - this.lap;
    const free = (stock - this.total[category] + this.partsBefore[stretch]) | 0;
    const gone = replaced - this.start[stretch];
    if (gone < 0) {
      this.steadyFor = -gone;
      return free;
    }
    const load = this.load[stretch];
    this.returning = Math.min(load, this.parts[stretch] - gone * load);
    this.steadyFor = Math.max(1, this.end[stretch] - 1 - replaced);
    return free + gone * load + this.returning;
  }

  /** How many skids from `from` on carry the item that `itemAt` gives for their position. */
  agreement(from: number, itemAt: Int32Array, sameUntil: Int32Array): number {
    let skids = 0;
    for (let stretch = this.stretchAt(from); stretch < this.count; stretch++) {
      const end = this.end[stretch];
      for (let position = this.start[stretch]; position < end; position = sameUntil[position]) {
        if (itemAt[position] === this.item[stretch]) skids += Math.min(end, sameUntil[position]) - position;
      }
    }
    return skids;
  }

  mark(): RingMark {
    const { count, oldest, newest, total } = this;
    return { count, oldest: oldest.slice(), newest: newest.slice(), total: total.slice() };
  }

  rewind(mark: RingMark): void {
    this.count = mark.count;
    this.oldest.set(mark.oldest);
    this.newest.set(mark.newest);
    this.total.set(mark.total);
  }

  private oldestAt(category: number, position: number): number {
    let stretch = this.oldest[category];
    while (stretch !== NONE && this.end[stretch] <= position - this.lap) {
      stretch = stretch === this.newest[category] ? NONE : this.next[stretch];
    }
    return stretch;
  }

  /** The first stretch that ends after `position`, or `count`. */
  stretchAt(position: number): number {
    return firstAbove(this.end, this.count, position);
  }
}
