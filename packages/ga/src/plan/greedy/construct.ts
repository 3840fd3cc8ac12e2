import type { Random } from '../../search/random.ts';
import { type Instance, mayFollow, NONE, openItemsByColour, stepCost, sum } from '../instance.ts';
import type { Loader, LoaderMark } from '../loader.ts';
import { Lots } from '../lots.ts';
import { Appeal } from './appeal.ts';
import { levelPace, type Pace } from './pace.ts';

/** A colour that only this many others may precede has parts of those held back for it. */
const FEW_GATEWAYS = 2;
/** Where fixture changes cost something, this share of the plans is built at a level pace. */
const LEVEL_RATE = 0.4;
const STINT_RATE = 0.2;
/** With more colours and items than these, one weighing of the colours serves for several visits. */
const WEIGHED = { colours: 20, items: 400 };

/** What to paint, from which state of the line, and by which position. */
export interface Task {
  origin: LoaderMark;
  demand: Int32Array;
  horizon: number;
}

/**
 * Builds a plan greedily. It goes to the colour that has most to paint or is most pressed for
 * time, and paints all that the fixtures allow. Each call weighs the two differently.
 */
export function* construct(loader: Loader, task: Task, random: Random): Generator<void, Lots> {
  const builder = new Builder(loader, task, random);
  do yield;
  while (builder.step());
  return builder.finish();
}

class Builder {
  private readonly loader: Loader;
  /** As far as the task goes. */
  private readonly instance: Instance;
  private readonly lots = new Lots();
  private readonly itemsOf: number[][];
  /** For each colour, the colours that can hardly be reached but through it. */
  private readonly dependents: number[][];
  private readonly appeal: Appeal;
  private readonly pace: Pace | undefined;
  /** The share of a lap that it will leave empty to stay on a colour. */
  private readonly patience: number;
  /** The most skids that it paints in one visit, so that other colours get their turn each lap. */
  private readonly stint: number;
  /** Per item: parts that may be painted now, and parts that the pace holds back. */
  private readonly left: Int32Array;
  private readonly heldBack: Int32Array;
  private readonly visitsPerWeighing: number;
  private appeals: number[] = [];
  private visitsUntilWeighing = 0;
  /** The parts that the present visit may still paint. */
  private allowance = 0;
  private wait = 1;

  constructor(loader: Loader, { origin, demand, horizon }: Task, random: Random) {
    const deadline = loader.instance.deadline.map((position) => Math.min(position, horizon));
    const instance = { ...loader.instance, demand, deadline, opening: origin.position, length: horizon };
    const isLevel = instance.problem.fixtureChangeCost > 0 && random.fraction() < LEVEL_RATE;
    this.loader = loader;
    this.instance = instance;
    this.itemsOf = openItemsByColour(instance);
    this.dependents = dependentsOf(instance, this.itemsOf);
    this.appeal = new Appeal(instance, this.itemsOf, isLevel ? 40 : 4, random);
    this.pace = isLevel ? levelPace(instance, random) : undefined;
    this.patience = isLevel ? 0 : 0.4 * random.fraction() ** 2;
    this.stint = random.fraction() < STINT_RATE ? instance.lap * (0.4 + 0.6 * random.fraction()) : Infinity;
    const items = this.itemsOf.flat().length;
    this.visitsPerWeighing = Math.ceil(Math.min(instance.colours / WEIGHED.colours, items / WEIGHED.items));
    this.left = new Int32Array(demand.length);
    this.heldBack = demand.slice();
    loader.rewind(origin, horizon);
  }

  /** Paints one colour, or waits for fixtures. False when nothing more can be done. */
  step(): boolean {
    const { loader, instance } = this;
    if (loader.position >= instance.length) return false;
    const isFresh = this.visitsUntilWeighing <= 0;
    if (isFresh) this.weigh();
    for (let colour = this.nextColour(); colour !== NONE; colour = this.nextColour()) {
      const before = loader.position;
      this.appeals[colour] = -Infinity;
      this.visit(colour);
      if (loader.position === before) continue;
      this.visitsUntilWeighing--;
      this.wait = 1;
      return true;
    }
    this.visitsUntilWeighing = 0;
    if (!isFresh) return true;
    // A lap after the last painted skid every fixture is back, and waiting longer frees nothing.
    const idleFor = loader.position - Math.max(instance.opening, loader.paintedUntil);
    if (idleFor >= instance.lap && !this.heldBack.some((parts) => parts > 0)) return false;
    const toNextLap = instance.lap - ((loader.position - instance.opening) % instance.lap);
    this.idle(idleFor >= instance.lap ? this.wait : Math.min(this.wait, instance.lap - idleFor, toNextLap));
    this.wait += Math.ceil(this.wait / 4);
    return true;
  }

