import { type Instance, stockAt, UNLIMITED } from './instance.ts';
import { type Layout, layoutOf } from './layout.ts';
import { mayFollow, NONE } from './values.ts';

/** Loads the open skids in turn, and knows what the next may carry. Shortest runs, which look ahead, are left to its user. */
export class Loader {
  readonly layout: Layout;
  position: number;
  /** Of the last painted skid. */
  colour: number;
  /** Per item: the parts still to be painted. */
  readonly left: Int32Array;
  private readonly instance: Instance;
  private readonly ringCategory: Int32Array;
  private readonly ringLoad: Int32Array;
  private place = 0;
  /** Per category: the fixtures on the ring, without the skid that the next one replaces. */
  private readonly used: Float64Array;
  /** Per spacing rule: its last skids, as a ring that begins at `oldest`. */
  private readonly recent: { positions: Int32Array; oldest: number }[];
  private colourRun: number;
  private category: number;
  private categoryRun: number;
  private paintedUntil: number;

  constructor(instance: Instance) {
    const { lineEnd } = instance;
    this.instance = instance;
    this.layout = layoutOf(instance, instance.problem.frozen);
    this.position = instance.opening;
    this.left = instance.demand.slice();
    this.ringCategory = lineEnd.lapCategory.slice();
    this.ringLoad = lineEnd.lapLoad.slice();
    this.used = new Float64Array(instance.categories + 1);
    for (let place = 1; place < instance.lap; place++) {
      if (this.ringCategory[place] >= 0) this.used[this.ringCategory[place]] += this.ringLoad[place];
    }
    this.recent = instance.spacings.map(({ ahead }) => ({ positions: ahead.slice(), oldest: 0 }));
    this.colour = lineEnd.colour;
    this.colourRun = lineEnd.colourRun;
    this.category = lineEnd.category;
    this.categoryRun = lineEnd.categoryRun;
    this.paintedUntil = lineEnd.paintedUntil;
  }

  /** 0 if the item may not go on the next skid. */
  mostLoad(item: number): number {
    const { instance, position } = this;
    const { compiled } = instance;
    const colour = instance.colourOf[item];
    const category = instance.categoryOf[item];
    const colourFits =
      colour === this.colour
        ? this.colourRun < instance.colourRun[colour]
        : mayFollow(compiled.colour, this.colour, colour) &&
          (this.colour === NONE || position - this.paintedUntil >= instance.primerSkids);
    const categoryFits =
      category === this.category
        ? this.categoryRun < instance.categoryRun[category]
        : mayFollow(compiled.category, this.category, category);
    return colourFits && categoryFits ? this.freeLoad(item) : 0;
  }

  /** The same, whatever the last skids carry. */
  freeLoad(item: number): number {
    const { instance, position, recent } = this;
    const { spacings } = instance;
    const category = instance.categoryOf[item];
    if (position >= instance.deadline[item]) return 0;
    for (let rule = 0; rule < spacings.length; rule++) {
      const { positions, oldest } = recent[rule];
      if (spacings[rule].counts[item] && position - positions[oldest] < spacings[rule].window) return 0;
    }
    const free =
      instance.stock[category] === UNLIMITED
        ? UNLIMITED
        : stockAt(instance, category, position) - this.used[category];
    return Math.max(0, Math.min(this.left[item], instance.room[category], free));
  }

  /** With a load of 0 the skid stays empty. */
  put(item: number, load: number): void {
    const { instance, ringCategory, ringLoad, used, recent } = this;
    const position = this.position++;
    const category = load > 0 ? instance.categoryOf[item] : NONE;
    this.categoryRun = category === this.category ? this.categoryRun + 1 : 1;
    this.category = ringCategory[this.place] = category;
    ringLoad[this.place] = load;
    if (++this.place === instance.lap) this.place = 0;
    if (ringCategory[this.place] >= 0) used[ringCategory[this.place]] -= ringLoad[this.place];
    if (load === 0) return;
    this.colourRun = instance.colourOf[item] === this.colour ? this.colourRun + 1 : 1;
    this.colour = instance.colourOf[item];
    this.paintedUntil = position + 1;
    used[category] += load;
    this.left[item] -= load;
    this.layout.item[position] = item;
    this.layout.load[position] = load;
    for (let rule = 0; rule < recent.length; rule++) {
      if (!instance.spacings[rule].counts[item]) continue;
      const last = recent[rule];
      last.positions[last.oldest] = position;
      last.oldest = (last.oldest + 1) % last.positions.length;
    }
  }
}
