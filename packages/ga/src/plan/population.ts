import type { Random } from '../search/random.ts';
import { anneal } from './anneal.ts';
import { construct } from './construct.ts';
import { crossover } from './crossover.ts';
import type { Decoder, Individual } from './decoder.ts';
import { NONE } from './instance.ts';
import type { Lots } from './lots.ts';
import { drawRegime } from './regime.ts';
import { compareScores } from './score.ts';
import { openWindow } from './window.ts';

const P = (name: string, value: number): number => Number(process.env[name] ?? value);
/** A plan with many more lots than this is improved one window at a time. */
const LOTS_PER_WINDOW = P('LW', 160);
const CROSSOVER_RATE = P('X', 0.25);
/** Anneals start short, for a good plan soon, and grow with each generation, for a better one later. */
const TRIALS_PER_LOT = { first: 10, growth: P('G', 6), most: 2_000 };
/** Decoding a lot takes about as long as the polisher takes to look at this many skids. */
const WORK_PER_LOT = 25;

/** A steady-state memetic algorithm on lists of lots: every child is annealed before it competes. */
export class Population {
  /** Best first. */
  private readonly members: Individual[] = [];
  private readonly decoder: Decoder;
  private readonly size: number;
  private readonly random: Random;
  private trialsPerLot = TRIALS_PER_LOT.first;
  /** In the polisher's units. */
  work = 0;

  constructor(decoder: Decoder, size: number, random: Random) {
    this.decoder = decoder;
    this.size = size;
    this.random = random;
  }

  get best(): Individual {
    return this.members[0];
  }

  /** A child takes its parent's place rather than the worst, which keeps the members unlike. */
  admit(child: Individual, parent?: Individual): void {
    const { members } = this;
    if (parent || members.length >= this.size) {
      const rival = parent ? members.indexOf(parent) : members.length - 1;
      if (compareScores(child.score, members[rival].score) > 0) return;
      members.splice(rival, 1);
    }
    const place = members.findIndex(({ score }) => compareScores(child.score, score) <= 0);
    members.splice(place < 0 ? members.length : place, 0, child);
  }

  *found(): Generator<void, Individual> {
    return this.decoder.decode(yield* construct(this.decoder.loader, this.random));
  }

  /** One generation: makes one child, improves it and lets it compete. */
  *breed(): Generator<void, Individual> {
    const { members, random, decoder } = this;
    const windows = windowsIn(this.best.lots);
    this.trialsPerLot = Math.min(TRIALS_PER_LOT.most, this.trialsPerLot + TRIALS_PER_LOT.growth / windows);
    // A long plan gains more from another window of its best than from a second opinion.
    const explores = random.fraction() * windows < 1;
    let parent: Individual | undefined = explores ? this.tournament() : this.best;
    let child = parent;
    if (explores && members.length < this.size) {
      [child, parent] = [yield* this.found(), undefined];
    } else if (explores && random.fraction() < CROSSOVER_RATE) {
      const mate = members[random.below(members.length)];
      child = decoder.decode(crossover(decoder.instance, parent.lots, mate.lots, random));
      if (compareScores(mate.score, parent.score) > 0) parent = mate;
    }
    const improved = yield* this.improve(child);
    this.admit(improved, parent);
    return improved;
  }

  private tournament(): Individual {
    const { members, random } = this;
    return members[Math.min(random.below(members.length), random.below(members.length))];
  }

  private *improve({ lots, score }: Individual): Generator<void, Individual> {
    const { decoder, random } = this;
    const size = windowsIn(lots) > 1 ? LOTS_PER_WINDOW : lots.count;
    const from = Math.max(0, Math.min(lots.count - size, this.focusOf(lots) - random.below(size)));
    const window = openWindow(decoder, lots, from, from + size);
    const regime = drawRegime(decoder.instance, score.shortfall > decoder.instance.unpaintable, random);
    const trials = this.trialsPerLot * size;
    this.work += trials * (size + window.tail.count) * WORK_PER_LOT;
    return decoder.decode(window.close(yield* anneal(decoder, window, regime, trials, random)));
  }

  /** Any lot, or at times one that is short. */
  private focusOf({ count, item, parts, painted }: Lots): number {
    const { random } = this;
    const short = [...Array(count).keys()].filter((lot) => item[lot] !== NONE && parts[lot] > painted[lot]);
    return short.length > 0 && random.fraction() < 0.3
      ? short[random.below(short.length)]
      : random.below(count);
  }
}

function windowsIn({ count }: Lots): number {
  return count > 2 * LOTS_PER_WINDOW ? count / LOTS_PER_WINDOW : 1;
}
