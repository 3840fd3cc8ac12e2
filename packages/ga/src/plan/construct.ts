import type { Random } from '../search/random.ts';
import { type Instance, mayFollow, NONE, openItemsByColour, skidsFor, stepCost, sum } from './instance.ts';
import type { Loader } from './loader.ts';
import { Lots } from './lots.ts';

/** A colour that only this many others may precede has parts of those held back for it. */
const FEW_GATEWAYS = 2;

/**
 * Builds a plan greedily. It goes to the colour that has most to paint or is most pressed for
 * time, and paints all that the fixtures allow. Each call weighs the two differently.
 */
export function* construct(loader: Loader, random: Random): Generator<void, Lots> {
  const builder = new Builder(loader, random);
  while (builder.step()) yield;
  return builder.finish();
}

class Builder {
  private readonly loader: Loader;
  private readonly instance: Instance;
  private readonly random: Random;
  private readonly lots = new Lots();
  private readonly left: Int32Array;
  private readonly pressure: Float64Array;
  private readonly itemsOf: number[][];
  /** For each colour, the colours that can hardly be reached but through it. */
  private readonly dependents: number[][];
  /** For each colour, about how many more visits its fixtures call for. */
  private readonly visitsLeft: Float64Array;
  /** Colours that painted nothing when tried at this position. */
  private readonly blocked = new Set<number>();
  private readonly haste: number;
  private wait = 1;

  constructor(loader: Loader, random: Random) {
    this.loader = loader;
    this.instance = loader.instance;
    this.random = random;
    this.left = this.instance.demand.slice();
    this.pressure = new Float64Array(this.left.length);
    this.itemsOf = openItemsByColour(this.instance);
    this.dependents = dependentsOf(this.instance, this.itemsOf);
    this.visitsLeft = new Float64Array(this.instance.colours);
    this.haste = 2 + 10 * random.fraction();
    loader.rewind(loader.opening);
  }

  /** Paints one colour, or waits for fixtures. False when nothing more can be done. */
  step(): boolean {
    const { loader, instance } = this;
    const colour = this.nextColour(this.appeals());
    if (colour !== NONE) {
      const before = loader.position;
      this.visit(colour);
      if (loader.position === before) this.blocked.add(colour);
      else {
        this.blocked.clear();
        this.wait = 1;
      }
      return true;
    }
    // A lap after the last painted skid every fixture is back, and waiting longer frees nothing.
    const idleFor = loader.position - Math.max(instance.opening, loader.paintedUntil);
    if (idleFor >= instance.lap || loader.position >= instance.length) return false;
    const skids = Math.min(this.wait, instance.lap - idleFor);
    this.lots.push(NONE, 0, skids);
    loader.idle(skids);
    this.wait += Math.ceil(this.wait / 4);
    this.blocked.clear();
    return true;
  }

  finish(): Lots {
    const { lots } = this;
    if (lots.item[lots.count - 1] === NONE) lots.count--;
    for (const item of this.itemsOf.flat()) lots.push(item, this.left[item]);
    return lots;
  }

