import type { Random } from '../search/random.ts';
import { type Instance, NONE } from './instance.ts';
import { Lots } from './lots.ts';

/** What moves are written with: ways to pick from the `current` lots and to write the `next`. */
export class Editor {
  readonly instance: Instance;
  readonly random: Random;
  /** Decoded and settled, with at least one lot. */
  readonly current = new Lots();
  readonly next = new Lots();

  constructor(instance: Instance, random: Random) {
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

  /** Takes `parts` from a lot and makes them a lot of their own, ahead of lot `before`. */
  shiftParts(lot: number, parts: number, before: number): boolean {
    const { current, next } = this;
    const item = current.item[lot];
    if (before <= lot) {
      this.keep(0, before);
      next.push(item, parts);
    }
    this.keep(before <= lot ? before : 0, lot);
    next.push(item, current.parts[lot] - parts);
    if (before > lot) {
      this.keep(lot + 1, before);
      next.push(item, parts);
    }
    this.keep(Math.max(before, lot + 1));
    return true;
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
