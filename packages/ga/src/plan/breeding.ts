import type { Random } from '../search/random.ts';
import { anneal } from './anneal.ts';
import { crossover } from './crossover.ts';
import type { Decoder, Individual } from './decoder.ts';
import { construct } from './greedy/construct.ts';
import { NONE } from './instance.ts';
import { Lots } from './lots.ts';
import type { Population } from './population.ts';
import { drawRegime, energyOf, type Regime } from './regime.ts';
import { compareScores } from './score.ts';
import { Window } from './window.ts';

/** A plan with more than twice as many lots is improved one window at a time. */
const LOTS_PER_WINDOW = 160;
const REBUILD_RATE = 0.45;
const CROSSOVER_RATE = 0.15;
/** Anneals start short, for a good plan soon, and grow with each generation, for a better one later. */
const TRIALS_PER_LOT = { first: 16, growth: 2.5, most: 2_000 };
/** A plan of few lots is cheap to decode, and may need many more. */
const FEWEST_LOTS_COUNTED = 60;
/** Greedy tries in a mutation grow with the anneals, up to a limit. */
const REBUILDS_PER_TRIAL = 1.5;
const MOST_REBUILDS = 100;
/** Decoding a lot or a stretch takes about as long as the polisher takes to look at this many skids. */
const WORK_PER_DECODED = 15;
/** With a plan to keep to, the first children are small changes to it. */
const FAITHFUL_GENERATIONS = 4;

/** What is done to a parent before annealing: replace it, cross it, rebuild a part, or nothing. */
type Operator = 'found' | 'cross' | 'rebuild' | 'anneal';

/** Makes the children of a steady-state memetic algorithm. Each is annealed before it competes. */
export class Breeder {
  /** In the polisher's units. */
  work = 0;
  private readonly decoder: Decoder;
  private readonly population: Population;
  private readonly random: Random;
  private generations = 0;
  private trialsPerLot = TRIALS_PER_LOT.first;

  constructor(decoder: Decoder, population: Population, random: Random) {
    this.decoder = decoder;
    this.population = population;
    this.random = random;
  }

  /** A greedy plan, as it comes. */
  *firstPlan(): Generator<void, Individual> {
    const { loader, instance } = this.decoder;
    const task = { origin: loader.opening, demand: instance.demand, horizon: instance.length };
    const lots = yield* construct(loader, task, this.random);
    yield;
    return this.decoder.decode(lots);
  }

  /** One generation. The child is the last plan decoded. */
  *breed(): Generator<void, Individual> {
    const { population, random, decoder } = this;
    const windows = population.best.lots.count / windowSizeOf(population.best.lots);
    this.trialsPerLot = Math.min(TRIALS_PER_LOT.most, this.trialsPerLot + TRIALS_PER_LOT.growth / windows);
    let { operator, parent } = this.choose(windows);
    const regime = drawRegime(
      decoder.instance,
      parent.score.shortfall > decoder.instance.unpaintable,
      random,
    );
    let { lots } = parent;
    if (operator === 'found') {
      const whole = new Window(decoder, lots, 0, lots.count);
      lots = decoder.decode(yield* this.rebuild(whole, regime, MOST_REBUILDS / Math.sqrt(windows))).lots;
    } else if (operator === 'cross') {
      const mate = population.pick(random);
      lots = decoder.decode(crossover(decoder.instance, lots, mate.lots, random)).lots;
      if (compareScores(mate.score, parent.score) > 0) parent = mate;
    } else if (operator === 'rebuild' && windows === 1) {
      lots = yield* this.rebuildPart(lots, regime);
    }
    const window = this.windowOn(lots);
    const start =
      operator === 'rebuild' && windows > 1
        ? yield* this.rebuild(window, regime, MOST_REBUILDS)
        : window.lots;
    const trials = this.trialsPerLot * Math.max(start.count, FEWEST_LOTS_COUNTED);
    const child = decoder.decode(window.close(yield* anneal(window, start, regime, trials, random)));
    this.work += window.work * WORK_PER_DECODED;
    population.admit(child, operator === 'found' ? undefined : parent);
    return child;
  }

  private choose(windows: number): { operator: Operator; parent: Individual } {
    const { population, random, decoder } = this;
    if (decoder.keepTo && (this.generations++ < FAITHFUL_GENERATIONS || random.fraction() < 0.5)) {
      const parent = population.members.reduce((a, b) => (b.score.drift < a.score.drift ? b : a));
      return { operator: 'anneal', parent };
    }
    // A long plan gains more from another window of its best than from a second opinion.
    const explores = random.fraction() * Math.sqrt(windows) < 1;
    const parent = explores ? population.pick(random) : population.best;
    const draw = random.fraction();
    if (explores && (!population.isFull || draw < REBUILD_RATE / 4)) return { operator: 'found', parent };
    if (explores && draw > 1 - CROSSOVER_RATE / windows) return { operator: 'cross', parent };
    return { operator: draw < REBUILD_RATE ? 'rebuild' : 'anneal', parent };
  }

  private *rebuildPart(lots: Lots, regime: Regime): Generator<void, Lots> {
    const { decoder, random } = this;
    const size = Math.ceil(lots.count * (0.3 + 0.6 * random.fraction()));
    const from = random.fraction() < 0.6 ? lots.count - size : random.below(lots.count - size + 1);
    const window = new Window(decoder, lots, from, from + size);
    return decoder.decode(window.close(yield* this.rebuild(window, regime, MOST_REBUILDS))).lots;
  }

  /** The mutation: the most promising of several greedy ways to paint the parts in a window. */
  private *rebuild(window: Window, regime: Regime, most: number): Generator<void, Lots> {
    const { loader, instance } = this.decoder;
    const { item, parts, count } = window.lots;
    const demand = new Int32Array(instance.demand.length);
    for (let lot = 0; lot < count; lot++) if (item[lot] !== NONE) demand[item[lot]] += parts[lot];
    const task = { origin: window.origin, demand, horizon: window.reach };
    let [best, least] = [new Lots(), Infinity];
    for (let attempt = 0; attempt < Math.min(most, REBUILDS_PER_TRIAL * this.trialsPerLot); attempt++) {
      const lots = yield* construct(loader, task, this.random);
      const energy = energyOf(window.score(lots), regime, regime.perPartLeftOut);
      if (energy < least) [best, least] = [lots, energy];
    }
    return best;
  }

  /** Around any lot, or at times one that is short. */
  private windowOn(lots: Lots): Window {
    const { random } = this;
    const { count, item, parts, painted } = lots;
    const size = windowSizeOf(lots);
    const short = [...Array(count).keys()].filter((lot) => item[lot] !== NONE && parts[lot] > painted[lot]);
    const focus =
      short.length > 0 && random.fraction() < 0.3 ? short[random.below(short.length)] : random.below(count);
    const from = Math.max(0, Math.min(count - size, focus - random.below(size)));
    return new Window(this.decoder, lots, from, from + size);
  }
}

function windowSizeOf({ count }: Lots): number {
  return count > 2 * LOTS_PER_WINDOW ? LOTS_PER_WINDOW : count;
}
