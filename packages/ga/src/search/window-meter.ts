import { countedAhead, type WindowTable } from '@paintloop/model';

export type WindowRule = Pick<WindowTable, 'limit' | 'window' | 'ahead'>;

/** The most counted skids that so many places in a row can take. */
export function roomIn(places: number, limit: number, window: number): number {
  return Math.floor(places / window) * limit + Math.min(limit, places % window);
}

/** The windows of one spacing rule over a line whose counted skids come and go, in any order. */
export class WindowMeter {
  /** The skids too many, summed over all windows. 0 exactly when the rule holds. */
  excess = 0;
  private readonly limit: number;
  private readonly window: number;
  private readonly ring: boolean;
  /** By the position at which a window ends. */
  private readonly counts: Uint16Array;

  /** Starts with none of the line's `length` skids counted. */
  constructor(rule: WindowRule, length: number, ring = false) {
    this.limit = rule.limit;
    this.window = rule.window;
    this.ring = ring;
    this.counts = new Uint16Array(length);
    for (const back of countedAhead(rule)) {
      for (let end = Math.min(length, rule.window - back) - 1; end >= 0; end--) this.counts[end]++;
    }
  }

  /** Whether one more counted skid at a position would put no window over the limit. */
  hasRoom(position: number): boolean {
    const { counts, limit } = this;
    for (let end = position, stop = this.stopOf(position); end < stop; end++) {
      if (counts[end < counts.length ? end : end - counts.length] >= limit) return false;
    }
    return true;
  }

  /** Counts the skid at a position, or with -1 stops counting it. @returns the change in `excess` */
  add(position: number, skids: 1 | -1): number {
    const { counts } = this;
    const brim = skids > 0 ? this.limit : this.limit + 1;
    let change = 0;
    for (let end = position, stop = this.stopOf(position); end < stop; end++) {
      const index = end < counts.length ? end : end - counts.length;
      if (counts[index] >= brim) change += skids;
      counts[index] += skids;
    }
    this.excess += change;
    return change;
  }

  private stopOf(position: number): number {
    return this.ring ? position + this.window : Math.min(this.counts.length, position + this.window);
  }
}
