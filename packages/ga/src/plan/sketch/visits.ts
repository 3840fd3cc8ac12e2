import type { Random } from '../../search/random.ts';
import type { Groups } from '../groups.ts';
import { stepCost, UNLIMITED } from '../instance.ts';
import { TUNING } from '../tuning.ts';
import { mayFollow, NONE } from '../values.ts';
import type { Grid } from './grid.ts';
import type { Scale } from './scale.ts';

export const VISIT_MOVES = [
  'refit',
  'extend',
  'slide',
  'recolour',
  'insert',
  'serve',
  'swapLaps',
  'swapVisits',
] as const;

/** Proposes changes to the colours of a grid. It leaves the items as they are, and lists the cells to refit. */
export class Visits {
  /** The move so far, up to `logged`: each cell to refit, with the colour that it had. */
  readonly journal: number[] = [];
  logged = 0;
  /** What the move adds in changeovers, and what the item that it is made for may gain. */
  energy = 0;
  promise = 0;
  /** The share of their cost that changeovers pay. */
  changeoverShare = 1;
  private readonly scale: Scale;
  private readonly grid: Grid;
  private readonly groups: Groups;
  private readonly random: Random;
  private readonly hasRunLimits: boolean;

  constructor(scale: Scale, grid: Grid, groups: Groups, random: Random) {
    const { shortestColourRuns, colourRun } = scale.instance;
    this.scale = scale;
    this.grid = grid;
    this.groups = groups;
    this.random = random;
    this.hasRunLimits =
      grid.primer > 0 || shortestColourRuns !== undefined || colourRun.some((limit) => limit < UNLIMITED);
  }

  /** Makes a move of the kind at this index of `VISIT_MOVES`. */
  propose(kind: number): void {
    const cell = this.random.below(this.scale.cells);
    if (kind === 0) this.log(cell);
    else if (kind === 1) this.extend(cell);
    else if (kind === 2) this.slide(cell);
    else if (kind === 3) this.recolour(cell);
    else if (kind === 4) this.insert(cell);
    else if (kind === 5) this.serve();
    else if (kind === 6) this.swapLaps(cell);
    else this.swapVisits(cell);
  }

  keep(): void {
    this.logged = this.energy = this.promise = 0;
  }

  undo(): void {
    const { journal, grid } = this;
    for (let entry = this.logged - 2; entry >= 0; entry -= 2)
      grid.colour[journal[entry]] = journal[entry + 1];
    this.keep();
  }

  /** A visit grows into its neighbour. */
  private extend(cell: number): void {
    const cells = this.anyLength(TUNING.sketch.mostShift);
    const from = this.random.below(2) ? this.visitEnd(cell) : this.visitStart(cell) - cells;
    this.paint(from, from + cells, this.grid.colour[cell]);
  }

  /** A visit keeps its length, and moves a little. */
  private slide(cell: number): void {
    const { colour } = this.grid;
    const [from, to] = [this.visitStart(cell), this.visitEnd(cell)];
    if (from === 0 || to === this.scale.cells) return;
    const cells = this.anyLength(Math.min(TUNING.sketch.mostShift, to - from));
    if (this.random.below(2)) {
      this.paint(to, to + cells, colour[cell]);
      this.paint(from, from + cells, colour[from - 1]);
    } else {
      this.paint(from - cells, from, colour[cell]);
      this.paint(to - cells, to, colour[to]);
    }
  }

  /** A visit takes a neighbour's colour, or any. */
  private recolour(cell: number): void {
    const [from, to] = [this.visitStart(cell), this.visitEnd(cell)];
    const choice = this.random.below(4);
    const neighbour = choice < 2 ? this.grid.colour[choice ? to : from - 1] : undefined;
    this.paint(from, to, neighbour ?? this.anyColour());
  }

  /** A new visit, most often at an end of another, where it adds only one change. */
  private insert(cell: number): void {
    const [start, end] = [this.visitStart(cell), this.visitEnd(cell)];
    const cells = this.anyLength(end - start);
    const choice = this.random.below(5);
    const from = choice === 0 ? cell : choice < 3 ? start : end - cells;
    this.paint(from, from + cells, this.anyColour());
  }

  /** A new visit in time for an item that has a high price. */
  private serve(): void {
    const { random, grid, scale } = this;
    const { items } = this.groups;
    const { last: worth, excess } = grid.demand;
    let item = random.pick(items);
    for (let tries = 0; tries < TUNING.moves.tries; tries++) {
      const other = random.pick(items);
      if (worth[other] > worth[item]) item = other;
    }
    const colour = scale.instance.colourOf[item];
    const least = Math.ceil(((scale.instance.shortestColourRuns?.least[colour] ?? 1) - 1) / scale.grain);
    const cells = this.anyLength(Math.min(scale.width / 2, 1 + 2 * grid.needed[item])) + least + grid.primer;
    let from = random.below(Math.min(scale.cells, grid.deadline[item]));
    if (random.below(3) === 0) from = this.visitStart(from) - random.below(cells + 1);
    this.paint(from, from + cells, colour);
    this.promise = worth[item] * Math.min(cells, Math.max(1, excess[item]));
  }

