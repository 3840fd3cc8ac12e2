import type { Random } from '../../search/random.ts';
import type { Groups } from '../groups.ts';
import { type Instance, leastRunOf } from '../instance.ts';
import { TUNING } from '../tuning.ts';
import { NONE } from '../values.ts';
import type { Board } from './board.ts';

const { mostCells: MOST_CELLS, mostWalk: MOST_WALK, mostLaps: MOST_LAPS, tries: TRIES } = TUNING.moves;

export const MOVE_KINDS = [
  'refit',
  'place',
  'swapColumns',
  'swapInColour',
  'reload',
  'extend',
  'recolour',
  'swapStretches',
  'shift',
  'grow',
  'swapBlocks',
] as const;

/** Proposes changes to a board. A column is the cells a lap apart, which share a place on the ring. */
export class Moves {
  /** Items that were short a moment ago. */
  readonly short: number[] = [];
  private readonly board: Board;
  private readonly instance: Instance;
  private readonly groups: Groups;
  private readonly random: Random;
  private readonly heldItem: Int32Array;
  private readonly heldLoad: Int32Array;

  constructor(board: Board, groups: Groups, random: Random) {
    this.board = board;
    this.instance = board.instance;
    this.groups = groups;
    this.random = random;
    this.heldItem = new Int32Array(board.end);
    this.heldLoad = new Int32Array(board.end);
  }

  /** Puts a move on the board, of the kind at this index of `MOVE_KINDS`. */
  propose(kind: number): void {
    if (kind === 0) this.refit();
    else if (kind === 1) this.place();
    else if (kind === 2) this.swapColumns();
    else if (kind === 3) this.swapInColour();
    else if (kind === 4) this.reload();
    else if (kind === 5) this.extend();
    else if (kind === 6) this.recolour();
    else if (kind === 7) this.swapStretches();
    else if (kind === 8) this.shift();
    else if (kind === 9) this.grow();
    else this.swapBlocks();
  }

  /** Another category for a cell, and perhaps for more of its column. */
  private refit(): void {
    const { board, random } = this;
    const step = random.below(2) ? board.lap : -board.lap;
    const cell = this.anyJoint(step);
    const choice = random.below(16);
    let category = board.category[cell - step];
    if (choice === 0) category = NONE;
    else if (choice < 8 || category < NONE || category === board.category[cell])
      category = this.anyCategory(this.colourFor(cell));
    this.refitColumn(cell, step, category);
  }

  /** A skid for an item that is short, in a visit to its colour or in a new one. */
  private place(): void {
    const { board, random, instance, short } = this;
    if (short.length === 0) return;
    const item = random.pick(short);
    if (board.lack[item] <= 0) return;
    const span = board.lap + instance.deadline[item] - board.first;
    if (random.fraction() < TUNING.moves.newVisitShare) {
      this.openVisit(item, board.first + random.below(span));
      return;
    }
    for (let tries = 0; tries < TRIES; tries++) {
      const cell = board.first + random.below(span);
      if (this.colourFor(cell) !== instance.colourOf[item]) continue;
      const least = instance.shortestCategoryRuns?.least[instance.categoryOf[item]] ?? 1;
      if (least > 1) this.placeRun(cell, item, least);
      else if (board.category[cell] === instance.categoryOf[item] || random.below(2)) this.fill(cell, item);
      else this.refitColumn(cell, random.below(2) ? board.lap : -board.lap, instance.categoryOf[item]);
      return;
    }
  }

  /** A new run for an item whose category has a shortest one, or a further skid for the nearest run that it has. */
  private placeRun(cell: number, item: number, least: number): void {
    const { board, random } = this;
    const category = this.instance.categoryOf[item];
    if (random.below(2)) {
      const beside = random.below(2)
        ? board.marks.next(category, cell, board.end) - 1
        : board.marks.previous(category, cell, board.first - 1) + 1;
      if (beside >= board.first && beside < board.end) this.fill(beside, item);
      return;
    }
    if (random.below(2)) cell = this.blockStart(cell);
    this.fillRun(cell, Math.min(least, this.instance.demand[item]), item);
  }

