import type { Groups } from '../groups.ts';
import { skidsFor, timingCost } from '../instance.ts';
import { TUNING } from '../tuning.ts';
import { mayFollow, NONE, UNKNOWN } from '../values.ts';
import { Quotas } from './quotas.ts';
import type { Scale } from './scale.ts';
import { Stocks } from './stocks.ts';

/** Added to a category, so that NONE and UNKNOWN are indices too. */
const SHIFT = -UNKNOWN;
const EMPTY = NONE + SHIFT;

/** The items and fixtures of a sketch, under its colours. A column is the cells a lap apart. */
export class Grid {
  /** An empty cell has a colour too: the one that the line is on, or is being primed for. */
  readonly colour: Int32Array;
  readonly item: Int32Array;
  /** Per item: the cells that its parts fill, and a quota whose excess is those that it lacks. */
  readonly needed: Float64Array;
  readonly demand: Quotas;
  readonly stocks: Stocks;
  /** Per item: the first cell that is late. */
  readonly deadline: Int32Array;
  /** The cells at the start of a visit that stay empty. */
  readonly primer: number;
  /** What has been added since `keep` or `undo`. */
  energy = 0;
  work = 0;

  private readonly scale: Scale;
  private readonly groups: Groups;
  /** At `width + cell`, with a lap on either side. */
  private readonly category: Int32Array;
  /** Per item: how many more cells it can take before its skids outnumber its parts. */
  private readonly spare: Float64Array;
  private readonly perSeam = TUNING.sketch.perSeam;
  private readonly hasTiming: boolean;
  private readonly hasCategorySteps: boolean;
  /** Each cell that was put, with the item that it had. */
  private readonly journal: number[] = [];
  private logged = 0;
  /** For `refit`, per category: the least energy of the laps so far that end with it, and the step that set it. */
  private readonly least: Float64Array;
  private readonly setIn: Float64Array;
  private step = 0;
  /** Per lap and category: its item, and in the lowest bit whether the lap before has the category too. */
  private readonly choices: Int32Array;
  /** Per lap: the category of the least energy. */
  private readonly best: Int32Array;

  constructor(scale: Scale, groups: Groups) {
    const { instance, width, cells, grain } = scale;
    const { opening, categories, categoryOf, lineEnd, demand, priority, compiled } = instance;
    const { firstPrice, reach } = TUNING.sketch;
    this.scale = scale;
    this.groups = groups;
    this.primer = scale.isExact ? instance.primerSkids : 0;
    this.colour = new Int32Array(cells).fill(groups.colour[0]);
    this.item = new Int32Array(cells).fill(NONE);
    this.category = new Int32Array(cells + 2 * width).fill(UNKNOWN).fill(NONE, width, width + cells);
    for (let place = 0; place < width; place++)
      this.category[place] = lineEnd.lapCategory[scale.skidOf(place)];
    this.deadline = instance.deadline.map((position) =>
      Math.max(1, Math.round((position - opening) / grain)),
    );
    this.spare = Float64Array.from(demand, (parts) => Math.max(1, Math.round(parts / grain)));
    this.needed = Float64Array.from(
      demand,
      (parts, item) =>
        (skidsFor(instance, item, parts) * instance.room[categoryOf[item]]) / scale.parts[categoryOf[item]],
    );
    this.demand = new Quotas(demand.length);
    this.demand.excess.set(this.needed);
    this.demand.price.fill(firstPrice);
    for (const item of groups.items)
      this.demand.define(item, this.needed[item] * grain, scale.mostPrice * priority[item]);
    this.stocks = new Stocks(scale);
    this.hasTiming = instance.hasTiming;
    this.hasCategorySteps = scale.isExact && compiled.category.forbidden.includes(1);
    const states = categories + 1 + SHIFT;
    this.least = new Float64Array(states);
    this.setIn = new Float64Array(states);
    this.choices = new Int32Array(states * (2 * reach + 1));
    this.best = new Int32Array(2 * reach + 1);
  }

