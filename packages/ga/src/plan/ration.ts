import type { Random } from '../search/random.ts';
import type { Task } from '../search/task.ts';
import type { Goal, ScoredLayout } from './goal.ts';
import type { Instance } from './instance.ts';
import { type Layout, scoreOf, shortOf } from './layout.ts';
import { Loader } from './loader.ts';
import { mended } from './mend.ts';
import { compareScores } from './score.ts';
import { TUNING } from './tuning.ts';
import { mayFollow, NONE } from './values.ts';

/** How one try goes about it. */
interface Manner {
  /** The items of the categories that are rationed, the most urgent first. */
  rationed: number[];
  /** Other items, which may lend a part to stand between two colours that may not follow each other. */
  bridges: number[];
  /** The skids for which free fixtures wait for a colour of theirs, before they get a visit of their own. */
  patience: number;
  /** How many places earlier than before a skid may go on. */
  lead: number;
  /** Whether fixtures too few to fill a skid get a visit of their own as well. */
  isThorough: boolean;
}

/**
 * Mends a plan in which some categories have lost so many fixtures that each must be used on every lap. Their skids
 * are taken out, and go on whenever their fixtures are free; all others keep their order. Pushing in cannot do this,
 * since the skids that stay where they were block a lap to either side.
 */
export function* ration(
  goal: Goal,
  earlier: Layout,
  random: Random,
  work: number,
): Task<ScoredLayout | undefined> {
  const { instance } = goal;
  const { categoryOf, demand, priority, deadline, lap, length } = instance;
  const { workPerSkid, mostItems } = TUNING.ration;
  const before = shortOf(instance, earlier);
  const after = shortOf(instance, mended(instance, earlier));
  const items = [...demand.keys()].filter((item) => demand[item] > 0);
  const cut = [
    ...new Set(items.filter((item) => after[item] > before[item]).map((item) => categoryOf[item])),
  ];
  let best: { layout: Layout; score: ScoredLayout['score'] } | undefined;
  for (let done = 0; done < work && cut.length > 0; done += workPerSkid * length) {
    yield;
    const chosen = new Set(done === 0 ? cut : random.shuffle(cut).slice(random.below(cut.length)));
    const rationed = random
      .shuffle(items.filter((item) => chosen.has(categoryOf[item])))
      .sort((a, b) => priority[b] - priority[a] || deadline[a] - deadline[b])
      .slice(0, mostItems);
    const bridges = random.shuffle(items.filter((item) => !chosen.has(categoryOf[item]))).slice(0, mostItems);
    const [patience, lead] = [0, 0].map(() => Math.floor(lap * random.fraction() ** 3));
    const merge = new Merge(instance, earlier, {
      rationed,
      bridges,
      patience,
      lead,
      isThorough: random.below(3) === 0,
    });
    const layout = mended(instance, yield* merge.run());
    const score = scoreOf(instance, layout);
    if (!best || compareScores(score, best.score) < 0) best = { layout, score };
  }
  return best && goal.scored(best.layout, best.layout);
}

/** One pass down the line, which takes each skid from the earlier plan or from the rationed items. */
class Merge {
  private readonly instance: Instance;
  private readonly earlier: Layout;
  private readonly manner: Manner;
  private readonly loader: Loader;
  /** By item: the parts that its other skids can do without, and those that have gone on a bridge. */
  private readonly spare: Int32Array;
  private readonly lent: Int32Array;
  /** The position in the earlier plan of the next skid to keep, and the most that one has been delayed. */
  private next: number;
  private delay = 0;
  /** The skids for which a skid's worth of rationed fixtures has been free, and for which nothing has been painted. */
  private idle = 0;
  private empty = 0;

  constructor(instance: Instance, earlier: Layout, manner: Manner) {
    this.instance = instance;
    this.earlier = earlier;
    this.manner = manner;
    this.loader = new Loader(instance);
    this.next = instance.opening;
    this.spare = new Int32Array(instance.demand.length);
    this.lent = this.spare.slice();
    for (let position = instance.opening; position < instance.length; position++) {
      if (earlier.item[position] !== NONE) this.spare[earlier.item[position]] += earlier.load[position] - 1;
    }
    // Until the parts lent are taken back, an item may be painted beyond its quantity.
    for (const item of manner.bridges) this.loader.left[item] += this.spare[item];
  }

