import type { Random } from '../search/random.ts';
import { type Instance, mayFollow, NONE, skidsFor } from './instance.ts';
import type { LineEnd } from './loader.ts';
import { Lots } from './lots.ts';

/** Takes `parts` from a lot and makes them a lot of their own, ahead of the lot `before`. */
export interface Shift {
  lot: number;
  parts: number;
  before: number;
}

/** What moves are written with: ways to pick from the `current` lots and to write the `next`. */
export class Editor {
  readonly instance: Instance;
  readonly random: Random;
  /** Decoded and settled, with at least one lot. */
  readonly current = new Lots();
  readonly next = new Lots();
  private readonly origin: LineEnd;

  constructor(instance: Instance, origin: LineEnd, random: Random) {
    this.origin = origin;
    this.instance = instance;
    this.random = random;
  }

  chance(probability: number): boolean {
    return this.random.fraction() < probability;
  }

  /** From 1 to `most`, with small numbers the likelier. */
  few(most: number): number {
    const fraction = this.random.fraction();
    return 1 + Math.floor(fraction * fraction * fraction * most);
  }

  anyLot(): number {
    return this.random.below(this.current.count);
  }

  /** The first lot that passes the test, from a random place on; NONE if none does. */
  someLot(passes: (lot: number) => boolean): number {
    const { count } = this.current;
    // A prime stride, so that a lot is not favoured for standing first among its like.
    const stride = count % 37 === 0 ? 1 : 37 % count;
    for (let tried = 0, lot = this.anyLot(); tried < count; tried++) {
      if (passes(lot)) return lot;
      lot += stride;
      if (lot >= count) lot -= count;
    }
    return NONE;
  }

  colourOf(lot: number): number {
    const item = this.current.item[lot];
    return item === NONE ? NONE : this.instance.colourOf[item];
  }

  categoryOf(lot: number): number {
    const item = this.current.item[lot];
    return item === NONE ? NONE : this.instance.categoryOf[item];
  }

  lengthOf(lot: number): number {
    return this.current.end[lot] - this.current.start[lot];
  }

  /** The first lot from `lot` on, in a direction, that painted anything; NONE if none did. */
  paintedLot(lot: number, step: number): number {
    const { count, item, painted } = this.current;
    let found = lot;
    while (found >= 0 && found < count && (item[found] === NONE || painted[found] === 0)) found += step;
    return found >= 0 && found < count ? found : NONE;
  }

  /** Whether one lot may come after another, if need be with an empty skid between. Either may be NONE. */
  mayFollow(from: number, to: number): boolean {
    if (to === NONE) return true;
    const { colour, category } = this.instance.compiled;
    const [lastColour, lastCategory] =
      from === NONE
        ? [this.origin.colour, this.origin.category]
        : [this.colourOf(from), this.categoryOf(from)];
    if (!mayFollow(colour, lastColour, this.colourOf(to))) return false;
    if (mayFollow(category, NONE, this.categoryOf(to))) return true;
    const adjoins = this.instance.primerSkids === 0 || lastColour === this.colourOf(to);
    return adjoins && mayFollow(category, lastCategory, this.categoryOf(to));
  }

  /** A visit is a stretch of lots of one colour, with the gaps among them. */
  visitStart(lot: number): number {
    return this.visitEdge(lot, -1);
  }

  visitEnd(lot: number): number {
    return this.visitEdge(lot, 1) + 1;
  }

  anyVisitBoundary(): number {
    return this.chance(0.5) ? this.visitStart(this.anyLot()) : this.visitEnd(this.anyLot());
  }

  keep(from: number, to = this.current.count): void {
    this.next.append(this.current, from, to);
  }

  /** Exchanges the lots `a` to `b` with the lots `c` to `d`. False if they overlap. */
  exchangeLots(a: number, b: number, c: number, d: number): boolean {
    if (a > c || (a === c && b > d)) return this.exchangeLots(c, d, a, b);
    if (b > c || (b === c && (a === b || c === d))) return false;
    this.keep(0, a);
    this.keep(c, d);
    this.keep(b, c);
    this.keep(a, b);
    this.keep(d);
    return true;
  }