  /** Shares out what the item lacks, so that light skids take no more fixtures than they need. */
  private fillRun(from: number, skids: number, item: number): void {
    const { board } = this;
    const to = Math.min(board.end, from + Math.min(skids, MOST_WALK));
    for (let cell = from; cell < to; cell++)
      board.put(
        cell,
        item,
        Math.max(1, Math.min(board.fullLoad[item], Math.ceil(board.lack[item] / (to - cell)))),
      );
  }

  /** A block of one category grows into its neighbour. */
  private grow(): void {
    const { board, random } = this;
    const start = this.blockStart(this.anyCell());
    const step = random.below(2) ? 1 : -1;
    const category = board.category[step > 0 ? start - 1 : start];
    const colour = board.colour[step > 0 ? start - 1 : start];
    let cell = step > 0 ? start : start - 1;
    for (let skids = this.anyLength(TUNING.moves.mostExtension); skids > 0; skids--, cell += step)
      if (cell < board.first || cell >= board.end || !this.fillWith(cell, category, colour)) return;
  }

  /** Two neighbouring blocks trade places. */
  private swapBlocks(): void {
    const { board } = this;
    const middle = this.blockStart(this.anyCell());
    if (middle === board.first) return;
    let to = middle + 1;
    while (to < board.end && to < middle + MOST_CELLS && board.category[to] === board.category[middle]) to++;
    this.rotate(this.blockStart(middle - 1), middle, to);
  }

  private blockStart(cell: number): number {
    const { category, first } = this.board;
    let start = cell;
    while (start > first && start > cell - MOST_CELLS && category[start - 1] === category[cell]) start--;
    return start;
  }

  /** A few skids of an item at a cell, or at the nearest change of colour, where they add only one. */
  private openVisit(item: number, cell: number): void {
    const { board, random } = this;
    const least = Math.min(this.instance.demand[item], leastRunOf(this.instance, item));
    const wanted = this.anyLength(board.lack[item] / board.fullLoad[item]);
    // A short visit is for a colour that has no other.
    const skids = wanted < least && random.below(4) > 0 ? least : wanted;
    const choice = random.below(3);
    if (choice > 0) cell = choice === 1 ? this.visitStart(cell) : this.visitEnd(cell) - skids;
    const from = Math.max(board.first, cell);
    const to = Math.min(board.end, from + skids);
    if (skids > wanted) this.fillRun(from, skids, item);
    else for (cell = from; cell < to; cell++) this.fill(cell, item);
    this.prime(from, -1);
    this.prime(to, 1);
  }

  /** Two columns trade their categories for some laps. */
  private swapColumns(): void {
    const { board, random } = this;
    const { lap, first, end, category, colour } = board;
    const step = random.below(2) ? lap : -lap;
    let cell = this.anyJoint(step);
    const wanted = category[cell - step];
    let other = this.near(cell, lap);
    if (wanted >= 0 && wanted !== category[cell] && wanted < this.instance.categories)
      other =
        other > cell ? board.marks.next(wanted, other, end) : board.marks.previous(wanted, other, first - 1);
    if (other < first || other >= end || category[cell] === category[other]) return;
    const mine = category[cell];
    const theirs = category[other];
    const isLoose = random.below(4) === 0;
    for (let laps = this.anyLaps(); laps > 0; laps--) {
      if (colour[cell] === colour[other]) this.swap(cell, other);
      else if (!this.swapCategories(cell, other)) return;
      cell += step;
      other += step;
      if (Math.min(cell, other) < first || Math.max(cell, other) >= end) return;
      if (!isLoose && category[cell] !== mine && category[other] !== theirs) return;
    }
  }

  /** Two cells of one colour, however far apart, trade their skids. */
  private swapInColour(): void {
    const { board } = this;
    const cell = this.anyCell();
    const colour = this.colourFor(cell);
    for (let tries = 0; tries < TRIES; tries++) {
      const other = this.anyCell();
      if (board.colour[other] !== colour) continue;
      this.swap(cell, other);
      return;
    }
  }

