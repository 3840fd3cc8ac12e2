import type { Random } from '../search/random.ts';
import type { Task } from '../search/task.ts';
import type { Instance, Skid } from './instance.ts';
import type { Layout } from './layout.ts';
import { Loader } from './loader.ts';
import type { ShortestRuns } from './shortest-runs.ts';
import { TUNING } from './tuning.ts';
import { NONE } from './values.ts';

/** How one try picks its skids. */
interface Manner {
  /** A plan to follow wherever it can. */
  keepTo?: Layout;
  /** One part a skid makes the parts and the fixtures last. */
  isSparing: boolean;
  /** Whether a short run is also finished when it could be its value's only one, at the price of the parts left. */
  isThorough: boolean;
}

interface Try {
  skids: Skid[];
  /** The values whose parts it leaves no way to paint. */
  givenUp: number;
}

/**
 * The first open skids of a plan whose frozen ones end in a short run: after them, the line may stay empty.
 * Undefined if none are found, which proves nothing.
 */
export function* findEnding(
  instance: Instance,
  keepTo: Layout | undefined,
  random: Random,
): Task<Skid[] | undefined> {
  const finder = new EndingFinder(instance, random);
  if (finder.tallies().every((tally) => !tally.isShort)) return [];
  const { tries, mostWork } = TUNING.ending;
  let best: Try | undefined;
  for (let turn = keepTo ? -1 : 0; turn < tries && best?.givenUp !== 0 && finder.work < mostWork; turn++) {
    const manner = { keepTo: turn < 0 ? keepTo : undefined, isSparing: turn > 0, isThorough: turn % 4 < 3 };
    const found = yield* finder.attempt(manner);
    if (found && (!best || found.givenUp < best.givenUp)) best = found;
  }
  return best?.skids ?? (finder.tallies().some((tally) => tally.mustGoOn) ? undefined : []);
}

class EndingFinder {
  work = 0;
  private yieldAt = TUNING.ending.workPerYield;
  private readonly instance: Instance;
  private readonly random: Random;

  constructor(instance: Instance, random: Random) {
    this.instance = instance;
    this.random = random;
  }

  tallies(): Tally[] {
    return this.instance.shortestRuns.map((rule) => new Tally(rule));
  }

  *attempt({ keepTo, isSparing, isThorough }: Manner): Task<Try | undefined> {
    const { length, demand } = this.instance;
    const loader = new Loader(this.instance);
    const tallies = this.tallies();
    const items = this.random.shuffle([...demand.keys()]);
    const skids: Skid[] = [];
    const isWanting = ({ isShort, value, rule }: Tally): boolean =>
      isShort && items.some((item) => rule.ofItem[item] === value && loader.left[item] > 0);
    let givenUp = 0;
    this.work += length >> 4;
    while (loader.position < length) {
      const pressing = tallies.filter((tally) => tally.mustGoOn || (isThorough && isWanting(tally)));
      if (pressing.length === 0) break;
      const fits = (item: number): boolean =>
        tallies.every((tally) => tally.allows(item)) && (item === NONE || loader.mostLoad(item) > 0);
      const goesOn = (item: number, runs: Tally[]): boolean =>
        runs.every(({ rule, value }) => rule.ofItem[item] === value) && fits(item);
      const item = [
        keepTo?.item[loader.position],
        items.find((item) => goesOn(item, tallies)),
        items.find((item) => goesOn(item, pressing)),
        items.find((item) => goesOn(item, pressing.slice(0, 1))),
        NONE,
        items.find(fits),
      ].find((item) => item !== undefined && fits(item));
      if (item === undefined) return undefined;
      const most = isSparing
        ? 1
        : keepTo?.item[loader.position] === item
          ? keepTo.load[loader.position]
          : Infinity;
      const load = item === NONE ? 0 : Math.min(most, loader.mostLoad(item));
      givenUp += tallies.filter((tally) => tally.isEndedBy(item) && isWanting(tally)).length;
      for (const tally of tallies) tally.add(item);
      loader.put(item, load);
      skids.push({ item, load });
      this.work += 4 * items.length;
      if (this.work < this.yieldAt) continue;
      this.yieldAt = this.work + TUNING.ending.workPerYield;
      yield;
    }
    if (tallies.some((tally) => tally.mustGoOn)) return undefined;
    return {
      skids: skids.slice(0, skids.findLastIndex(({ item }) => item !== NONE) + 1),
      givenUp: givenUp + tallies.filter(isWanting).length,
    };
  }
}

/** The runs on one subject, as skids are added behind the frozen ones. */
class Tally {
  readonly rule: ShortestRuns;
  value: number;
  private skids: number;
  /** The skids of the run, and of each value, that are the plan's own. */
  private planned: number;
  private readonly plannedOf: Int32Array;
  private readonly isSpent: Uint8Array;

  constructor(rule: ShortestRuns) {
    this.rule = rule;
    this.value = rule.open.value;
    this.skids = rule.open.skids;
    this.planned = rule.open.frozenSkids;
    this.plannedOf = rule.frozenSkids.slice();
    this.isSpent = rule.isSpent.slice();
  }

  get isShort(): boolean {
    return this.planned > 0 && this.skids < this.rule.least[this.value];
  }

  get mustGoOn(): boolean {
    return this.isShort && this.plannedOf[this.value] > this.planned;
  }

  isEndedBy(item: number): boolean {
    return item === NONE ? this.rule.subject === 'category' : this.rule.ofItem[item] !== this.value;
  }

  allows(item: number): boolean {
    return (
      !this.isEndedBy(item) || (!this.mustGoOn && (item === NONE || !this.isSpent[this.rule.ofItem[item]]))
    );
  }

  add(item: number): void {
    if (this.isEndedBy(item)) {
      if (this.isShort) this.isSpent[this.value] = 1;
      this.value = item === NONE ? NONE : this.rule.ofItem[item];
      this.skids = this.planned = 0;
    }
    if (item === NONE) return;
    this.skids++;
    this.planned++;
    this.plannedOf[this.value]++;
  }
}
