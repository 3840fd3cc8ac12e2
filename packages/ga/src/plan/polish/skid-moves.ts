import type { Random } from '../../search/random.ts';
import { NONE } from '../instance.ts';
import { driftAt } from '../layout.ts';
import { type Board, MOST_EDITS } from './board.ts';
import type { SkidIndex } from './skid-index.ts';

const LONGEST_SWAP = 48;
const LONGEST_SLIDE = MOST_EDITS - 1;
/** The most laps over which a swap is repeated, each way. */
const MOST_LAPS = 16;

/** Small edits to a board, each around a given open position. A move that finds nothing edits nothing. */
export class SkidMoves {
  private readonly board: Board;
  private readonly index: SkidIndex;
  private readonly random: Random;

  constructor(board: Board, index: SkidIndex, random: Random) {
    this.board = board;
    this.index = index;
    this.random = random;
  }

  propose(position: number): void {
    const kind = this.random.fraction();
    if (kind < 0.2 && this.index.anyShortItem() !== NONE) this.topUp(position);
    else if (kind < 0.55) this.fetch(position);
    else if (kind < 0.8) this.swap(position, this.near(position, this.board.instance.lap));
    else if (kind < 0.83) this.slide(position, this.near(position, LONGEST_SLIDE));
    else if (kind < 0.89) this.fillGap(position);
    else if (kind < 0.94) this.spread();
    else this.repack(position);
  }

  /** Brings here what would keep a fixture in place, or what the plan to keep to has here. */
  private fetch(position: number): void {
    const item = this.wantedAt(position);
    if (item === undefined) return;
    const source = this.index.anySkidOf(item);
    if (source !== NONE) this.swap(position, source);
  }

  private wantedAt(position: number): number | undefined {
    const { board, random } = this;
    if (
      driftAt(board.keepTo, position, board.item[position], board.load[position]) > 0 &&
      random.fraction() < 0.7
    ) {
      return board.keepTo?.item[position];
    }
    const { lap, length } = board.instance;
    const other = position + (random.fraction() < 0.5 ? lap : -lap);
    if (other < 0 || other >= length || board.category[other] === board.category[position]) return undefined;
    if (board.item[other] === NONE) return NONE;
    const colour = this.colourAround(position);
    const item = this.index.anyItemOf(board.category[other], colour === NONE ? board.colour[other] : colour);
    return item === NONE ? undefined : item;
  }

  /** Swaps two skids: alone, with the rest of their blocks, or with those a lap before and after. */
  private swap(a: number, b: number): void {
    const { board } = this;
    if (!this.isOpen(b) || a === b || !this.mayTrade(a, b)) return;
    const kind = this.random.fraction();
    if (kind < 0.55 || board.item[a] === board.item[b]) board.swap(a, b);
    else if (kind < 0.75) this.swapAlong(a, b, 1, LONGEST_SWAP / 2);
    else this.swapAlong(a, b, board.instance.lap, MOST_LAPS);
  }

  private swapAlong(a: number, b: number, stride: number, most: number): void {
    const { board } = this;
    const apart = Math.abs(a - b);
    // The two rows of skids must not run into each other.
    const room = apart % stride === 0 ? apart / stride - 1 : 2 * most;
    const back = this.reach(a, b, -stride, Math.min(most, room));
    const skids = back + 1 + this.reach(a, b, stride, Math.min(most, room - back));
    for (let skid = 0; skid < skids; skid++)
      board.swap(a + (skid - back) * stride, b + (skid - back) * stride);
  }

  /** For how many more strides two positions go on being worth swapping together. */
  private reach(a: number, b: number, stride: number, most: number): number {
    const { item, category } = this.board;
    const isAlongLine = stride === 1 || stride === -1;
    let steps = 0;
    for (let p = a + stride, q = b + stride; steps < most; p += stride, q += stride, steps++) {
      if (!this.isOpen(p) || !this.isOpen(q) || !this.mayTrade(p, q)) break;
      const continues = isAlongLine
        ? item[p] === item[a] && item[q] === item[b]
        : category[p] === category[p - stride] || category[q] === category[q - stride];
      if (!continues && (isAlongLine || this.random.fraction() < 0.5)) break;
    }
    return steps;
  }

  /** Takes a skid out and puts it back elsewhere; those between move up by one. */
  private slide(from: number, to: number): void {
    const { board } = this;
    if (!this.isOpen(to) || (board.item[from] !== NONE && board.colour[from] !== this.colourAround(to)))
      return;
    const item = board.item[from];
    const load = board.load[from];
    const step = to > from ? 1 : -1;
    for (let position = from; position !== to; position += step) {
      board.set(position, board.item[position + step], board.load[position + step]);
    }
    board.set(to, item, load);
    board.work += 3 * Math.abs(to - from);
  }