  /** Fills a skid up, or takes off the room that its item has to spare. */
  private reload(): void {
    const { board, instance } = this;
    const cell = this.anyCell();
    const item = board.item[cell];
    if (item === NONE) return;
    const isTimed = instance.holdingCost[item] > 0 || instance.lateCost[item] > 0;
    if (isTimed && board.lack[item] < 0)
      board.put(cell, item, Math.max(1, board.load[cell] + board.lack[item]));
    else if (this.random.below(2)) this.fill(cell, item);
    else this.fillWith(cell, board.category[cell], board.colour[cell]);
  }

  /** A visit to a colour grows into its neighbour, over the fixtures that stand there. */
  private extend(): void {
    const { board, random } = this;
    const cell = this.anyCell();
    const skids = this.anyLength(TUNING.moves.mostExtension);
    if (random.below(2)) {
      const to = this.visitEnd(cell);
      this.sweep(to, to + skids, board.colour[to - 1], 1);
    } else {
      const from = this.visitStart(cell);
      if (from < board.end) this.sweep(from - skids, from, board.colour[from], -1);
    }
  }

  /** Another colour for a visit, for one of its ends, or for any stretch. */
  private recolour(): void {
    const { board, random, groups } = this;
    const cell = this.anyCell();
    let from = this.visitStart(cell);
    let to = this.visitEnd(cell);
    const choice = random.below(6);
    let colour = random.pick(groups.colour);
    if (choice === 0) colour = board.colour[board.paintedBefore(from)];
    else if (choice === 1) colour = board.colour[Math.min(board.end - 1, board.paintedAfter(to - 1))];
    else if (choice === 2) to = Math.min(to, from + this.anyLength(to - from));
    else if (choice === 3) from = Math.max(from, to - this.anyLength(to - from));
    else if (choice === 4) {
      from = cell;
      to = cell + this.anyLength(board.lap >> 3);
    }
    if (to - from <= MOST_CELLS) this.sweep(from, to, colour, 0);
  }

  /** Two stretches of one length trade places: whole laps apart, or each at an end of a visit. */
  private swapStretches(): void {
    const { board, random } = this;
    const { lap, first, end } = board;
    const cell = this.anyCell();
    const start = this.visitStart(cell);
    const stop = this.visitEnd(cell);
    if (stop <= start) return;
    const skids = random.below(2) ? stop - start : this.anyLength(stop - start);
    const from = random.below(2) ? start : stop - skids;
    let other = from + lap * this.anyLength(8) * (random.below(2) ? 1 : -1);
    if (random.below(2)) {
      const near = Math.min(end - 1, Math.max(first, this.near(from, 4 * lap + 16)));
      other = random.below(2) ? this.visitStart(near) : this.visitEnd(near) - skids;
    }
    if (other < first || other + skids > end || Math.abs(other - from) < skids || skids > MOST_CELLS) return;
    for (let offset = 0; offset < skids; offset++) this.swap(from + offset, other + offset);
    this.prime(from, -1);
    this.prime(from + skids, 1);
    this.prime(other, -1);
    this.prime(other + skids, 1);
  }

  /** A skid or a visit moves along the line, and the skids that it passes close up behind it. */
  private shift(): void {
    const { board, random } = this;
    const cell = this.anyCell();
    let from = cell;
    let to = cell + 1;
    if (random.below(2)) {
      from = this.visitStart(cell);
      to = this.visitEnd(cell) + this.instance.primerSkids;
    }
    if (to <= from || to > board.end) return;
    const near = Math.min(board.end - 1, Math.max(board.first, this.near(cell, MOST_CELLS)));
    const target = to - from > 1 ? this.visitStart(near) : near;
    if (target < from) this.rotate(target, from, to);
    else if (target > to) this.rotate(from, to, target);
  }

