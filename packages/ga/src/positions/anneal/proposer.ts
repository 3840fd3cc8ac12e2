import type { Random } from '../../search/random.ts';
import { runReach } from '../lineup.ts';
import { TUNING } from '../tuning.ts';
import type { Board } from './board.ts';
import { Move } from './move.ts';
import type { Strip } from './strip.ts';

const KINDS = Object.keys(TUNING.moves.shares) as (keyof typeof TUNING.moves.shares)[];

/**
 * Draws moves. Nearly all cut the line where it costs nothing: within a run, between two runs of one
 * colour, or at a change of colour. A random pair of places would hardly ever be worth weighing.
 */
export class Proposer {
  readonly move = new Move();
  private readonly strip: Strip;
  private readonly random: Random;
  /** Each kind of move as often as its share. */
  private readonly wheel: (typeof KINDS)[number][];
  /** What counts as a run: by node, its colour, and where they matter its category and the node itself. */
  private readonly groupings: Int32Array[];
  private groupOf: Int32Array;
  private readonly mostTurned: number;
  private dice = 0;
  private burstLeft = 0;

  /** @param mindsLots whether to move a node's skids together even where no rule on categories asks for it */
  constructor({ strip, lineup }: Board, random: Random, mindsLots = false) {
    const { colour, category } = lineup;
    const colours = strip.kindsOf(colour);
    const hasLots = mindsLots || category.hasBans || runReach(category) > 0;
    this.strip = strip;
    this.random = random;
    this.wheel = KINDS.flatMap((kind) => new Array(TUNING.moves.shares[kind]).fill(kind));
    this.groupings = hasLots
      ? [colours, colours, strip.kindsOf(category), colours.map((_, node) => node)]
      : [colours];
    this.groupOf = colours;
    this.mostTurned = lineup.isSymmetric
      ? TUNING.moves.mostTurned.symmetric
      : TUNING.moves.mostTurned.directed;
  }

  anywhere(): number {
    const { firstFree, end } = this.strip;
    return firstFree + this.random.below(end - firstFree);
  }

  /** Sets `move` to one that starts from a position, or says that it found none. `isAimed` keeps it to that very run. */
  propose(position: number, isAimed: boolean): boolean {
    const { random, groupings, wheel } = this;
    // One draw settles the kind of move and all its small choices, for a burst of moves: a processor that can foresee its branches is much faster.
    if (this.burstLeft-- === 0) {
      this.dice = random.below(1 << 30);
      this.burstLeft = TUNING.moves.burst;
    }
    const { dice } = this;
    const kind = wheel[(dice >>> 14) % wheel.length];
    const heads = (dice & 1) === 0;
    const turns = (dice & 2) === 0;
    const few = dice & 4 ? 1 : 1 + ((dice >> 3) & 3);
    this.groupOf = groupings[(dice >> 5) & (groupings.length - 1)];
    const more = (dice >> 7) & 127;
    this.strip.work += 10;
    switch (kind) {
      case 'swapAlike': {
        const other = this.alike(position);
        return this.exchange(position, position + few, other, other + few, false, false);
      }
      case 'swapNear': {
        const other = this.near(position);
        return this.exchange(position, position + 1, other, other + 1, false, false);
      }
      case 'shiftNear': {
        const other = this.near(position);
        return this.exchange(position, position + few, other, other, turns, false);
      }
      case 'reverseNear':
        return this.reverse(position, this.near(position));
      case 'shiftAlike': {
        const other = this.alike(position) + (heads ? 1 : 0);
        return this.exchange(position, position + few, other, other, turns, false);
      }
      case 'tradeAlike': {
        const other = this.alike(position);
        const end = Math.min(this.runEnd(position), position + 1 + (more & 7));
        const otherEnd = Math.min(this.runEnd(other), other + 1 + ((more >> 3) & 7));
        return this.exchange(position, end, other, otherEnd, turns, heads);
      }
      case 'reverseAlike': {
        const other = this.alike(position);
        if (heads)
          return this.reverse(
            more & 1 ? this.runEnd(position) : position + 1,
            more & 2 ? this.runEnd(other) : other + 1,
          );
        return this.reverse(
          more & 1 ? this.runStart(position) : position,
          more & 2 ? this.runStart(other) : other,
        );
      }
      case 'reverseRuns':
        return this.reverse(this.runEdge(position, heads), this.runEdge(this.anywhere(), turns));
      case 'shiftTail': {
        const other = this.alike(position);
        const place = more & 1 ? other : this.runEdge(other, (more & 2) === 0);
        if (heads) return this.exchange(position, this.runEnd(position), place, place, turns, false);
        return this.exchange(this.runStart(position), position + 1, place, place, turns, false);
      }
      case 'mergeRun': {
        const start = this.someRun(position, isAimed);
        const other = this.alike(start);
        const place = more & 1 ? other : this.runEdge(other, heads);
        return this.exchange(start, this.runEnd(start), place, place, turns, false);
      }
      case 'shiftRuns': {
        const start = this.someRun(position, isAimed);
        const place = this.runEdge(this.anywhere(), heads);
        return this.exchange(start, this.runsEnd(start, few), place, place, turns, false);
      }
      case 'swapRuns': {
        const start = this.someRun(position, isAimed);
        const other = this.someRun(this.anywhere(), false);
        return this.exchange(start, this.runEnd(start), other, this.runEnd(other), turns, heads);
      }
      case 'shiftEdge': {
        const start = isAimed ? position : this.runEdge(position, heads) - (heads ? few : 0);
        const place = more & 3 ? this.runEdge(this.anywhere(), turns) : this.anywhere();
        return this.exchange(start, start + few, place, place, false, false);
      }
      case 'swapEdges': {
        const start = isAimed ? position : this.someRun(position, false) - (heads ? 1 : 0);
        const other = more & 3 ? this.runEdge(this.anywhere(), turns) - (more & 4 ? 1 : 0) : this.anywhere();
        return this.exchange(start, start + 1, other, other + 1, false, false);
      }
      case 'rotate': {
        // Three cuts, and nothing is turned round, which suits directed costs and bans.
        const start = this.runEdge(position, heads) - (more & 1);
        const end = this.alike(start) + 1;
        const place = turns ? this.alike(start) : this.runEdge(this.anywhere(), (more & 2) === 0);
        const cut = more & 4 ? this.runEnd(end - 1) : end;
        return this.exchange(Math.min(position, cut), Math.max(position, cut), place, place, false, false);
      }
    }
  }

