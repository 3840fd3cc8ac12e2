import type { Random } from '../../search/random.ts';
import { type Instance, mayFollow, NONE, skidsFor } from '../instance.ts';
import type { Loader } from '../loader.ts';

/** Parts that are due early share their visits with parts that are not, and so take longer. */
const DUE_MARGIN = 1.5;
/** Dead ends come late, when no more colours than this are left. */
const ENDGAME_COLOURS = 30;
const LAST_CHANCE = 100;

/** How much each colour deserves to come next in a greedy plan. Each instance has its own taste. */
export class Appeal {
  /** Per item: the time that it needs over the time that it has. */
  readonly pressure: Float64Array;
  /** Per colour: about how many more visits its fixtures and its limit on runs call for. */
  readonly visitsLeft: Float64Array;
  private readonly instance: Instance;
  private readonly itemsOf: number[][];
  private readonly byDeadline: number[];
  private readonly categoryLeft: Float64Array;
  private readonly random: Random;
  /** The weight of being pressed for time, against having much to paint. */
  private readonly haste: number;
  /** The weight against a visit that comes before the fixtures are back, and so saves no later one. */
  private readonly thrift: number;
  /** The weight of having few ways in. */
  private readonly caution: number;
  /** The weight of having stood here a lap ago, so that fixtures can stay on. */
  private readonly echo: number;

  constructor(instance: Instance, itemsOf: number[][], mostEcho: number, random: Random) {
    this.instance = instance;
    this.itemsOf = itemsOf;
    this.byDeadline = itemsOf.flat().sort((a, b) => instance.deadline[a] - instance.deadline[b]);
    this.categoryLeft = new Float64Array(instance.categories);
    this.random = random;
    this.pressure = new Float64Array(instance.demand.length);
    this.visitsLeft = new Float64Array(instance.colours);
    this.haste = 2 * 15 ** random.fraction();
    this.thrift = this.haste * 2 * random.fraction();
    this.caution = this.haste * 2 * random.fraction() ** 2;
    this.echo = mostEcho * random.fraction() ** 2;
  }

  /** Per colour; -Infinity for one that has nothing to paint now. */
  weigh({ position, ring }: Loader, left: Int32Array): number[] {
    const { instance, pressure } = this;
    const { lap, stock, categoryOf, colourOf, deadline, colourRun } = instance;
    this.updatePressure(position, left);
    const lapAgo = position < lap ? ring.count : ring.stretchAt(position - lap + (lap >> 4));
    const echoed = lapAgo < ring.count ? colourOf[ring.item[lapAgo]] : NONE;
    const appeals = this.itemsOf.map((items, colour) => {
      let ready = 0;
      let waiting = 0;
      let urgency = 0;
      let visits = 0;
      let visitsAfter = 0;
      for (const item of items) {
        if (left[item] === 0 || deadline[item] <= position) continue;
        const category = categoryOf[item];
        visits = Math.max(visits, Math.ceil(left[item] / stock[category]));
        waiting += skidsFor(instance, item, left[item]);
        const free = Math.min(left[item], ring.freeAt(category, position));
        visitsAfter = Math.max(visitsAfter, Math.ceil((left[item] - Math.max(0, free)) / stock[category]));
        if (free <= 0) continue;
        ready += skidsFor(instance, item, free);
        urgency = Math.max(
          urgency,
          (Math.min(2, pressure[item]) * free) / Math.min(left[item], stock[category]),
        );
      }
      const runs = waiting / colourRun[colour];
      this.visitsLeft[colour] = Math.max(visits, Math.ceil(runs));
      if (ready === 0) return -Infinity;
      // A colour that takes many runs must start early, while there are others to part them.
      const bulk = Math.log(Math.min(ready, colourRun[colour]) * Math.max(1, runs)) + ready / waiting;
      const waste = visitsAfter < visits ? 0 : this.thrift;
      return (
        bulk - waste + this.haste * urgency + (colour === echoed ? this.echo : 0) + this.random.fraction()
      );
    });
    return this.favourHardToReach(appeals);
  }

  /** A colour with few ways in should be taken before the colours that lead to it run out. */
  private favourHardToReach(appeals: number[]): number[] {
    const open = [...appeals.keys()].filter((colour) => this.visitsLeft[colour] > 0);
    if (open.length > ENDGAME_COLOURS) return appeals;
    const rules = this.instance.compiled.colour;
    for (const to of open) {
      let ways = 0;
      for (const from of open) if (from !== to && mayFollow(rules, from, to)) ways += this.visitsLeft[from];
      // With no way left but from the colour in the guns, it is now or never.
      appeals[to] += ways === 0 ? LAST_CHANCE : this.caution * Math.min(1, this.visitsLeft[to] / ways);
    }
    return appeals;
  }

  private updatePressure(position: number, left: Int32Array): void {
    const { instance, categoryLeft } = this;
    const { lap, length, stock, categoryOf, deadline } = instance;
    const open = this.byDeadline.filter((item) => left[item] > 0 && deadline[item] > position);
    categoryLeft.fill(0);
    let skidsDue = 0;
    for (const item of open) {
      categoryLeft[categoryOf[item]] += left[item];
      if (deadline[item] < length) skidsDue += skidsFor(instance, item, left[item]);
    }
    // From the last deadline back, so that `dueByThen` covers all the items that share one.
    let dueByThen = 0;
    for (let index = open.length - 1, then = length; index >= 0; index--) {
      const item = open[index];
      if (deadline[item] < then) [then, dueByThen] = [deadline[item], skidsDue];
      if (then < length) skidsDue -= skidsFor(instance, item, left[item]);
      const skidsPerPart = lap / stock[categoryOf[item]];
      const ownNeed = Math.max(left[item] * skidsPerPart, DUE_MARGIN * dueByThen);
      const categoryNeed = categoryLeft[categoryOf[item]] * skidsPerPart;
      this.pressure[item] = Math.max(ownNeed / (then - position), categoryNeed / (length - position));
    }
  }
}