  *run(): Task<Layout> {
    const { instance, earlier, loader, lent } = this;
    const { opening, length } = instance;
    const isRationed = new Set(this.manner.rationed);
    while (loader.position < length) {
      while (
        this.next < length &&
        (earlier.item[this.next] === NONE || isRationed.has(earlier.item[this.next]))
      )
        this.next++;
      const queued = this.next < length ? earlier.item[this.next] : NONE;
      if (!this.putRation(queued) && !this.putQueued(queued)) this.put(NONE, 0);
      if (loader.position % TUNING.ration.skidsPerYield === 0) yield;
    }
    const { item, load } = loader.layout;
    for (let position = length - 1; position >= opening; position--) {
      const back = item[position] === NONE ? 0 : Math.min(lent[item[position]], load[position] - 1);
      if (back === 0) continue;
      load[position] -= back;
      lent[item[position]] -= back;
    }
    return loader.layout;
  }

  /** Says whether it has used the next skid. */
  private putRation(queued: number): boolean {
    const { instance, loader, manner } = this;
    const { colourOf, room, categoryOf } = instance;
    const ready = manner.rationed.filter((item) => loader.freeLoad(item) > 0);
    const ample = ready.filter(
      (item) =>
        manner.isThorough || loader.freeLoad(item) >= Math.min(loader.left[item], room[categoryOf[item]]),
    );
    this.idle = ample.length > 0 ? this.idle + 1 : 0;
    const inColour = ready.find((item) => colourOf[item] === loader.colour);
    if (inColour !== undefined) return this.tryToPut(inColour);
    if (queued !== NONE && this.idle <= manner.patience) return false;
    const direct = ample.find(
      (item) => this.mayFollow(loader.colour, item) && this.mayFollow(colourOf[item], queued),
    );
    if (direct !== undefined) return this.tryToPut(direct);
    const [item] = ample;
    if (
      item === undefined ||
      (!this.mayFollow(colourOf[item], queued) && this.bridge(colourOf[item], queued) === undefined)
    )
      return false;
    return this.mayFollow(loader.colour, item) ? this.tryToPut(item) : this.putBridge(item);
  }

  /** Says whether it has used the next skid, or done with the one that is queued. */
  private putQueued(queued: number): boolean {
    const { instance, earlier, loader, next } = this;
    const { position } = loader;
    if (queued === NONE || position < next - this.manner.lead) return false;
    if (!this.mayFollow(loader.colour, queued) && this.putBridge(queued)) return true;
    const wanted = Math.min(earlier.load[next], loader.left[queued]);
    const load = Math.min(wanted, loader.mostLoad(queued));
    // Once it is as late as any before it, waiting frees nothing that it had in the earlier plan.
    if (load < wanted && (position < next + this.delay || this.empty <= instance.primerSkids)) return false;
    this.delay = Math.max(this.delay, position - this.next++);
    if (load > 0) this.put(queued, load);
    return true;
  }

  /** A skid of one part, in a colour that may stand between the last and that of `item`. */
  private putBridge(item: number): boolean {
    const bridge = this.bridge(this.loader.colour, item);
    if (bridge === undefined) return false;
    if (this.loader.mostLoad(bridge) > 0) this.lent[bridge]++;
    return this.tryToPut(bridge, 1);
  }

  private bridge(colour: number, item: number): number | undefined {
    return this.manner.bridges.find(
      (bridge) =>
        this.lent[bridge] < this.spare[bridge] &&
        this.mayFollow(colour, bridge) &&
        this.mayFollow(this.instance.colourOf[bridge], item) &&
        this.loader.freeLoad(bridge) > 0,
    );
  }

  /** Puts the item on, or an empty skid that it may need ahead of it. False if those have not helped. */
  private tryToPut(item: number, most = Infinity): boolean {
    const load = Math.min(most, this.loader.mostLoad(item));
    if (load === 0 && this.empty > this.instance.primerSkids) return false;
    this.put(item, load);
    return true;
  }

  private put(item: number, load: number): void {
    this.loader.put(item, load);
    this.empty = load > 0 ? 0 : this.empty + 1;
  }

  private mayFollow(colour: number, item: number): boolean {
    const { compiled, colourOf } = this.instance;
    return item === NONE || mayFollow(compiled.colour, colour, colourOf[item]);
  }
}