  /** Moves a colour's edge: a skid takes a primer skid's place, and the next colour gives up its first. */
  private fillGap(position: number): void {
    const { board, index, random } = this;
    const gap = index.anySkidOf(NONE);
    if (gap === NONE || board.item[position] === NONE) return;
    const step = random.fraction() < 0.5 ? 1 : -1;
    const edge = gap + step * board.instance.primerSkids;
    if (!this.isOpen(gap - step) || board.colour[gap - step] !== board.colour[position]) return;
    if (edge === gap || !this.isOpen(edge) || board.item[edge] === NONE || edge === position) {
      board.swap(gap, position);
      return;
    }
    // The skid given up goes to an unpainted one among its own colour.
    for (let tries = 0; tries < 8; tries++) {
      const refuge = index.anySkidOf(NONE);
      if (refuge === gap || this.colourAround(refuge) !== board.colour[edge]) continue;
      board.swap(gap, position);
      board.swap(edge, refuge);
      return;
    }
  }

  /** Puts a few parts on an empty skid, so that its fixture can stay on. */
  private spread(): void {
    const { board, index } = this;
    const gap = index.anySkidOf(NONE);
    const item = gap === NONE ? NONE : (this.wantedAt(gap) ?? NONE);
    const source = item === NONE ? NONE : index.anySkidOf(item);
    if (source === NONE || board.load[source] < 2) return;
    const parts = 1 + this.random.below(board.load[source] - 1);
    board.set(source, item, board.load[source] - parts);
    board.set(gap, item, parts);
  }

  /** Moves parts to other skids of their item that have room, which may empty this one. */
  private repack(position: number): void {
    const { board, index, random } = this;
    const item = board.item[position];
    if (item === NONE) return;
    const room = board.instance.room[board.category[position]];
    let left = board.load[position];
    for (let tries = 0; tries < 4 && left > 0; tries++) {
      const other = index.anySkidOf(item);
      // A skid that has been filled is passed over, so none is set twice.
      const parts = Math.min(left, room - board.load[other]);
      if (other === position || parts === 0) continue;
      board.set(other, item, board.load[other] + parts);
      left -= parts;
      if (random.fraction() < 0.3) break;
    }
    board.set(position, left === 0 ? NONE : item, left);
  }

  /** Paints parts that are short: on a skid of theirs, on an empty one, or where another item makes way. */
  private topUp(position: number): void {
    const { board, index, random } = this;
    const item = index.anyShortItem();
    if (item === NONE) return;
    const { room, categoryOf, colourOf } = board.instance;
    const kind = random.fraction();
    const target = kind < 0.25 ? index.anySkidOf(item) : kind < 0.5 ? index.anySkidOf(NONE) : position;
    if (target === NONE) return;
    const displaced = board.item[target];
    const held = displaced === item ? board.load[target] : 0;
    const most = Math.min(index.short[item], room[categoryOf[item]] - held);
    if (most === 0 || !(displaced === NONE || this.suits(colourOf[item], target))) return;
    if (displaced !== NONE && displaced !== item && random.fraction() < 0.7) {
      const refuge = index.anySkidOf(NONE);
      if (refuge !== NONE) board.set(refuge, displaced, board.load[target]);
    }
    board.set(target, item, held + (random.fraction() < 0.7 ? most : 1 + random.below(most)));
  }

  /** A quick guess at whether two skids could change places without a new colour change. */
  private mayTrade(a: number, b: number): boolean {
    const { colour } = this.board;
    if (colour[a] === colour[b]) return true;
    return this.suits(colour[a], b) && this.suits(colour[b], a);
  }

  private suits(value: number, position: number): boolean {
    if (value === NONE) return true;
    const { board } = this;
    if (this.colourBeside(position, -1) === value || this.colourBeside(position, 1) === value) return true;
    return board.keepTo !== undefined && board.colour[position] === NONE;
  }

  private colourAround(position: number): number {
    const own = this.board.colour[position];
    return own === NONE ? this.colourBeside(position, this.random.fraction() < 0.5 ? 1 : -1) : own;
  }

  private colourBeside(position: number, step: number): number {
    const { board } = this;
    const other = board.paintedBeside(position, step);
    if (other < board.instance.opening) return board.opening.colour;
    return other < board.instance.length ? board.colour[other] : NONE;
  }

  private near(position: number, most: number): number {
    const fraction = 2 * this.random.fraction() - 1;
    return position + (fraction < 0 ? -1 : 1) + ((fraction * fraction * fraction * most) | 0);
  }

  private isOpen(position: number): boolean {
    return position >= this.board.instance.opening && position < this.board.instance.length;
  }
}