  private near(position: number): number {
    const { nearby } = TUNING.moves;
    const distance = this.random.below(2 * nearby) - nearby;
    return position + (distance < 0 ? distance : distance + 1);
  }

  /** Another skid of the same group if one turns up soon, or else any. */
  private alike(position: number): number {
    const { groupOf, strip } = this;
    const { line, firstFree, end } = strip;
    const group = groupOf[line[position]];
    const free = end - firstFree;
    const stride = 1 + this.random.below(free);
    let at = this.anywhere();
    let tries = 0;
    for (; groupOf[line[at]] !== group && tries < TUNING.moves.tries; tries++) {
      at += stride;
      if (at >= end) at -= free;
    }
    strip.work += tries;
    return at;
  }

  /** The start of the run at a position, or else of the next one: unlike this one, it is no likelier to be long. */
  private someRun(position: number, isAimed: boolean): number {
    const next = isAimed ? this.strip.end : this.runEnd(position);
    return next < this.strip.end ? next : this.runStart(position);
  }

  private runEdge(position: number, isEnd: boolean): number {
    return isEnd ? this.runEnd(position) : this.runStart(position);
  }

  private runStart(position: number): number {
    const { groupOf, strip } = this;
    const { line, firstFree } = strip;
    const group = groupOf[line[position]];
    let start = position;
    while (start > firstFree && groupOf[line[start - 1]] === group) start--;
    strip.work += position - start;
    return start;
  }

  private runEnd(position: number): number {
    const { groupOf, strip } = this;
    const { line, end } = strip;
    const group = groupOf[line[position]];
    let next = position + 1;
    while (next < end && groupOf[line[next]] === group) next++;
    strip.work += next - position;
    return next;
  }

  private runsEnd(start: number, runs: number): number {
    let end = start;
    for (let run = 0; run < runs && end < this.strip.end; run++) end = this.runEnd(end);
    return end;
  }

  private reverse(one: number, other: number): boolean {
    const start = Math.min(one, other);
    const end = Math.max(one, other);
    if (end - start < 2 || end - start > this.mostTurned) return false;
    if (start < this.strip.firstFree || end > this.strip.end) return false;
    this.move.set(start, end, end, end, true, false);
    return true;
  }

  /** The second stretch may be empty, and may come first on the line. */
  private exchange(
    a: number,
    b: number,
    c: number,
    d: number,
    turnsOne: boolean,
    turnsOther: boolean,
  ): boolean {
    const { firstFree, end } = this.strip;
    if (a >= b || Math.min(a, c) < firstFree || Math.max(b, d) > end) return false;
    if (c === d ? c >= a && c <= b : c < b && a < d) return false;
    if (a < c) this.move.set(a, b, c, d, turnsOne, turnsOther);
    else this.move.set(c, d, a, b, turnsOther, turnsOne);
    return true;
  }
}