  finish(): Lots {
    const { lots } = this;
    if (lots.count > 0 && lots.item[lots.count - 1] === NONE) lots.count--;
    for (const item of this.itemsOf.flat()) lots.push(item, this.left[item] + this.heldBack[item]);
    return lots;
  }

  private weigh(): void {
    const { left, heldBack, loader } = this;
    for (let item = 0; item < left.length; item++) {
      if (heldBack[item] === 0) continue;
      const held = this.pace?.(item, loader.position) ?? 0;
      left[item] += heldBack[item] - held;
      heldBack[item] = held;
    }
    this.appeals = this.appeal.weigh(loader, left);
    this.visitsUntilWeighing = this.visitsPerWeighing;
  }

  /** The best colour that may come next, or the way to a better one that may not. */
  private nextColour(): number {
    const { instance, loader, appeals } = this;
    const rules = instance.compiled.colour;
    const favourite = appeals.indexOf(Math.max(...appeals));
    let [choice, best] = [NONE, -Infinity];
    for (let colour = 0; colour < appeals.length; colour++) {
      if (appeals[colour] === -Infinity || !mayFollow(rules, loader.colour, colour)) continue;
      const isWayThere = !mayFollow(rules, loader.colour, favourite) && mayFollow(rules, colour, favourite);
      const appeal = isWayThere ? (appeals[colour] + 3 * appeals[favourite]) / 4 : appeals[colour];
      const value = appeal - (2 * stepCost(instance, loader.colour, colour)) / (instance.changeCost || 1);
      if (value > best) [choice, best] = [colour, value];
    }
    return choice;
  }

  private visit(colour: number): void {
    const { instance, loader, left } = this;
    const { pressure, visitsLeft } = this.appeal;
    const { deadline, categoryOf, stock, lap } = instance;
    let items = this.itemsOf[colour].filter((item) => left[item] > 0);
    const stocksOf = (item: number): number => Math.ceil(left[item] / stock[categoryOf[item]]);
    items.sort((a, b) => deadline[a] - deadline[b] || stocksOf(b) - stocksOf(a) || pressure[b] - pressure[a]);
    const bridges = sum(this.dependents[colour].map((other) => visitsLeft[other])) - 1;
    this.allowance = Math.max(1, sum(items.map((item) => left[item])) - Math.max(0, bridges));
    const arrival = loader.position;
    this.paintAll(items, 0, arrival + this.stint);
    // After nearly a lap of one colour its first fixtures are about to return: staying saves a visit.
    const wait = arrival + lap - loader.position;
    if (bridges > 0 || wait > this.patience * lap || loader.colour !== colour) return;
    const mostStocks = Math.max(...items.map(stocksOf));
    items = items.filter((item) => left[item] > 0 && stocksOf(item) === mostStocks);
    this.paintAll(items, Math.max(0, wait) + this.patience * lap, arrival + this.stint);
  }

  /** Paints what the fixtures allow of each item, waiting for them for `idle` skids in all. */
  private paintAll(wanted: number[], idle: number, until: number): void {
    const { instance, loader, left } = this;
    const items = [...wanted];
    let mayIdle = idle;
    while (items.length > 0 && this.allowance > 0 && loader.position < until) {
      // The most pressing item that needs no empty skid ahead of it, if there is one.
      const adjoining =
        idle > 0 ? -1 : items.findIndex((item) => loader.earliestStart(item) === loader.position);
      const index =
        adjoining >= 0 ? adjoining : items.findIndex((item) => loader.earliestStart(item) !== NONE);
      if (index < 0) return;
      const item = items[index];
      const category = instance.categoryOf[item];
      if (loader.ring.freeAt(category, loader.position) <= 0 && loader.ring.steadyFor <= mayIdle) {
        mayIdle -= loader.ring.steadyFor;
        this.idle(loader.ring.steadyFor);
      }
      const skids = Math.min(instance.categoryRun[category], Math.max(1, Math.ceil(until - loader.position)));
      const oneRun = skids * instance.room[category];
      const parts = Math.min(left[item], this.allowance, oneRun);
      const painted = loader.paint(item, parts, 0);
      this.lots.push(item, painted);
      left[item] -= painted;
      this.allowance -= painted;
      if (left[item] === 0 || painted < oneRun) items.splice(index, 1);
    }
  }

  private idle(skids: number): void {
    this.lots.push(NONE, 0, skids);
    this.loader.idle(skids);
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