  /** No two shifts take from one lot. Those to one place arrive in the order given. */
  shift(shifts: Shift[]): boolean {
    const { current, next } = this;
    const departures = shifts.length > 1 ? shifts.toSorted((a, b) => a.lot - b.lot) : shifts;
    const arrivals = shifts.length > 1 ? shifts.toSorted((a, b) => a.before - b.before) : shifts;
    let [kept, departed] = [0, 0];
    const keepUntil = (end: number): void => {
      for (; departed < departures.length && departures[departed].lot < end; departed++) {
        const { lot, parts } = departures[departed];
        this.keep(kept, lot);
        next.push(current.item[lot], current.parts[lot] - parts);
        kept = lot + 1;
      }
      this.keep(kept, end);
      kept = end;
    };
    let [arrivedAt, newSkids] = [0, 0];
    for (const { lot, parts, before } of arrivals) {
      keepUntil(before);
      next.push(current.item[lot], parts);
      arrivedAt = next.count;
      newSkids += skidsFor(
        this.instance,
        current.item[lot],
        Math.min(parts, current.parts[lot] - current.painted[lot]),
      );
    }
    keepUntil(current.count);
    if (newSkids > 0 && this.chance(0.7))
      this.squeeze(arrivedAt, newSkids + this.random.below(arrivals.length + 2) * this.instance.primerSkids);
    return true;
  }

  /** Makes room for parts that were short: wins back up to `skids` from the gaps and light loads after them. */
  private squeeze(from: number, skids: number): void {
    const { next, instance } = this;
    for (let lot = from, left = skids; lot < next.count && left > 0; lot++) {
      const needed = next.item[lot] === NONE ? 0 : skidsFor(instance, next.item[lot], next.parts[lot]);
      const won = Math.min(left, Math.max(0, next.skids[lot] - needed));
      next.skids[lot] -= won;
      left -= won;
    }
  }

  /** Copies what stands at the positions from `from` up to `to`, cutting lots where needed. */
  private keepSkids(from: number, to: number): void {
    if (from >= to) return;
    const { current } = this;
    // A lot that painted nothing goes with the skid ahead of it.
    const first = from < 0 ? 0 : current.lotAt(from);
    const last = current.lotAt(to);
    if (first < current.count) this.keepPartOf(first, from, to);
    this.keep(first + 1, last);
    if (last > first && last < current.count) this.keepPartOf(last, from, to);
    if (to !== END) this.next.push(NONE, 0, to - Math.max(from, current.end[current.count - 1]));
  }

  /** Exchanges the skids `a` to `b` with the skids `c` to `d`. False if they overlap. */
  exchangeSkids(a: number, b: number, c: number, d: number): boolean {
    if (a > c || (a === c && b > d)) return this.exchangeSkids(c, d, a, b);
    if (b > c || a < this.current.start[0] || d > this.instance.length) return false;
    this.keepSkids(BEGINNING, a);
    this.keepSkids(c, d);
    this.keepSkids(b, c);
    this.keepSkids(a, b);
    this.keepSkids(d, END);
    return true;
  }

  private keepPartOf(lot: number, from: number, to: number): void {
    const { current } = this;
    const start = current.start[lot];
    const length = this.lengthOf(lot);
    const first = Math.max(0, from - start);
    const last = Math.min(length, to - start);
    if (first >= last && length > 0) return;
    const item = current.item[lot];
    const parts = item === NONE ? 0 : this.partsWithin(lot, last) - (first && this.partsWithin(lot, first));
    this.next.push(item, parts, last - first);
  }

  /** The parts on a lot's first skids, taking full skids to come first. */
  private partsWithin(lot: number, skids: number): number {
    const { parts, painted } = this.current;
    const behind = this.lengthOf(lot) - skids;
    if (behind === 0) return parts[lot];
    return Math.max(0, Math.min(skids * this.instance.room[this.categoryOf(lot)], painted[lot] - behind));
  }

  private visitEdge(lot: number, step: number): number {
    const colour = this.colourOf(lot);
    let edge = lot;
    for (let other = lot + step; other >= 0 && other < this.current.count; other += step) {
      const found = this.colourOf(other);
      if (found === colour) edge = other;
      else if (found !== NONE) break;
    }
    return edge;
  }
}

/** Positions before and after every lot. */
const BEGINNING = -1;
const END = 2 ** 29;
