import { COST_TOLERANCE } from '@paintloop/model';
import { type Instance, stockAt, timingCost, UNLIMITED } from '../instance.ts';
import { driftAt, type Layout } from '../layout.ts';
import { TUNING } from '../tuning.ts';
import { mayFollow, NONE, UNKNOWN } from '../values.ts';
import { Marks } from './marks.ts';
import { type Cells, type StretchCheck, stretchChecksOf } from './stretch-checks.ts';

/** What moves have changed. */
class Terms {
  shortfall = 0;
  changeoverCost = 0;
  timingCost = 0;
  fixtureChanges = 0;
  drift = 0;

  clear(): void {
    this.shortfall = this.changeoverCost = this.timingCost = this.fixtureChanges = this.drift = 0;
  }

  add(other: Terms): void {
    this.shortfall += other.shortfall;
    this.changeoverCost += other.changeoverCost;
    this.timingCost += other.timingCost;
    this.fixtureChanges += other.fixtureChanges;
    this.drift += other.drift;
  }
}

/**
 * A plan under the annealer's hand. Cell `lap + p` is the skid at position p, so the lap ahead of the
 * plan has cells too. A move `put`s any number of cells, and is then kept or undone as a whole.
 *
 * Between moves every rule and limit holds, but that an item may have room reserved for more parts
 * than it has; `copyTo` takes that off again. So a skid can join or leave an item on its own.
 */
export class Board implements Cells {
  readonly instance: Instance;
  readonly lap: number;
  /** The open cells are those from `first` up to `end`. */
  readonly first: number;
  readonly end: number;
  readonly item: Int32Array;
  readonly load: Int32Array;
  readonly colour: Int32Array;
  readonly category: Int32Array;
  /** A row of cells for each category, and a last one of all painted cells. */
  readonly marks: Marks;
  /** Per item: the parts that have no room yet, or if negative the room to spare. */
  readonly lack: Float64Array;
  /** Per item: the energy of a part that is short. */
  readonly price: Float64Array;
  /** The energy of a fixture change, and of a skid that leaves `keepTo`. */
  perFixtureChange = 0;
  perDrift = 0;
  /** Whether a move that alters the changeover cost is refused, even if it would lower it. */
  keepsChangeovers = false;
  /** The energy of a skid that is not full. Left alone, light skids multiply until they have used up the line. */
  perLightSkid = 0;
  /** The energy of two neighbours with different items. Fixture changes alone would shuffle the line into single skids. */
  perSeam = 0;
  /** Per item: the load of a full skid. */
  readonly fullLoad: Int32Array;
  readonly keepTo: Layout | undefined;
  /** What the kept moves have changed. The shortfall is weighted. */
  readonly total = new Terms();
  /** A measure of the time spent that is the same on every machine. */
  work = 0;

  private readonly skids: Int32Array;
  private readonly painted: number;
  private readonly hasTiming: boolean;
  private readonly hasCategorySteps: boolean;
  private readonly hasColourRuns: boolean;
  /** The primer skids that stand directly ahead of the first open cell. */
  private readonly primed: number;
  private readonly checks: StretchCheck[];
  readonly journal: number[] = [];
  logged = 0;
  private readonly change = new Terms();
  private penalty = 0;
  private faults = 0;
  /** Set by `excessAt`. */
  private fullest = 0;

  constructor(instance: Instance, layout: Layout, keepTo?: Layout) {
    const { lap, length, opening, categories, demand, lineEnd, compiled } = instance;
    this.instance = instance;
    this.lap = lap;
    this.first = lap + opening;
    this.end = lap + length;
    this.item = new Int32Array(this.end).fill(NONE);
    this.load = new Int32Array(this.end);
    this.colour = new Int32Array(this.end).fill(NONE);
    this.category = new Int32Array(this.end + lap).fill(UNKNOWN).fill(NONE, this.first, this.end);
    this.marks = new Marks(categories + 1, this.end);
    this.painted = categories;
    this.lack = Float64Array.from(demand);
    this.price = new Float64Array(demand.length);
    this.fullLoad = demand.map((parts, item) => Math.min(parts, instance.room[instance.categoryOf[item]]));
    this.skids = new Int32Array(demand.length);
    this.hasTiming = instance.hasTiming;
    this.hasCategorySteps =
      compiled.category.forbidden.includes(1) || compiled.category.cannotOpen.includes(1);
    this.hasColourRuns = instance.colourRun.some((limit) => limit < UNLIMITED);
    this.primed = opening - lineEnd.paintedUntil;
    this.colour[this.first - 1] = lineEnd.colour;
    this.category.set(lineEnd.lapCategory, opening);
    this.load.set(lineEnd.lapLoad, opening);
    for (let cell = opening; cell < this.first; cell++) {
      if (this.category[cell] >= 0 && this.category[cell] < categories)
        this.marks.toggle(this.category[cell], cell);
    }
    for (let position = opening; position < length; position++) {
      const item = layout.item[position];
      if (item === NONE) continue;
      this.write(
        lap + position,
        item,
        layout.load[position],
        instance.colourOf[item],
        instance.categoryOf[item],
      );
      this.lack[item] -= layout.load[position];
      this.skids[item]++;
    }
    this.keepTo = keepTo;
    this.checks = stretchChecksOf(this);
  }

