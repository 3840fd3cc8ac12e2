import { COST_TOLERANCE } from '@paintloop/model';
import { roomIn } from '../search/room-in.ts';
import { complete, type Task } from '../search/task.ts';
import { skidsPerKind } from '../sequence/network/network.ts';
import { Board } from './anneal/board.ts';
import { EDGE, type Lineup, NO_LIMIT, runFaults, type Side, stepCost, stepFaults } from './lineup.ts';
import type { RowIncumbent } from './row-incumbent.ts';
import { TUNING } from './tuning.ts';
import { WindowMeter } from './window-meter.ts';

/** An order that is decided whatever it takes. */
export function isSmall({ length, frozen }: Lineup): boolean {
  return length - frozen.length <= TUNING.exact.alwaysSkids;
}

export function isWorthEnumerating(lineup: Lineup): boolean {
  const { length, frozen, count } = lineup;
  const remainders = count.reduce((product, skids) => product * (skids + 1), 1);
  return length - frozen.length <= TUNING.exact.mostSkids && remainders <= TUNING.exact.mostRemainders;
}

/**
 * Tries every node at every place, depth first. A start is dropped when it breaks a rule, cannot beat the
 * incumbent, or leaves the same skids in the same circumstances as one that was no dearer.
 * The frozen skids must break no rule by themselves.
 */
export class Enumeration {
  isSpent = false;
  private readonly lineup: Lineup;
  private readonly incumbent: RowIncumbent;
  private readonly judge: Board;
  private readonly life: Task;
  private readonly line: Uint16Array;
  private readonly left: Int32Array;
  private readonly nodes: number[];
  private readonly meters: WindowMeter[];
  /** For each spacing rule, the counted skids that are still to be placed. */
  private readonly toCome: number[];
  private readonly runs: Runs[];
  private readonly colourLeft: Int32Array;
  private readonly colours: number[];
  private readonly cheapestInto: Float64Array;
  private readonly seen = new Map<string, number>();
  private work = 0;

  constructor(lineup: Lineup, incumbent: RowIncumbent) {
    const { length, ring, count, colour, category, spacings, cost } = lineup;
    this.lineup = lineup;
    this.incumbent = incumbent;
    this.judge = new Board(lineup);
    this.line = new Uint16Array(length);
    this.left = count.slice();
    this.nodes = [...count.keys()].filter((node) => count[node] > 0);
    this.meters = spacings.map((spacing) => new WindowMeter(spacing, length, ring));
    this.toCome = spacings.map(({ isCounted }) =>
      this.nodes.reduce((sum, node) => sum + count[node] * isCounted[node], 0),
    );
    this.runs = [colour, category].map((side) => new Runs(side, lineup, this.line));
    this.colourLeft = skidsPerKind(lineup, colour);
    this.colours = [...new Set(this.nodes.map((node) => colour.kindOf[node]))];
    this.cheapestInto = new Float64Array(colour.kinds).fill(Infinity);
    for (const to of this.colours) {
      for (let from = 0; from < colour.kinds; from++) {
        const step = from * (colour.kinds + 1) + to;
        if (from !== to && !colour.faults[step])
          this.cheapestInto[to] = Math.min(this.cheapestInto[to], cost[step]);
      }
    }
    this.life = this.enumerate();
  }

  /** Goes on where the last turn ended. When all has been tried, the incumbent's cost is its bound. */
  *takeTurn(work: number): Task {
    for (const until = this.work + work; !this.isSpent && this.work < until; yield) {
      this.isSpent = this.life.next().done === true;
    }
  }

  private *enumerate(): Task {
    const { lineup, line, nodes, incumbent } = this;
    const { length, frozen, ring } = lineup;
    const first = frozen.length;
    const costs = new Float64Array(length + 1);
    const tried = new Int32Array(length + 1);
    yield* this.placeFrozen();
    for (let position = ring ? 1 : 0; position < first; position++)
      costs[first] += stepCost(lineup, line[position - 1] ?? EDGE, line[position]);
    // A ring may begin anywhere, so it begins with one node.
    if (ring && first === 0) tried[0] = nodes.length - 1;
    for (let position = first, due = 0; position >= first; ) {
      if (this.work >= due) {
        due = this.work + TUNING.workBetweenYields;
        yield;
        if (this.seen.size >= TUNING.exact.mostStates || this.work > TUNING.exact.mostWork) {
          if (!isSmall(lineup)) return;
        }
      }
      if (position === length) this.finish(costs[length]);
      if (position === length || tried[position] === nodes.length) {
        if (--position >= first) this.count(position, -1);
        continue;
      }
      const node = nodes[tried[position]++];
      this.work += 10;
      if (this.left[node] === 0 || !this.fits(position, node)) continue;
      const isFirstOfRing = ring && position === 0;
      const cost = costs[position] + (isFirstOfRing ? 0 : stepCost(lineup, line[position - 1] ?? EDGE, node));
      line[position] = node;
      for (const runs of this.runs) runs.extend(position);
      this.count(position, 1);
      if (this.isHopeless(position + 1, cost)) this.count(position, -1);
      else {
        costs[++position] = cost;
        tried[position] = 0;
      }
    }
    incumbent.raiseBound(incumbent.cost);
  }

  private *placeFrozen(): Task {
    const { lineup, line, meters } = this;
    const { frozen, spacings, length } = lineup;
    line.set(frozen);
    for (let position = 0; position < frozen.length; position++) {
      for (const runs of this.runs) runs.extend(position);
    }
    for (const [rule, { isCounted, window }] of spacings.entries()) {
      // Only the frozen skids at either end share a window with a free one.
      for (let position = 0; position < frozen.length; position++) {
        const isNear = position < window || position >= frozen.length - window;
        if (isNear && isCounted[line[position]]) meters[rule].add(position, 1);
      }
      if (length * rule > TUNING.workBetweenYields) yield;
    }
  }