  /** The cells from `middle` on go ahead of the others. */
  private rotate(from: number, middle: number, to: number): void {
    const { board, heldItem, heldLoad } = this;
    if (to - from > 2 * MOST_CELLS) return;
    for (let cell = from; cell < to; cell++) {
      const target = cell < middle ? cell + to - middle : cell - middle + from;
      heldItem[target] = board.item[cell];
      heldLoad[target] = board.load[cell];
    }
    for (let cell = from; cell < to; cell++) board.put(cell, heldItem[cell], heldLoad[cell]);
    board.work += (to - from) >> 3;
  }

  private refitColumn(cell: number, step: number, category: number): void {
    const { board } = this;
    const old = board.category[cell];
    if (old === category) return;
    for (let laps = this.anyLaps(); laps > 0; laps--, cell += step) {
      if (cell < board.first || board.category[cell] !== old) return;
      if (category === NONE) board.put(cell, NONE, 0);
      else if (!this.fillWith(cell, category, this.colourFor(cell))) return;
    }
  }

  /** Each cell keeps its colour. False, with nothing changed, if that cannot be. */
  private swapCategories(cell: number, other: number): boolean {
    const { board } = this;
    if (board.item[cell] === NONE) return this.swapCategories(other, cell);
    const category = board.category[cell];
    const otherCategory = board.category[other];
    const oldItem = board.item[cell];
    const oldLoad = board.load[cell];
    if (otherCategory === NONE) board.put(cell, NONE, 0);
    else if (!this.fillWith(cell, otherCategory, board.colour[cell])) return false;
    if (this.fillWith(other, category, this.colourFor(other))) return true;
    board.put(cell, oldItem, oldLoad);
    return false;
  }

  private swap(cell: number, other: number): void {
    const { board } = this;
    const item = board.item[cell];
    const load = board.load[cell];
    board.put(cell, board.item[other], board.load[other]);
    board.put(other, item, load);
  }

  /** Paints a stretch in a colour, keeping the fixtures where it can. `side` is the end that needs primer, or 0 for both. */
  private sweep(from: number, to: number, colour: number, side: number): void {
    const { board, random } = this;
    const { category, lap } = board;
    if (colour === NONE) return;
    from = Math.max(from, board.first);
    to = Math.min(to, board.end);
    if (from >= to) return;
    for (let cell = from; cell < to; cell++) {
      if (board.colour[cell] === colour) continue;
      const step = random.below(2) ? lap : -lap;
      const isFilled =
        this.fillWith(cell, category[cell], colour) ||
        this.fillWith(cell, category[cell + step], colour) ||
        this.fillWith(cell, category[cell - step], colour) ||
        this.fillWith(cell, this.anyCategory(colour), colour);
      if (!isFilled) board.put(cell, NONE, 0);
    }
    if (side <= 0) this.prime(from, -1);
    if (side >= 0) this.prime(to, 1);
  }

  /** Empties cells ahead of (-1) or from (1) a seam, until the colours on its two sides have their primer. */
  private prime(seam: number, side: number): void {
    const { board } = this;
    const { primerSkids } = this.instance;
    for (let skids = primerSkids; skids > 0; skids--) {
      const before = board.paintedBefore(seam);
      const after = board.paintedAfter(seam - 1);
      if (
        after === board.end ||
        board.colour[before] === NONE ||
        board.colour[before] === board.colour[after]
      )
        return;
      if (board.gapBetween(before, after) >= primerSkids) return;
      board.put(side > 0 || before < board.first ? after : before, NONE, 0);
    }
  }

  private fill(cell: number, item: number): void {
    this.board.put(cell, item, this.board.fullLoad[item]);
  }