  /** The painted cell before this one, or the one ahead of `first`, which has the colour that the line is on. */
  paintedBefore(cell: number): number {
    return this.colour[cell - 1] !== NONE
      ? cell - 1
      : this.marks.previous(this.painted, cell - 1, this.first - 1);
  }

  /** The painted cell after this one, or `end`. */
  paintedAfter(cell: number): number {
    return cell + 1 < this.end && this.colour[cell + 1] !== NONE
      ? cell + 1
      : this.marks.next(this.painted, cell + 1, this.end);
  }

  /** The unpainted skids between two painted cells that may serve as primer. */
  gapBetween(earlier: number, later: number): number {
    return later - earlier - 1 + (earlier < this.first ? this.primed : 0);
  }

  put(cell: number, item: number, load: number): void {
    const { instance, change, journal } = this;
    const oldItem = this.item[cell];
    const oldLoad = this.load[cell];
    if (item === oldItem && load === oldLoad) return;
    this.work++;
    journal[this.logged++] = cell;
    journal[this.logged++] = oldItem;
    journal[this.logged++] = oldLoad;
    if (oldItem !== NONE) this.supply(cell, oldItem, -oldLoad, -1);
    if (item !== NONE) this.supply(cell, item, load, 1);
    if (this.keepTo) {
      const position = cell - this.lap;
      change.drift +=
        driftAt(this.keepTo, position, item, load) - driftAt(this.keepTo, position, oldItem, oldLoad);
    }
    const ahead = this.item[cell - 1];
    const behind = cell + 1 < this.end ? this.item[cell + 1] : NONE;
    this.penalty +=
      this.perSeam * (+(ahead === oldItem) - +(ahead === item) + +(behind === oldItem) - +(behind === item));
    const colour = item === NONE ? NONE : instance.colourOf[item];
    const category = item === NONE ? NONE : instance.categoryOf[item];
    if (colour !== this.colour[cell]) this.recolour(cell, colour);
    if (category !== this.category[cell]) this.refit(cell, category);
    this.write(cell, item, load, colour, category);
  }

  /** Keeps the move if it breaks nothing and adds no more than `allowance` to the energy; otherwise undoes it. */
  settle(allowance: number): boolean {
    this.work++;
    if (this.logged === 0) return false;
    const isWanted = this.faults === 0 && this.energy() <= allowance && this.fitStocks(allowance);
    if (isWanted && this.fitsRuns() && this.fitsStretches()) {
      this.keep();
      return true;
    }
    this.undo();
    return false;
  }

  undo(): void {
    const { journal, lack, skids } = this;
    const { colourOf, categoryOf } = this.instance;
    for (let entry = this.logged - 3; entry >= 0; entry -= 3) {
      const cell = journal[entry];
      const item = journal[entry + 1];
      const load = journal[entry + 2];
      const current = this.item[cell];
      if (current !== NONE) {
        lack[current] += this.load[cell];
        skids[current]--;
      }
      if (item === NONE) {
        this.write(cell, NONE, 0, NONE, NONE);
        continue;
      }
      lack[item] -= load;
      skids[item]++;
      this.write(cell, item, load, colourOf[item], categoryOf[item]);
    }
    this.forget();
  }

  /** Writes the open skids into a layout, without the room to spare. */
  copyTo({ item, load }: Layout): void {
    const { lap, first, end, keepTo } = this;
    item.set(this.item.subarray(first), first - lap);
    load.set(this.load.subarray(first), first - lap);
    const lack = this.lack.slice();
    // Skids that are as they were keep their loads if others can give way.
    for (const spared of keepTo ? [keepTo, undefined] : [undefined]) {
      for (let position = end - lap - 1; position >= first - lap; position--) {
        const at = item[position];
        if (at === NONE || lack[at] >= 0 || (spared && driftAt(spared, position, at, load[position]) === 0))
          continue;
        const parts = Math.min(-lack[at], load[position] - 1);
        load[position] -= parts;
        lack[at] += parts;
      }
    }
    this.work += (end - first + lack.length) >> 3;
  }