  /** How much each colour deserves to come next; -Infinity if it has nothing to paint now. */
  private appeals(): number[] {
    const { instance, left, pressure } = this;
    const { position, ring } = this.loader;
    const { lap, length, stock, categoryOf, deadline, colourRun } = instance;
    const categoryLeft = new Float64Array(instance.categories);
    const skidsDue = new Map<number, number>();
    for (let item = 0; item < left.length; item++) {
      if (left[item] === 0 || deadline[item] <= position) continue;
      categoryLeft[categoryOf[item]] += left[item];
      if (deadline[item] === length) continue;
      skidsDue.set(
        deadline[item],
        (skidsDue.get(deadline[item]) ?? 0) + skidsFor(instance, item, left[item]),
      );
    }
    let due = 0;
    for (const end of [...skidsDue.keys()].sort((a, b) => a - b)) {
      due += skidsDue.get(end) ?? 0;
      skidsDue.set(end, due);
    }
    return this.itemsOf.map((items, colour) => {
      let [ready, waiting, urgency, visits] = [0, 0, 0, 0];
      for (const item of items) {
        if (left[item] === 0 || deadline[item] <= position) continue;
        const category = categoryOf[item];
        const laps = left[item] / stock[category];
        const dueSoon = skidsDue.get(deadline[item]) ?? 0;
        pressure[item] = Math.max(
          (lap * categoryLeft[category]) / stock[category] / (length - position),
          Math.max(lap * laps, 1.5 * dueSoon) / (deadline[item] - position),
        );
        visits = Math.max(visits, Math.ceil(laps), 1);
        waiting += skidsFor(instance, item, left[item]);
        const free = Math.min(left[item], ring.freeAt(category, position));
        if (free <= 0) continue;
        ready += skidsFor(instance, item, free);
        urgency = Math.max(
          urgency,
          (Math.min(2, pressure[item]) * free) / Math.min(left[item], stock[category]),
        );
      }
      const runs = waiting / colourRun[colour];
      this.visitsLeft[colour] = Math.max(visits, Math.ceil(runs));
      if (ready === 0 || this.blocked.has(colour)) return -Infinity;
      // A colour that takes many runs must start early, while there are others to part them.
      const bulk = Math.log(Math.min(ready, colourRun[colour])) + Math.log(Math.max(1, runs));
      return bulk + ready / waiting + this.haste * urgency + this.random.fraction();
    });
  }

  /** The best colour that may come next, or the way to a better one that may not. */
  private nextColour(appeals: number[]): number {
    const { instance, loader } = this;
    const rules = instance.compiled.colour;
    const open = [...appeals.keys()].filter((colour) => appeals[colour] > -Infinity);
    const favourite = open.reduce(
      (best, colour) => (appeals[colour] > appeals[best] ? colour : best),
      open[0],
    );
    let [choice, best] = [NONE, -Infinity];
    for (const colour of open) {
      if (!mayFollow(rules, loader.colour, colour)) continue;
      const isWayThere = !mayFollow(rules, loader.colour, favourite) && mayFollow(rules, colour, favourite);
      const appeal = isWayThere ? (appeals[colour] + 3 * appeals[favourite]) / 4 : appeals[colour];
      const value = appeal - (2 * stepCost(instance, loader.colour, colour)) / (instance.changeCost || 1);
      if (value > best) [choice, best] = [colour, value];
    }
    return choice;
  }

  private visit(colour: number): void {
    const { instance, loader, left, pressure } = this;
    const items = this.itemsOf[colour].filter((item) => left[item] > 0);
    items.sort((a, b) => instance.deadline[a] - instance.deadline[b] || pressure[b] - pressure[a]);
    const heldBack = sum(this.dependents[colour].map((other) => this.visitsLeft[other])) - 1;
    let allowance = Math.max(1, sum(items.map((item) => left[item])) - Math.max(0, heldBack));
    while (items.length > 0 && allowance > 0) {
      // The most pressing item that needs no empty skid ahead of it, if there is one.
      const adjoining = items.findIndex((item) => loader.earliestStart(item) === loader.position);
      const index =
        adjoining >= 0 ? adjoining : items.findIndex((item) => loader.earliestStart(item) !== NONE);
      if (index < 0) return;
      const item = items[index];
      const category = instance.categoryOf[item];
      const oneRun = instance.categoryRun[category] * instance.room[category];
      const painted = loader.paint(item, Math.min(left[item], allowance, oneRun), 0);
      this.lots.push(item, painted);
      left[item] -= painted;
      allowance -= painted;
      if (left[item] === 0 || painted < oneRun) items.splice(index, 1);
    }
  }
}

function dependentsOf({ compiled }: Instance, itemsOf: number[][]): number[][] {
  const open = [...itemsOf.keys()].filter((colour) => itemsOf[colour].length > 0);
  const dependents = itemsOf.map((): number[] => []);
  for (const to of open) {
    const gateways = open.filter((from) => from !== to && mayFollow(compiled.colour, from, to));
    if (gateways.length > FEW_GATEWAYS || gateways.length === open.length - 1) continue;
    for (const gateway of gateways) dependents[gateway].push(to);
  }
  return dependents;
}