  /** Gives the cells of a column from `first` to `last` the best items for their colours, by dynamic programming over the laps. */
  refit(first: number, last: number): void {
    const {
      category,
      least,
      setIn,
      choices,
      best,
      spare,
      deadline,
      stocks,
      perSeam,
      hasTiming,
      hasCategorySteps,
    } = this;
    const { firstOfColour, start, items, category: categoryOfGroup } = this.groups;
    const { last: worth, next: worthIfHeld } = this.demand;
    const { width } = this.scale;
    const { perCellOver } = TUNING.sketch;
    const states = least.length;
    let step = ++this.step;
    let afterChange = category[first] === UNKNOWN ? 0 : 1;
    least[category[first] + SHIFT] = 0;
    setIn[category[first] + SHIFT] = step;
    let lap = 0;
    let options = 0;
    for (let cell = first; cell <= last; cell += width, lap++, step++) {
      const heldItem = this.item[cell];
      const held = category[width + cell];
      const isRefitted = held !== category[cell];
      const ahead = category[width + cell - 1];
      const behind = category[width + cell + 1];
      const primed = this.primedAt(cell);
      const staysEmpty = setIn[EMPTY] === step && least[EMPTY] <= afterChange;
      let lowest =
        (staysEmpty ? least[EMPTY] : afterChange) - perSeam * (+(ahead === NONE) + +(behind === NONE));
      // A visit that painted nothing would hide a forbidden step between its neighbours.
      if (primed === this.primer) lowest += this.scale.mostPrice;
      let lowestState = EMPTY;
      least[EMPTY] = lowest;
      setIn[EMPTY] = step + 1;
      choices[lap * states + EMPTY] = 2 * NONE + +staysEmpty;
      const end = primed < this.primer ? 0 : firstOfColour[this.colour[cell] + 1];
      for (let group = firstOfColour[this.colour[cell]]; group < end; group++) {
        let chosen = NONE;
        let gain = -Infinity;
        for (let slot = start[group + 1] - 1; slot >= start[group]; slot--, options++) {
          const item = items[slot];
          if (deadline[item] <= cell) break;
          let value = item === heldItem ? worthIfHeld[item] : worth[item];
          if (spare[item] < (item === heldItem ? 0 : 1)) value -= perCellOver;
          if (hasTiming) value -= this.timing(item, cell);
          if (value <= gain) continue;
          gain = value;
          chosen = item;
        }
        if (chosen === NONE) continue;
        const own = categoryOfGroup[group];
        const state = own + SHIFT;
        const refitted = afterChange + stocks.refitting(cell, own, own === held && isRefitted);
        const stays = setIn[state] === step && least[state] <= refitted;
        let energy = (stays ? least[state] : refitted) - gain + stocks.holding(cell, own, own === held);
        if (own === ahead) energy -= perSeam;
        if (own === behind) energy -= perSeam;
        if (hasCategorySteps) energy += this.clashes(ahead, own, behind);
        least[state] = energy;
        setIn[state] = step + 1;
        choices[lap * states + state] = 2 * chosen + +stays;
        if (energy >= lowest) continue;
        lowest = energy;
        lowestState = state;
      }
      if (primed === this.primer && lowestState === EMPTY) this.energy += this.scale.mostPrice;
      best[lap] = lowestState;
      afterChange = lowest + 1;
    }
    this.step = step;
    this.work += 2 + ((options + 4 * lap) >> 2);
    let state = category[2 * width + last] + SHIFT;
    const refitted =
      afterChange +
      (state > EMPTY
        ? stocks.refitting(last + width, state - SHIFT, category[width + last] !== state - SHIFT)
        : 0);
    let stays = setIn[state] === step && least[state] <= refitted;
    for (let cell = last; cell >= first; cell -= width) {
      lap--;
      if (!stays) state = best[lap];
      const choice = choices[lap * states + state];
      stays = (choice & 1) === 1;
      if (choice >> 1 !== this.item[cell]) this.put(cell, choice >> 1);
    }
  }

  /** The cells of its visit that come before a cell, if they are no more than its primer; otherwise more than that. */
  primedAt(cell: number): number {
    const { colour, primer } = this;
    let start = cell;
    while (start > 0 && cell - start <= primer && colour[start - 1] === colour[cell]) start--;
    if (start > 0) return cell - start;
    const { lineEnd, opening } = this.scale.instance;
    const isChange = lineEnd.colour !== NONE && lineEnd.colour !== colour[cell];
    return isChange ? cell + Math.min(primer, opening - lineEnd.paintedUntil) : primer + 1;
  }

  put(cell: number, item: number): void {
    this.journal[this.logged++] = cell;
    this.journal[this.logged++] = this.item[cell];
    this.write(cell, item);
  }

  keep(): void {
    this.logged = this.energy = 0;
  }

  undo(): void {
    const { journal } = this;
    for (let entry = this.logged - 2; entry >= 0; entry -= 2) this.write(journal[entry], journal[entry + 1]);
    this.keep();
  }

  private write(cell: number, item: number): void {
    const { category, demand, stocks, spare } = this;
    const { width, instance } = this.scale;
    const { perCellOver } = TUNING.sketch;
    const oldItem = this.item[cell];
    let energy = 0;
    this.work += 2;
    this.item[cell] = item;
    if (oldItem !== NONE) {
      energy += demand.raise(oldItem) - (spare[oldItem]++ < 0 ? perCellOver : 0);
      if (this.hasTiming) energy -= this.timing(oldItem, cell);
    }
    if (item !== NONE) {
      energy += demand.lower(item) + (--spare[item] < 0 ? perCellOver : 0);
      if (this.hasTiming) energy += this.timing(item, cell);
    }
    const old = category[width + cell];
    const own = item === NONE ? NONE : instance.categoryOf[item];
    if (own !== old) {
      const above = category[cell];
      const below = category[2 * width + cell];
      const ahead = category[width + cell - 1];
      const behind = category[width + cell + 1];
      category[width + cell] = own;
      energy += +(above === old) - +(above === own) + +(below === old) - +(below === own);
      energy += this.perSeam * (+(ahead === old) - +(ahead === own) + +(behind === old) - +(behind === own));
      if (this.hasCategorySteps)
        energy += this.clashes(ahead, own, behind) - this.clashes(ahead, old, behind);
      if (old !== NONE) {
        energy += stocks.hold(cell, old, false);
        if (above !== old) energy += stocks.refit(cell, old, false);
        if (below === old) energy += stocks.refit(cell + width, old, true);
      }
      if (own !== NONE) {
        energy += stocks.hold(cell, own, true);
        if (above !== own) energy += stocks.refit(cell, own, true);
        if (below === own) energy += stocks.refit(cell + width, own, false);
      }
    }
    this.energy += energy;
  }

  private clashes(ahead: number, own: number, behind: number): number {
    if (own === NONE) return 0;
    const { compiled, categories } = this.scale.instance;
    const isClash = (from: number, to: number): number => +!mayFollow(compiled.category, from, to);
    const count =
      (ahead >= 0 && ahead < categories ? isClash(ahead, own) : 0) + (behind >= 0 ? isClash(own, behind) : 0);
    return count * TUNING.sketch.perClash;
  }

  private timing(item: number, cell: number): number {
    const { scale } = this;
    const { instance } = scale;
    const perPart = timingCost(instance, item, instance.opening + scale.skidOf(cell));
    return (scale.parts[instance.categoryOf[item]] * perPart) / scale.unit;
  }
}