  private keep(): void {
    this.total.add(this.change);
    for (const check of this.checks) check.keep?.();
    this.forget();
  }

  private forget(): void {
    this.change.clear();
    this.logged = this.penalty = this.faults = 0;
  }

  private energy(): number {
    const { change } = this;
    if (this.keepsChangeovers && Math.abs(change.changeoverCost) > COST_TOLERANCE) return Infinity;
    return (
      this.penalty +
      change.changeoverCost +
      change.timingCost +
      this.perFixtureChange * change.fixtureChanges +
      this.perDrift * change.drift
    );
  }

  private write(cell: number, item: number, load: number, colour: number, category: number): void {
    const old = this.category[cell];
    if (old !== category) {
      this.marks.toggle(old === NONE ? this.painted : old, cell);
      this.marks.toggle(category === NONE ? this.painted : category, cell);
    }
    this.item[cell] = item;
    this.load[cell] = load;
    this.colour[cell] = colour;
    this.category[cell] = category;
  }

  /** Gives an item a skid with room for so many parts, or with negative figures takes one away. */
  private supply(cell: number, item: number, parts: number, skids: number): void {
    const { instance, lack } = this;
    const before = lack[item];
    const after = before - parts;
    lack[item] = after;
    const short = Math.max(after, 0) - Math.max(before, 0);
    this.penalty += this.price[item] * short;
    if (parts * skids < this.fullLoad[item]) this.penalty += skids * this.perLightSkid;
    this.change.shortfall += instance.priority[item] * short;
    // Each skid needs a part of its own.
    if (this.skids[item] + (skids > 0 ? 1 : 0) > instance.demand[item]) this.faults += skids;
    this.skids[item] += skids;
    if (cell - this.lap >= instance.deadline[item]) this.faults += skids;
    if (this.hasTiming) this.change.timingCost += parts * timingCost(instance, item, cell - this.lap);
  }

  private recolour(cell: number, colour: number): void {
    const before = this.paintedBefore(cell);
    const after = this.paintedAfter(cell);
    const old = this.colour[cell];
    this.work++;
    this.countPassage(before, cell, old, after, -1);
    this.countPassage(before, cell, colour, after, 1);
  }

  /** Counts the steps from one painted cell to another, by way of a cell between them unless that has no colour. */
  private countPassage(before: number, cell: number, colour: number, after: number, sign: number): void {
    const from = this.colour[before];
    if (colour !== NONE) this.countStep(from, colour, this.gapBetween(before, cell), sign);
    if (after === this.end) return;
    if (colour === NONE) this.countStep(from, this.colour[after], this.gapBetween(before, after), sign);
    else this.countStep(colour, this.colour[after], after - cell - 1, sign);
  }

  private countStep(from: number, to: number, gap: number, sign: number): void {
    // A colour that may not follow itself has a longest run of one.
    if (from === to) return;
    const { compiled, colours, primerSkids } = this.instance;
    if (!mayFollow(compiled.colour, from, to)) this.faults += sign;
    if (from === NONE) return;
    if (gap < primerSkids) this.faults += sign;
    this.change.changeoverCost += sign * compiled.changeoverCost[from * colours + to];
  }

  private refit(cell: number, category: number): void {
    const old = this.category[cell];
    const above = this.category[cell - this.lap];
    const below = this.category[cell + this.lap];
    this.change.fixtureChanges +=
      +(above === old) - +(above === category) + +(below === old) - +(below === category);
    if (this.hasCategorySteps) this.faults += this.clashes(cell, category) - this.clashes(cell, old);
  }

  private clashes(cell: number, category: number): number {
    const tables = this.instance.compiled.category;
    const ahead = cell === this.first ? this.instance.lineEnd.category : this.category[cell - 1];
    const behind = this.category[cell + 1];
    return (
      +(category !== NONE && !mayFollow(tables, ahead, category)) +
      +(behind >= 0 && !mayFollow(tables, category, behind))
    );
  }

  private fitsStretches(): boolean {
    for (const check of this.checks) if (!check.holds()) return false;
    return true;
  }

