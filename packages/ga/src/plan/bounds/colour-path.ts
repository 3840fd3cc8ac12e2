import type { Periods, Tally } from './periods.ts';
import type { Workload } from './workload.ts';

// A visit lasts from its primer skids until the next visit's, so at each cut exactly one colour is "on".

/** Prices, or what the colours' paths use of the things priced. */
export interface Ledger {
  /** One entry: being the first colour. */
  first: Float64Array;
  /** Per period: taking up all of it. */
  time: Float64Array;
  /** At `period * colours + colour`. */
  enter: Float64Array;
  leave: Float64Array;
}

/** What a colour does in a period. Further visits in the same period could only cost more. */
interface Move {
  wasOn: 0 | 1;
  isOn: 0 | 1;
  enters: boolean;
  leaves: boolean;
  /** The fewest and the most skids that it completes. */
  least: number;
  most: number;
  /** It takes up `fixed` skids, and `each` more for each that it completes. */
  fixed: number;
  each: 0 | 1;
}

function movesIn(skids: number, primerSkids: number, least: number): Move[] {
  // The primer skids of a visit that goes on may reach into the next period.
  const primer = Math.min(1, primerSkids);
  const still = { enters: false, leaves: false, least: 0, fixed: 0, each: 1 } as const;
  const entering = { ...still, enters: true, least, fixed: primer };
  const moves: Move[] = [
    { ...still, wasOn: 0, isOn: 0, most: 0 },
    { ...still, wasOn: 1, isOn: 1, most: skids, fixed: skids, each: 0 },
    { ...still, wasOn: 1, isOn: 0, most: skids - 1, leaves: true },
    { ...entering, wasOn: 0, isOn: 1, most: skids - primer },
  ];
  if (skids === 1) return moves;
  return [
    ...moves,
    { ...entering, wasOn: 0, isOn: 0, most: skids - 1, leaves: true, fixed: primerSkids },
    { ...entering, wasOn: 1, isOn: 1, most: skids - 1, leaves: true },
  ];
}

/** The cheapest way for one colour to meet its deadlines, if it had only to pay for what it uses. */
export class ColourPath {
  /** The steps that finding it takes. */
  readonly work: number = 0;
  private readonly colour: number;
  private readonly workload: Workload;
  private readonly cuts: number[];
  private readonly tallies: Tally[];
  private readonly moves: Move[][] = [];
  /** The least cost of each state, at `starts[cut] + 2 * (done - least) + isOn`. */
  private readonly best: Float64Array;
  private readonly starts: number[] = [0];
  private readonly queue: Int32Array;

  constructor(workload: Workload, { cuts, tallies }: Periods, colour: number) {
    const { primerSkids, colours } = workload;
    this.colour = colour;
    this.workload = workload;
    this.cuts = cuts;
    this.tallies = tallies[colour];
    // With no primer a visit begins with a painted skid, which completes one if it cannot be spread.
    const least =
      primerSkids === 0 && colours[colour].lots.every(({ parts, skids }) => parts === skids) ? 1 : 0;
    const byLength = new Map<number, Move[]>();
    for (const [cut, { costs }] of this.tallies.entries()) {
      this.starts.push(this.starts[cut] + 2 * costs.length);
      if (cut === 0) continue;
      const skids = cuts[cut] - cuts[cut - 1];
      const moves = byLength.get(skids) ?? movesIn(skids, primerSkids, least);
      byLength.set(skids, moves);
      this.moves.push(moves);
      this.work += moves.length * (costs.length + 5);
    }
    this.best = new Float64Array(this.starts[cuts.length]);
    this.queue = new Int32Array(colours[colour].skids + 1);
  }

  /** Its cost at these prices, or Infinity. What it uses is added to `used`. */
  cheapest(prices: Ledger, used: Ledger): number {
    const { best, starts, tallies, moves } = this;
    best.fill(Infinity);
    best[0] = 0;
    best[1] = this.workload.colours[this.colour].firstCost + prices.first[0];
    for (let period = 0; period < moves.length; period++) {
      for (const move of moves[period]) this.advance(period, move, prices);
      const { costs } = tallies[period + 1];
      for (let state = 0; state < 2 * costs.length; state++)
        best[starts[period + 1] + state] += costs[state >> 1];
    }
    const end = starts[moves.length];
    const isOn = best[end + 1] < best[end] ? 1 : 0;
    if (best[end + isOn] < Infinity) this.traceBack(isOn, prices, used);
    return best[end + isOn];
  }

  /** Takes a move from every state, keeping the candidates for each next state in a queue of rising cost. */
  private advance(period: number, move: Move, prices: Ledger): void {
    const { best, queue } = this;
    const before = this.tallies[period];
    const after = this.tallies[period + 1];
    const from = this.starts[period] + move.wasOn;
    const to = this.starts[period + 1] + move.isOn;
    const skidPrice = this.skidPrice(period, prices);
    const fixed = this.fixedCost(period, move, prices) + move.fixed * skidPrice;
    const each = move.each * skidPrice;
    let head = 0;
    let tail = 0;
    let next = Math.max(0, after.least - before.least - move.most);
    for (let state = 0; state < after.costs.length; state++) {
      const reach = after.least + state - before.least;
      for (const last = Math.min(before.costs.length - 1, reach - move.least); next <= last; next++) {
        const cost = best[from + 2 * next];
        while (tail > head && best[from + 2 * queue[tail - 1]] + each * (next - queue[tail - 1]) >= cost)
          tail--;
        queue[tail++] = next;
      }
      while (head < tail && reach - queue[head] > move.most) head++;
      if (head === tail) continue;
      const cost = best[from + 2 * queue[head]] + each * (reach - queue[head]) + fixed;
      if (cost < best[to + 2 * state]) best[to + 2 * state] = cost;
    }
  }

  private traceBack(endsOn: number, prices: Ledger, used: Ledger): void {
    const { best, tallies, cuts } = this;
    let isOn = endsOn;
    let done = tallies[this.moves.length].least;
    for (let period = this.moves.length - 1; period >= 0; period--) {
      const { least, costs } = tallies[period];
      const skidPrice = this.skidPrice(period, prices);
      let taken = this.moves[period][0];
      let completed = 0;
      let cheapest = Infinity;
      for (const move of this.moves[period]) {
        if (move.isOn !== isOn) continue;
        const fixed = this.fixedCost(period, move, prices);
        const most = Math.min(move.most, done - least);
        for (let skids = Math.max(move.least, done - least - costs.length + 1); skids <= most; skids++) {
          const before = best[this.starts[period] + 2 * (done - skids - least) + move.wasOn];
          const cost = before + fixed + (move.fixed + move.each * skids) * skidPrice;
          if (cost >= cheapest) continue;
          cheapest = cost;
          taken = move;
          completed = skids;
        }
      }
      const cell = period * this.workload.colours.length + this.colour;
      used.time[period] += (taken.fixed + taken.each * completed) / (cuts[period + 1] - cuts[period]);
      if (taken.enters) used.enter[cell]++;
      if (taken.leaves) used.leave[cell]++;
      done -= completed;
      isOn = taken.wasOn;
    }
    used.first[0] += isOn;
  }

  private skidPrice(period: number, prices: Ledger): number {
    return prices.time[period] / (this.cuts[period + 1] - this.cuts[period]);
  }

  private fixedCost(period: number, { enters, leaves }: Move, prices: Ledger): number {
    const cell = period * this.workload.colours.length + this.colour;
    return (enters ? prices.enter[cell] : 0) + (leaves ? prices.leave[cell] : 0);
  }
}