  private fits(position: number, node: number): boolean {
    const { lineup, meters } = this;
    const isFirstOfRing = lineup.ring && position === 0;
    if (!isFirstOfRing && stepFaults(lineup, this.line[position - 1] ?? EDGE, node) > 0) return false;
    if (!this.runs.every((runs) => runs.admits(position, node))) return false;
    return lineup.spacings.every(({ isCounted }, rule) => !isCounted[node] || meters[rule].hasRoom(position));
  }

  /** Counts the skid at a position as placed, or with -1 takes it back. */
  private count(position: number, skids: 1 | -1): void {
    const { spacings, colour } = this.lineup;
    const node = this.line[position];
    this.left[node] -= skids;
    this.colourLeft[colour.kindOf[node]] -= skids;
    for (let rule = 0; rule < spacings.length; rule++) {
      this.work += 5;
      if (!spacings[rule].isCounted[node]) continue;
      this.meters[rule].add(position, skids);
      this.toCome[rule] -= skids;
      this.work += spacings[rule].window;
    }
  }

  private isHopeless(placed: number, cost: number): boolean {
    const { lineup, colourLeft, seen } = this;
    const { colour, spacings, length } = lineup;
    const current = colour.kindOf[this.line[placed - 1]];
    let least = cost;
    for (const kind of this.colours) {
      const entries = Math.ceil(colourLeft[kind] / colour.longest[kind]) - (kind === current ? 1 : 0);
      if (entries > 0) least += entries * this.cheapestInto[kind];
    }
    if (least >= this.incumbent.cost - COST_TOLERANCE / 10) return true;
    if (
      spacings.some(({ limit, window }, rule) => this.toCome[rule] > roomIn(length - placed, limit, window))
    )
      return true;
    const state = this.stateAfter(placed);
    const known = seen.get(state);
    if (known !== undefined && known <= cost) return true;
    if (known !== undefined || seen.size < TUNING.exact.mostStates) seen.set(state, cost);
    return false;
  }

  /** All that the rest of the line depends on. On a ring, that includes how it began. */
  private stateAfter(placed: number): string {
    const { line, lineup, left } = this;
    const first = lineup.frozen.length;
    const codes = [line[placed - 1]];
    for (const node of this.nodes) codes.push(left[node]);
    for (const runs of this.runs) runs.describe(placed, codes);
    let bits = 1;
    for (const { isCounted, window } of lineup.spacings) {
      for (let position = first; position < placed; position++) {
        if (position > window - 2 || !lineup.ring) position = Math.max(position, placed - window + 1);
        bits = 2 * bits + isCounted[line[position]];
        if (bits < 0x8000) continue;
        codes.push(bits);
        bits = 1;
      }
    }
    codes.push(bits);
    this.work += 150 + 16 * codes.length;
    return String.fromCharCode(...codes);
  }

  /** The last run, and a ring's closing step, are left to a full count. */
  private finish(cost: number): void {
    const { lineup, line, incumbent } = this;
    const closing = lineup.ring ? stepCost(lineup, line[line.length - 1], line[0]) : 0;
    if (cost + closing >= incumbent.cost) return;
    const row = complete(this.judge.score(line.slice(lineup.frozen.length)));
    this.work += 200 + line.length * this.judge.gauges.length;
    if (row.faults === 0) incumbent.consider(row);
  }
}

/** The runs of one side, on a line that is filled from its start. */
class Runs {
  private readonly side: Side;
  private readonly ring: boolean;
  private readonly line: Uint16Array;
  /** At each position: the length so far of its run, and of the line's first run. */
  private readonly lengths: Int32Array;
  private readonly heads: Int32Array;

  constructor(side: Side, { ring, length }: Lineup, line: Uint16Array) {
    this.side = side;
    this.ring = ring;
    this.line = line;
    this.lengths = new Int32Array(length);
    this.heads = new Int32Array(length);
  }

  admits(position: number, node: number): boolean {
    const { side } = this;
    const kind = side.kindOf[node];
    if (this.lengthWith(position, kind) > side.longest[kind]) return false;
    if (position === 0) return true;
    const before = side.kindOf[this.line[position - 1]];
    // A ring's first run may yet grow from behind.
    if (before === kind || (this.ring && this.heads[position - 1] === position)) return true;
    return runFaults(side, before, this.lengths[position - 1]) === 0;
  }

  extend(position: number): void {
    const length = this.lengthWith(position, this.side.kindOf[this.line[position]]);
    this.lengths[position] = length;
    this.heads[position] = length > position ? length : this.heads[position - 1];
  }

  describe(placed: number, codes: number[]): void {
    const { side, line } = this;
    const add = (node: number, length: number): void => {
      const kind = side.kindOf[node];
      const told = side.longest[kind] < NO_LIMIT ? length : Math.min(length, side.shortest[kind]);
      codes.push(told & 0xffff, told >> 16);
    };
    add(line[placed - 1], this.lengths[placed - 1]);
    if (!this.ring) return;
    add(line[0], this.heads[placed - 1]);
    codes.push(Number(this.heads[placed - 1] === placed));
  }

  private lengthWith(position: number, kind: number): number {
    const { side } = this;
    if (position === 0) return kind === side.aheadKind ? side.aheadRun + 1 : 1;
    return side.kindOf[this.line[position - 1]] === kind ? this.lengths[position - 1] + 1 : 1;
  }
}
