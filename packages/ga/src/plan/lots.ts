import { firstAbove } from './first-above.ts';
import { NONE } from './instance.ts';

/**
 * The genome: an ordered list of lots. A lot asks for `parts` of an item, and takes up at least
 * `skids` skids, however lightly it must load them. A lot whose item is NONE is a gap of `skids` empty skids.
 */
export class Lots {
  count = 0;
  item: Int32Array;
  parts: Int32Array;
  skids: Int32Array;
  /** Where decoding put each lot, and how many of its parts it painted. */
  start: Int32Array;
  end: Int32Array;
  painted: Int32Array;

  constructor(capacity = 16) {
    this.item = new Int32Array(capacity);
    this.parts = new Int32Array(capacity);
    this.skids = new Int32Array(capacity);
    this.start = new Int32Array(capacity);
    this.end = new Int32Array(capacity);
    this.painted = new Int32Array(capacity);
  }

  /** Adds a lot at the end, joining it to the last if they are of one item. */
  push(item: number, parts: number, skids = 0): void {
    if (item === NONE ? skids <= 0 : parts <= 0) return;
    const last = this.count - 1;
    if (last >= 0 && this.item[last] === item) {
      this.parts[last] += parts;
      this.skids[last] += skids;
      return;
    }
    if (this.count === this.item.length) this.grow();
    this.item[last + 1] = item;
    this.parts[last + 1] = parts;
    this.skids[last + 1] = skids;
    this.count++;
  }

  /** Adds the lots of `source` from `from` up to, but not including, `to`. */
  append(source: Lots, from = 0, to = source.count): this {
    if (from >= to) return this;
    this.push(source.item[from], source.parts[from], source.skids[from]);
    while (this.count + to - from > this.item.length) this.grow();
    const { item, parts, skids } = this;
    const { item: sourceItem, parts: sourceParts, skids: sourceSkids } = source;
    let count = this.count;
    for (let lot = from + 1; lot < to; lot++, count++) {
      item[count] = sourceItem[lot];
      parts[count] = sourceParts[lot];
      skids[count] = sourceSkids[lot];
    }
    this.count = count;
    return this;
  }

  clear(): this {
    this.count = 0;
    return this;
  }

  /** Of decoded lots: the first that ends after `position`, or `count`. */
  lotAt(position: number): number {
    return firstAbove(this.end, this.count, position);
  }

  private grow(): void {
    const larger = new Lots(this.item.length * 2 + 16);
    for (const field of ['item', 'parts', 'skids', 'start', 'end', 'painted'] as const) {
      larger[field].set(this[field]);
    }
    Object.assign(this, larger, { count: this.count });
  }
}
