import { total } from '../sums.ts';
import { BOUND_TUNING } from '../tuning.ts';
import { ColourPath, type Ledger } from './colour-path.ts';
import type { Periods } from './periods.ts';
import type { Workload } from './workload.ts';

/** Rounding errors are far below this share of the prices that were summed. */
const ROUNDING = 1e-10;

/**
 * Bounds on changeovers and timing together, by Lagrangian relaxation. Each colour finds its own cheapest path
 * through the periods, and pays for line time and for entering and leaving. Any prices give a true bound; the
 * volume algorithm (Barahona and Anbil, 2000) moves them towards the highest.
 * @param toBeat the bound so far, above 0
 */
export function* boundsWithDates(
  workload: Workload,
  periods: Periods,
  toBeat: number,
): Generator<number, void> {
  const { ascent } = BOUND_TUNING;
  const relaxation = new Relaxation(workload, periods);
  const { prices, slope } = relaxation;
  let best = relaxation.solve();
  const [centre, direction] = [prices.slice(), slope.slice()];
  const rounds = Math.min(ascent.mostRounds, ascent.mostWork / relaxation.work);
  let [pace, failures] = [ascent.pace.first, 0];
  for (let round = 0; round < rounds && best < Infinity && pace > ascent.pace.least; round++) {
    yield best;
    const length = relaxation.squaredLength(direction, centre);
    if (length === 0 || (round === ascent.trial.rounds && best < ascent.trial.share * toBeat)) return;
    const step = (pace * ascent.aim * Math.max(best, toBeat)) / length;
    for (let index = 0; index < prices.length; index++)
      prices[index] = centre[index] + step * direction[index];
    const bound = relaxation.solve();
    let agreement = 0;
    for (let index = 0; index < prices.length; index++) {
      agreement += slope[index] * direction[index];
      direction[index] += ascent.novelty * (slope[index] - direction[index]);
    }
    if (bound > best) {
      [best, failures] = [bound, 0];
      centre.set(prices);
      if (agreement >= 0) pace = Math.min(ascent.pace.most, pace * ascent.pace.up);
    } else if (++failures % ascent.pace.patience === 0) pace *= ascent.pace.down;
  }
}

class Relaxation {
  /** The free prices in one row: being first, time and leaving. Those of entering follow from them. */
  readonly prices: Float64Array;
  /** How the bound grows with each price, as of the last `solve`. */
  readonly slope: Float64Array;
  readonly work: number;
  private readonly workload: Workload;
  private readonly cuts: number[];
  private readonly paths: ColourPath[];
  private readonly priced: Ledger;
  private readonly used: Ledger;
  /** At `period * colours + colour`: the colour from which it is cheapest to enter. */
  private readonly origin: Int32Array;

  constructor(workload: Workload, periods: Periods) {
    const count = periods.cuts.length - 1;
    const cells = count * workload.colours.length;
    const ledgerOf = (row: Float64Array): Ledger => ({
      first: row.subarray(0, 1),
      time: row.subarray(1, 1 + count),
      leave: row.subarray(1 + count),
      enter: new Float64Array(cells),
    });
    this.workload = workload;
    this.cuts = periods.cuts;
    this.paths = workload.colours.map((_, colour) => new ColourPath(workload, periods, colour));
    this.prices = new Float64Array(1 + count + cells);
    this.slope = this.prices.slice();
    this.priced = ledgerOf(this.prices);
    this.used = ledgerOf(this.slope);
    this.origin = new Int32Array(cells);
    this.work = total(this.paths, ({ work }) => work) + cells * workload.colours.length;
  }

  /** Makes the prices admissible, and gives their bound. */
  solve(): number {
    const { priced, used, cuts, origin } = this;
    let bound = -priced.first[0];
    for (let period = 0; period < priced.time.length; period++) {
      priced.time[period] = Math.max(0, priced.time[period]);
      bound -= priced.time[period];
      this.priceEntering(period);
      while (cuts[period + 1] - cuts[period] > 1 && this.lowerLeaving(period)) this.priceEntering(period);
    }
    used.first[0] = -1;
    used.time.fill(-1);
    used.enter.fill(0);
    used.leave.fill(0);
    for (const path of this.paths) bound += path.cheapest(priced, used);
    for (let cell = 0; cell < origin.length; cell++) used.leave[origin[cell]] -= used.enter[cell];
    return bound - ROUNDING * this.prices.reduce((sum, price) => sum + Math.abs(price), 0);
  }

  /** Of the part of a direction that can be followed from some prices: time has no price below 0. */
  squaredLength(direction: Float64Array, prices: Float64Array): number {
    let sum = 0;
    for (let index = 0; index < direction.length; index++) {
      const isBlocked =
        index > 0 && index <= this.priced.time.length && prices[index] === 0 && direction[index] < 0;
      if (!isBlocked) sum += direction[index] ** 2;
    }
    return sum;
  }

  /** No change may cost less than leaving one colour and entering the other. */
  private priceEntering(period: number): void {
    const { changeCost, colours } = this.workload;
    const { enter, leave } = this.priced;
    const row = period * colours.length;
    enter.fill(Infinity, row, row + colours.length);
    for (let from = 0; from < colours.length; from++) {
      for (let to = 0; to < colours.length; to++) {
        const price = changeCost[from * colours.length + to] - leave[row + from];
        if (price >= enter[row + to]) continue;
        enter[row + to] = price;
        this.origin[row + to] = row + from;
      }
    }
  }

  /** No colour may earn by entering and leaving again within a period. Says whether a price had to fall. */
  private lowerLeaving(period: number): boolean {
    const { changeCost, colours } = this.workload;
    const { enter, leave } = this.priced;
    const row = period * colours.length;
    let hasFallen = false;
    for (let to = 0; to < colours.length; to++) {
      if (enter[row + to] + leave[row + to] >= 0) continue;
      for (let from = 0; from < colours.length; from++) {
        const most = leave[row + to] + changeCost[from * colours.length + to];
        if (leave[row + from] <= most) continue;
        leave[row + from] = most;
        hasFallen = true;
      }
    }
    return hasFallen;
  }
}
