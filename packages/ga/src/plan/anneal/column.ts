import type { Random } from '../../search/random.ts';
import type { Groups } from '../groups.ts';
import { NONE, timingCost, UNKNOWN } from '../instance.ts';
import { driftAt } from '../layout.ts';
import { TUNING } from '../tuning.ts';
import type { Board } from './board.ts';

const { mostLaps, mostChoices, mostItemsOfGroup } = TUNING.column;
const NOISES = 4_096;

/**
 * Chooses the fixtures of one place on the ring for several laps at once: the cheapest path through
 * what each lap's colour can take, at the items' present prices. Single changes seldom find such a
 * path, since each step of it breaks up a fixture's stay.
 */
export class ColumnSearch {
  /** How far the choices are blurred, in units of energy. */
  blur = 0;
  private readonly board: Board;
  private readonly groups: Groups;
  private readonly random: Random;
  private readonly noise: Float64Array;
  /** Per choice, lap after lap: its item, the least energy of a path that ends with it, and the choice before it. */
  private readonly item = new Int32Array(mostLaps * (mostChoices + 2));
  private readonly energy = new Float64Array(this.item.length);
  private readonly before = new Int32Array(this.item.length);
  private readonly category = new Int32Array(this.item.length);
  /** At `category + 1`: its latest choice. */
  private readonly latest: Int32Array;
  private count = 0;
  /** The first choices of the lap before and of this one, and the best of each. */
  private previousLap = 0;
  private thisLap = 0;
  private previousBest = 0;
  private best = 0;

  constructor(board: Board, groups: Groups, random: Random) {
    this.board = board;
    this.groups = groups;
    this.random = random;
    this.noise = Float64Array.from({ length: NOISES + this.item.length }, () =>
      Math.log(-Math.log(1 - random.fraction() * 0.999) + 1e-3),
    );
    this.latest = new Int32Array(board.instance.categories + 2);
  }

  /** Puts the best path through the laps around a cell on the board. */
  refit(around: number, laps: number): void {
    const { board, item, before } = this;
    const { lap, first, end } = board;
    const earliest = around - lap * Math.floor((around - first) / lap);
    const top = Math.max(
      earliest,
      Math.min(around - lap * (laps >> 1), earliest + lap * (Math.ceil((end - earliest) / lap) - laps)),
    );
    const offset = this.random.below(NOISES);
    this.count = this.thisLap = 0;
    let cell = top;
    for (; cell < end && cell < top + laps * lap; cell += lap) this.addLap(cell, cell === top, offset);
    const below = board.category[cell];
    let choice = this.best;
    const staying = below === UNKNOWN ? NONE : this.choiceOf(below, this.thisLap, this.count);
    if (staying !== NONE && this.energy[staying] < this.energy[choice] + board.perFixtureChange)
      choice = staying;
    for (cell -= lap; cell >= top; cell -= lap, choice = before[choice]) {
      const chosen = item[choice];
      if (chosen !== board.item[cell]) board.put(cell, chosen, chosen === NONE ? 0 : board.fullLoad[chosen]);
    }
    board.work += this.count >> 2;
  }

  private addLap(cell: number, isFirst: boolean, offset: number): void {
    const { board, groups } = this;
    const { lack, price, fullLoad, instance } = board;
    const position = cell - board.lap;
    const held = board.item[cell];
    const above = isFirst ? board.category[cell - board.lap] : UNKNOWN;
    this.previousLap = this.thisLap;
    this.previousBest = isFirst ? NONE : this.best;
    this.thisLap = this.best = this.count;
    this.add(NONE, NONE, this.extra(cell, NONE, 0), above, offset);
    if (held !== NONE) {
      const load = board.load[cell];
      const worth = price[held] * Math.max(0, Math.min(load, lack[held] + load));
      this.add(held, board.category[cell], this.extra(cell, held, load) - worth, above, offset);
    }
    const colour = board.colourFor(cell, offset & 1);
    if (colour === NONE) return;
    const spare = groups.firstOfColour[colour + 1] - groups.firstOfColour[colour] - mostChoices;
    const from = groups.firstOfColour[colour] + (spare > 0 ? offset % (spare + 1) : 0);
    const to = Math.min(from + mostChoices, groups.firstOfColour[colour + 1]);
    for (let group = from; group < to; group++) {
      const category = groups.category[group];
      if (category === board.category[cell]) continue;
      let chosen = NONE;
      let least = Infinity;
      const last = groups.start[group + 1] - 1;
      for (let slot = last; slot >= groups.start[group] && slot > last - mostItemsOfGroup; slot--) {
        const item = groups.items[slot];
        if (position >= instance.deadline[item]) break;
        const energy =
          this.extra(cell, item, fullLoad[item]) -
          (lack[item] > 0 ? price[item] * Math.min(lack[item], fullLoad[item]) : 0);
        if (energy >= least || !board.mayTakeSkid(item)) continue;
        chosen = item;
        least = energy;
      }
      if (chosen !== NONE && !board.clashesAt(cell, category))
        this.add(chosen, category, least, above, offset);
    }
  }

  private extra(cell: number, item: number, load: number): number {
    const { board } = this;
    const timing =
      board.hasTiming && item !== NONE ? load * timingCost(board.instance, item, cell - board.lap) : 0;
    return board.keepTo
      ? timing + board.perDrift * driftAt(board.keepTo, cell - board.lap, item, load)
      : timing;
  }

  private add(item: number, category: number, own: number, above: number, offset: number): void {
    const { energy, board } = this;
    const choice = this.count++;
    let before = this.previousBest;
    let path =
      before === NONE
        ? above === category
          ? 0
          : board.perFixtureChange
        : energy[before] + board.perFixtureChange;
    const staying = this.choiceOf(category, this.previousLap, this.thisLap);
    if (staying !== NONE && energy[staying] < path) {
      before = staying;
      path = energy[staying];
    }
    energy[choice] = path + own + this.blur * this.noise[offset + choice];
    this.item[choice] = item;
    this.category[choice] = category;
    this.before[choice] = before;
    this.latest[category + 1] = choice;
    if (energy[choice] < energy[this.best]) this.best = choice;
  }

  private choiceOf(category: number, from: number, to: number): number {
    const choice = this.latest[category + 1];
    return choice >= from && choice < to && this.category[choice] === category ? choice : NONE;
  }
}