  /** Puts an item of a category and colour on a cell, if one can be in time there: for choice, one that is short. */
  private fillWith(cell: number, category: number, colour: number): boolean {
    const { groups, instance, board } = this;
    if (category < 0 || category >= instance.categories || colour === NONE) return false;
    const group = groups.at[category * instance.colours + colour];
    if (group === NONE) return false;
    const start = groups.start[group];
    const count = groups.start[group + 1] - groups.start[group];
    let slot = count > 1 ? this.random.below(count) : 0;
    let chosen = NONE;
    for (let tries = 0; tries < count && tries < TUNING.moves.itemsTried; tries++) {
      const item = groups.items[start + slot];
      if (++slot === count) slot = 0;
      if (
        cell - board.lap < instance.deadline[item] &&
        (chosen === NONE || board.lack[item] > board.lack[chosen])
      )
        chosen = item;
    }
    if (chosen !== NONE) this.fill(cell, chosen);
    return chosen !== NONE;
  }

  /** A cell's colour, or for an unpainted one a colour that it could have without a further change. */
  private colourFor(cell: number): number {
    const { board } = this;
    if (board.colour[cell] !== NONE) return board.colour[cell];
    const before = board.paintedBefore(cell);
    const after = board.paintedAfter(cell);
    const earlier = board.colour[before];
    const later = after === board.end ? NONE : board.colour[after];
    if (earlier === later || later === NONE) return earlier;
    if (earlier === NONE) return later;
    const { primerSkids } = board.instance;
    const mayLead = board.gapBetween(before, cell) >= primerSkids;
    if (after - cell > primerSkids) return mayLead && this.random.below(2) ? later : earlier;
    return mayLead ? later : NONE;
  }

  /** The first painted cell of the visit at or after a cell; `end` if there is none. */
  private visitStart(cell: number): number {
    const { board } = this;
    let start = board.paintedAfter(cell - 1);
    if (start === board.end) return board.item[cell] === NONE ? cell : start;
    const colour = board.colour[start];
    for (let at = start - 1; at >= board.first && at > cell - MOST_WALK; at--) {
      if (board.colour[at] === colour) start = at;
      else if (board.colour[at] !== NONE) break;
    }
    board.work += Math.abs(cell - start) >> 4;
    return start;
  }

  /** The cell after the last painted one of the visit at or before a cell. */
  private visitEnd(cell: number): number {
    const { board } = this;
    let last = board.paintedBefore(cell + 1);
    const colour = board.colour[last];
    for (let at = cell + 1; at < board.end && at < cell + MOST_WALK; at++) {
      if (board.colour[at] === NONE) continue;
      if (board.colour[at] !== colour) break;
      last = at;
    }
    board.work += Math.abs(last - cell) >> 4;
    return last + 1;
  }

  private anyCell(): number {
    return this.board.first + this.random.below(this.board.end - this.board.first);
  }

  /** Most often a cell whose fixture differs from the one a step back, since changes elsewhere cost two more. */
  private anyJoint(step: number): number {
    const { category } = this.board;
    let cell = this.anyCell();
    for (let tries = 0; tries < TRIES && category[cell] === category[cell - step]; tries++)
      cell = this.anyCell();
    return cell;
  }

  /** A category that a colour is ordered in: for choice, one that is short. */
  private anyCategory(colour: number): number {
    const { groups, random, board } = this;
    if (colour === NONE) return NONE;
    const start = groups.start[groups.firstOfColour[colour]];
    const count = groups.start[groups.firstOfColour[colour + 1]] - start;
    if (count === 0) return NONE;
    let item = groups.items[start + random.below(count)];
    for (let tries = 0; tries < 2 && board.lack[item] <= 0; tries++)
      item = groups.items[start + random.below(count)];
    return this.instance.categoryOf[item];
  }

  private anyLaps(): number {
    const choice = this.random.below(8);
    return choice < 3 ? 1 : choice < 5 ? 2 + this.random.below(4) : MOST_LAPS;
  }

  /** From 1 to about `most`, and more often short than long. */
  private anyLength(most: number): number {
    const fraction = this.random.fraction();
    return 1 + ((fraction * fraction * fraction * Math.min(most, MOST_CELLS)) | 0);
  }

  private near(cell: number, most: number): number {
    const fraction = 2 * this.random.fraction() - 1;
    return cell + (fraction < 0 ? -1 : 1) + ((fraction * Math.abs(fraction) * most) | 0);
  }
}
