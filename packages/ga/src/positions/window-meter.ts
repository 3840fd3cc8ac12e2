import type { Spacing } from './lineup.ts';

/** The windows of one spacing rule over a line whose counted skids come and go, in any order. */
export class WindowMeter {
  private readonly limit: number;
  private readonly window: number;
  private readonly ring: boolean;
  /** By the position at which a window ends. */
  private readonly counts: Uint16Array;

  /** Starts with none of the line's `length` skids counted. */
  constructor(rule: Spacing, length: number, ring: boolean) {
    this.limit = rule.limit;
    this.window = rule.window;
    this.ring = ring;
    this.counts = new Uint16Array(length);
    for (const back of rule.ahead) {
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

  /** Counts the skid at a position, or with -1 stops counting it. */
  add(position: number, skids: 1 | -1): void {
    const { counts } = this;
    for (let end = position, stop = this.stopOf(position); end < stop; end++) {
      counts[end < counts.length ? end : end - counts.length] += skids;
    }
  }

  private stopOf(position: number): number {
    return this.ring ? position + this.window : Math.min(this.counts.length, position + this.window);
  }
}