  /** Two laps trade their colours over the same columns, which leaves what is painted much as it is. */
  private swapLaps(cell: number): void {
    const { random, scale } = this;
    const { colour } = this.grid;
    const offset = scale.width * this.anyLength(TUNING.sketch.mostLaps);
    if (cell + offset >= scale.cells || colour[cell + offset] === colour[cell]) return;
    let from = Math.max(0, random.below(2) ? this.visitStart(cell) : this.visitStart(cell + offset) - offset);
    const end = random.below(2) ? this.visitEnd(cell) : this.visitEnd(cell + offset) - offset;
    const stop = Math.min(end, scale.cells - offset, from + offset);
    for (let to = from; from < stop; from = to) {
      const [mine, theirs] = [colour[from], colour[from + offset]];
      while (to < stop && colour[to] === mine && colour[to + offset] === theirs) to++;
      this.paint(from, to, theirs);
      this.paint(from + offset, to + offset, mine);
    }
  }

  /** Two neighbours trade places, or two other visits their colours. */
  private swapVisits(cell: number): void {
    const { colour } = this.grid;
    const [from, to] = [this.visitStart(cell), this.visitEnd(cell)];
    const other = this.random.below(2)
      ? to
      : cell + this.anyLength(TUNING.sketch.mostLaps * this.scale.width);
    if (other >= this.scale.cells || colour[other] === colour[cell]) return;
    const [mine, theirs] = [colour[cell], colour[other]];
    const [otherFrom, otherTo] = [this.visitStart(other), this.visitEnd(other)];
    const middle = from + otherTo - otherFrom;
    this.paint(from, otherFrom === to ? middle : to, theirs);
    this.paint(otherFrom === to ? middle : otherFrom, otherTo, mine);
  }

  private paint(start: number, end: number, next: number): void {
    const { colour, primer } = this.grid;
    const { cells } = this.scale;
    const [from, to] = [Math.max(0, start), Math.min(cells, end)];
    if (from >= to) return;
    this.energy -= this.changeovers(from, to);
    for (let cell = from; cell < to; cell++) {
      if (colour[cell] === next && (!this.scale.isExact || cell > from + primer)) continue;
      this.log(cell);
      colour[cell] = next;
    }
    this.energy += this.changeovers(from, to);
    // The primer may have moved, for this visit and the next.
    for (let cell = to; this.scale.isExact && cell <= to + primer && cell < cells; cell++) this.log(cell);
  }

  private log(cell: number): void {
    this.journal[this.logged++] = cell;
    this.journal[this.logged++] = this.grid.colour[cell];
  }

  /** The energy of the changes into, within and out of a stretch, and of the lengths of the visits that touch it. */
  private changeovers(from: number, to: number): number {
    const { grid, scale } = this;
    const { colour } = grid;
    const { instance, cells, unit } = scale;
    const { primerSkids, problem, compiled, lineEnd } = instance;
    // A primer skid that has no cell still displaces a fixture, which then comes back.
    const perPrimer = 2 * (primerSkids - grid.primer) * problem.fixtureChangeCost;
    let cost = 0;
    let faults = this.hasRunLimits ? this.cellsAmiss(Math.max(0, from - 1), Math.min(cells - 1, to)) : 0;
    for (let cell = from; cell <= to && cell < cells; cell++) {
      const before = cell > 0 ? colour[cell - 1] : lineEnd.colour;
      if (before === colour[cell]) continue;
      if (before !== NONE) cost += stepCost(instance, before, colour[cell]) + perPrimer;
      if (!mayFollow(compiled.colour, before, colour[cell])) faults++;
    }
    grid.work += (to - from) >> 2;
    return (this.changeoverShare * cost) / unit + faults * TUNING.sketch.perFault * scale.change;
  }

  /** By how many cells the visits from one cell to another are too long or too short. */
  private cellsAmiss(first: number, last: number): number {
    const { colour, primer } = this.grid;
    const { grain, instance } = this.scale;
    const { colourRun, lineEnd, primerSkids } = instance;
    let skids = 0;
    for (let from = this.visitStart(first), to = from; from <= last; from = to) {
      to = this.visitEnd(from);
      const own = colour[from];
      const length =
        (to - from) * grain + (from === 0 && own === lineEnd.colour ? lineEnd.colourRun : -primerSkids);
      const least = instance.shortestColourRuns?.least[own] ?? Math.min(1, primer);
      skids += Math.max(0, length - colourRun[own], least - length);
    }
    return skids / grain;
  }

  private visitStart(cell: number): number {
    const { colour } = this.grid;
    let start = cell;
    while (start > 0 && colour[start - 1] === colour[cell]) start--;
    this.grid.work += (cell - start) >> 5;
    return start;
  }

  private visitEnd(cell: number): number {
    const { colour } = this.grid;
    let end = cell + 1;
    while (end < colour.length && colour[end] === colour[cell]) end++;
    this.grid.work += (end - cell) >> 5;
    return end;
  }

  private anyColour(): number {
    return this.random.pick(this.groups.colour);
  }

  /** From 1 to `most`, and more often short than long. */
  private anyLength(most: number): number {
    const fraction = this.random.fraction();
    return 1 + ((fraction * fraction * most) | 0);
  }
}
