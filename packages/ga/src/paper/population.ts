import type { Random } from '../search/random.ts';
import { TUNING } from './tuning.ts';

/** The tour to be ordered, with the weighted penalty of every step worked out beforehand. */
export interface Tour {
  /** One gene per free skid. Skids of one item are alike, so a gene is the index of its item. */
  genes: Uint16Array;
  /** At `from * kinds + to`. */
  penalty: Float64Array;
  kinds: number;
  /** The fixed genes ahead of the first free skid and behind the last. */
  ahead: number;
  behind: number;
  /** Whether the last free skid is followed by the first. */
  closed: boolean;
}

/**
 * The paper's chromosomes and its group tournament (Wang, Tan and Zheng, 2021). A mutation
 * changes few steps, so fitness is updated by the difference rather than summed anew.
 */
export class Population {
  /** Chromosomes end to end, each between its two fixed genes so that no step is a special case. */
  private readonly rows: Uint16Array;
  private readonly width: number;
  /** Fitness without the step that closes a ring. */
  private readonly pathPenalty: Float64Array;
  private readonly order: Int32Array;
  private readonly tour: Tour;
  private readonly random: Random;
  readonly fitness: Float64Array;

  constructor(tour: Tour, size: number, random: Random) {
    this.tour = tour;
    this.random = random;
    this.width = tour.genes.length + 2;
    this.rows = new Uint16Array(size * this.width);
    this.pathPenalty = new Float64Array(size);
    this.fitness = new Float64Array(size).fill(Infinity);
    this.order = new Int32Array(size).map((_, member) => member);
  }

  genesOf(member: number): Uint16Array {
    return this.rows.subarray(member * this.width + 1, (member + 1) * this.width - 1);
  }

  randomise(member: number): void {
    const start = member * this.width;
    this.rows[start] = this.tour.ahead;
    this.rows.set(this.random.shuffle(this.tour.genes), start + 1);
    this.rows[start + this.width - 1] = this.tour.behind;
    let penalty = 0;
    for (let at = start; at < start + this.width - 1; at++) penalty += this.step(at);
    this.settle(member, penalty);
  }

  fittest(): number {
    let best = 0;
    for (let member = 1; member < this.fitness.length; member++) {
      if (this.fitness[member] < this.fitness[best]) best = member;
    }
    return best;
  }

  /** Each random group keeps its best, and replaces the rest with a swap, a flip and a slide of it. */
  nextGeneration(): void {
    const { order, fitness, random, width } = this;
    const length = width - 2;
    random.shuffle(order);
    for (let group = 0; group < order.length; group += TUNING.groupSize) {
      const end = Math.min(group + TUNING.groupSize, order.length);
      let winner = order[group];
      for (let seat = group + 1; seat < end; seat++) {
        if (fitness[order[seat]] < fitness[winner]) winner = order[seat];
      }
      let mutation = 0;
      for (let seat = group; seat < end; seat++) {
        const child = order[seat];
        if (child === winner) continue;
        this.rows.copyWithin(child * width, winner * width, (winner + 1) * width);
        const one = random.below(length);
        const other = (one + 1 + random.below(length - 1)) % length;
        const first = child * width + 1 + Math.min(one, other);
        const last = child * width + 1 + Math.max(one, other);
        const change =
          mutation === 0
            ? this.swap(first, last)
            : mutation === 1
              ? this.flip(first, last)
              : this.slide(first, last);
        mutation++;
        this.settle(child, this.pathPenalty[winner] + change);
      }
    }
  }

  private swap(first: number, last: number): number {
    const { rows } = this;
    const before = this.stepsAround(first, last);
    const gene = rows[first];
    rows[first] = rows[last];
    rows[last] = gene;
    return this.stepsAround(first, last) - before;
  }

  private flip(first: number, last: number): number {
    const { rows } = this;
    const { penalty, kinds } = this.tour;
    let change = -this.step(first - 1) - this.step(last);
    // Rules and costs are directed, so every step inside the stretch changes.
    for (let at = first, from = rows[at]; at < last; at++) {
      const to = rows[at + 1];
      if (to !== from) change += penalty[to * kinds + from] - penalty[from * kinds + to];
      from = to;
    }
    rows.subarray(first, last + 1).reverse();
    return change + this.step(first - 1) + this.step(last);
  }

  private slide(first: number, last: number): number {
    const { rows } = this;
    const before = this.step(first - 1) + this.step(first) + this.step(last);
    const gene = rows[first];
    rows.copyWithin(first, first + 1, last + 1);
    rows[last] = gene;
    return this.step(first - 1) + this.step(last - 1) + this.step(last) - before;
  }

  private stepsAround(first: number, last: number): number {
    const intoLast = last > first + 1 ? this.step(last - 1) : 0;
    return this.step(first - 1) + this.step(first) + intoLast + this.step(last);
  }

  private step(at: number): number {
    return this.tour.penalty[this.rows[at] * this.tour.kinds + this.rows[at + 1]];
  }

  private settle(member: number, pathPenalty: number): void {
    const { rows, width } = this;
    const { closed, penalty, kinds } = this.tour;
    const closing = closed ? penalty[rows[(member + 1) * width - 2] * kinds + rows[member * width + 1]] : 0;
    this.pathPenalty[member] = pathPenalty;
    this.fitness[member] = pathPenalty + closing;
  }
}
