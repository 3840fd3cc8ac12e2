import type { Task } from '../../search/task.ts';
import { type Lineup, type Row, runReach, type Side } from '../lineup.ts';
import { TUNING } from '../tuning.ts';
import { type Gauge, RunGauge, StepGauge, WindowGauge } from './gauges.ts';
import type { Move } from './move.ts';
import { Strip } from './strip.ts';

/** Two stretches of one length, up to this, are compared to see which rules can tell them apart. */
const MOST_COMPARED = 6;

/** A row that is being changed, with its cost and faults kept up to date. */
export class Board {
  readonly lineup: Lineup;
  readonly strip: Strip;
  /** One for each thing that can be at fault. */
  readonly gauges: Gauge[];
  cost = 0;
  faults = 0;
  private readonly costs: StepGauge;
  private readonly bans: StepGauge[];
  /** Without those that no move can change. */
  private readonly runs: RunGauge[];
  private readonly windows: WindowGauge[];
  /** By node: a bit for each of the first 31 windows that count it. */
  private readonly countedBy: Int32Array;
  private readonly runKinds: Int32Array[];

  constructor(lineup: Lineup) {
    const { colour, category, isSymmetric, ring, length } = lineup;
    const strip = new Strip(lineup);
    const sides = [colour, category];
    const limited = sides.filter((side) => runReach(side) > 0);
    const runs = limited.map((side) => new RunGauge(strip, side));
    const history = new Uint8Array(8 * strip.start);
    const windows = lineup.spacings.map((spacing) => new WindowGauge(strip, spacing, history));
    const canVary = (side: Side): boolean => side.kinds > 1;
    this.lineup = lineup;
    this.strip = strip;
    this.costs = new StepGauge(strip, colour, lineup.cost, isSymmetric);
    this.bans = sides
      .filter(({ hasBans }) => hasBans)
      .map((side) => new StepGauge(strip, side, side.faults, isSymmetric));
    this.runs = runs.filter((_, index) => canVary(limited[index]));
    this.runKinds = limited.filter(canVary).map(({ kindOf }) => kindOf);
    this.windows = windows.filter(({ span }) => !ring || span + 1 < length);
    this.gauges = [...this.bans, ...runs, ...windows];
    this.countedBy = lineup.count.map((_, node) =>
      this.windows.slice(0, 31).reduce((bits, { isCounted }, bit) => bits | (isCounted[node] << bit), 0),
    );
  }

  /** Takes up a row, and counts all its figures afresh. */
  *load(nodes: Uint16Array): Task {
    const { strip } = this;
    strip.load(nodes);
    this.cost = this.costs.scan(strip.start, strip.end);
    this.faults = 0;
    let due = strip.work + TUNING.workBetweenYields;
    for (const gauge of this.gauges) {
      gauge.faults = gauge.scan(strip.start, strip.end);
      this.faults += gauge.faults;
      if (strip.work < due) continue;
      due = strip.work + TUNING.workBetweenYields;
      yield;
    }
  }

  *score(nodes: Uint16Array): Task<Row> {
    yield* this.load(nodes);
    return { nodes, cost: this.cost, faults: this.faults };
  }

  toRow(): Row {
    return { nodes: this.strip.copy(), cost: this.cost, faults: this.faults };
  }

  /**
   * Makes a move if it adds no more than `allowance` to the cost and the weighted faults. The cheap
   * tests come first, and the move is given up once it is more than `hope` over: what the rest might gain.
   */
  attempt(move: Move, allowance: number, hope: number): boolean {
    const { strip, bans, runs, windows } = this;
    const { line } = strip;
    const { a, b, c, d } = move;
    const outside = strip.ring ? strip.end - strip.start - (d - a) : Infinity;
    const most = allowance + hope;
    strip.work += 20;
    if (outside === 0) return false;
    let added = this.costs.weigh(move);
    for (let index = 0; index < bans.length; index++) added += bans[index].weight * bans[index].weigh(move);

    const isSwap = b - a === d - c && b - a <= MOST_COMPARED && !move.turnsFirst && !move.turnsSecond;
    let toldApart = -1;
    if (isSwap) {
      const { countedBy } = this;
      let differs = 0;
      toldApart = 1 << 31;
      for (let at = a; at < b; at++) {
        differs |= line[at] ^ line[at + c - a];
        toldApart |= countedBy[line[at]] ^ countedBy[line[at + c - a]];
      }
      if (differs === 0) return false;
    }
    for (let index = 0; index < runs.length; index++) {
      if (added > most) return false;
      const gauge = runs[index];
      gauge.change = 0;
      if (isSwap && this.areAlike(this.runKinds[index], move)) continue;
      if (!gauge.weigh(move)) return false;
      added += gauge.weight * gauge.change;
    }
    for (let index = 0; index < windows.length; index++) {
      if (added > most) return false;
      const gauge = windows[index];
      gauge.change = 0;
      if ((toldApart & (1 << Math.min(index, 31))) === 0) continue;
      // Its windows would reach round the ring from one end of the move to the other.
      if (gauge.span > outside) return false;
      added += gauge.weight * gauge.weigh(move);
    }
    if (added > allowance) return false;

    strip.apply(move);
    this.cost += this.costs.change;
    for (const gauge of this.gauges) {
      gauge.faults += gauge.change;
      this.faults += gauge.change;
    }
    return true;
  }

  private areAlike(kindOf: Int32Array, { a, b, c }: Move): boolean {
    const { line } = this.strip;
    for (let at = a; at < b; at++) if (kindOf[line[at]] !== kindOf[line[at + c - a]]) return false;
    return true;
  }
}