  private fitsRuns(): boolean {
    const { journal, instance } = this;
    let checkedFrom = 0;
    let checkedTo = 0;
    for (let entry = 0; entry < this.logged; entry += 3) {
      const cell = journal[entry];
      const old = journal[entry + 1];
      const category = this.category[cell];
      if (category !== NONE && instance.categoryRun[category] < UNLIMITED && !this.fitsCategoryRun(cell))
        return false;
      if (!this.hasColourRuns || (old !== NONE && instance.colourOf[old] === this.colour[cell])) continue;
      // Emptying a cell may join the runs on its two sides.
      const member = category === NONE ? this.paintedAfter(cell) : cell;
      if (member === this.end || (member >= checkedFrom && member < checkedTo)) continue;
      const colour = this.colour[member];
      let spare = instance.colourRun[colour] - 1;
      if (spare >= UNLIMITED - 1) continue;
      let from = this.paintedBefore(member);
      let to = this.paintedAfter(member);
      for (; from >= this.first && this.colour[from] === colour; from = this.paintedBefore(from)) spare--;
      for (; to < this.end && this.colour[to] === colour; to = this.paintedAfter(to)) spare--;
      if (this.colour[from] === colour) spare -= instance.lineEnd.colourRun;
      this.work += (to - from) >> 3;
      if (spare < 0) return false;
      checkedFrom = from + 1;
      checkedTo = to;
    }
    return true;
  }

  private fitsCategoryRun(cell: number): boolean {
    const { lineEnd, categoryRun } = this.instance;
    const category = this.category[cell];
    let from = cell;
    let to = cell + 1;
    while (from > this.first && this.category[from - 1] === category) from--;
    while (this.category[to] === category) to++;
    this.work += (to - from) >> 4;
    const ahead = from === this.first && lineEnd.category === category ? lineEnd.categoryRun : 0;
    return ahead + to - from <= categoryRun[category];
  }

  /** Lightens skids of the move, or others that hold their fixtures, until the stocks suffice. */
  private fitStocks(allowance: number): boolean {
    const { journal, item, load } = this;
    const { stock, categoryOf } = this.instance;
    for (let entry = 0, logged = this.logged; entry < logged; entry += 3) {
      const cell = journal[entry];
      const old = journal[entry + 1];
      const category = this.category[cell];
      if (category === NONE || stock[category] === UNLIMITED) continue;
      if (old !== NONE && categoryOf[old] === category && journal[entry + 2] >= load[cell]) continue;
      let excess = this.excessAt(cell);
      if (excess <= 0) continue;
      for (let donors = 0; donors < TUNING.anneal.mostDonors && excess > 0; donors++) {
        const donor = this.donorFor(cell);
        if (donor === NONE) break;
        this.put(donor, load[donor] > excess ? item[donor] : NONE, Math.max(0, load[donor] - excess));
        if (this.energy() > allowance) return false;
        excess = this.excessAt(cell);
      }
      if (excess >= load[cell]) return false;
      if (excess > 0) this.put(cell, item[cell], load[cell] - excess);
      if (this.faults > 0 || this.energy() > allowance) return false;
    }
    return true;
  }

  /** A cell of the same category that shares the fullest lap, and whose item can better afford a lighter load. */
  private donorFor(cell: number): number {
    const { marks, lack, item, load, fullest } = this;
    const category = this.category[cell];
    let donor = NONE;
    let most = -1;
    for (
      let at = marks.next(category, Math.max(this.first, fullest - this.lap + 1), fullest + 1);
      at <= fullest;
      at = marks.next(category, at + 1, fullest + 1)
    ) {
      // The work done so far breaks ties, as a random number that repeats with the seed.
      const merit =
        (load[at] < this.fullLoad[item[at]] ? 200 : 0) +
        (lack[item[at]] < 0 ? 200 : 0) +
        (Math.imul(at + this.work, 0x9e3779b9) >>> 24);
      if (at === cell || merit <= most) continue;
      donor = at;
      most = merit;
    }
    this.work += 4;
    return most > 255 || (this.work & 1) === 0 ? donor : NONE;
  }

  /** By how many fixtures the stock is overdrawn in the fullest lap that includes a painted cell. */
  private excessAt(cell: number): number {
    const { marks, load, lap, instance } = this;
    const category = this.category[cell];
    const end = Math.min(this.end, cell + lap);
    let oldest = marks.next(category, cell - lap + 1, end);
    let used = 0;
    let excess = -Infinity;
    let steps = 0;
    for (let at = oldest; at < end; at = marks.next(category, at + 1, end), steps++) {
      used += load[at];
      if (at < cell) continue;
      for (; oldest <= at - lap; oldest = marks.next(category, oldest + 1, end)) used -= load[oldest];
      const over = used - stockAt(instance, category, at - lap);
      if (over <= excess) continue;
      excess = over;
      this.fullest = at;
    }
    this.work += (steps >> 2) + (lap >> 7);
    return excess;
  }
}
