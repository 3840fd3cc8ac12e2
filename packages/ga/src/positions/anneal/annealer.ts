import { allowances, along } from '../../search/annealing.ts';
import type { Random } from '../../search/random.ts';
import type { Task } from '../../search/task.ts';
import { beats, type Row } from '../lineup.ts';
import { TUNING } from '../tuning.ts';
import type { Board } from './board.ts';
import { Proposer } from './proposer.ts';

/** One cooling. Temperatures are in usual changes of colour. */
export interface Cooling {
  hot: number;
  cold: number;
  work: number;
}

const ALLOWANCES = allowances(4096);

/**
 * Simulated annealing that may pass through invalid rows. Each rule's faults grow dearer while it is
 * broken, and all grow cheaper while none is, so the search keeps close to the edge of what is valid.
 */
export class Annealer {
  readonly board: Board;
  /** The best row of the cooling that is under way. */
  private best!: Row;
  private readonly random: Random;
  private readonly proposer: Proposer;
  private readonly onRow: (row: Row) => void;
  /** Positions near faults, from which a share of the moves start. */
  private readonly marks = new Int32Array(TUNING.anneal.mostMarks);
  private markCount = 0;
  private scanned = 0;
  private hasBeenValid = false;

  constructor(board: Board, random: Random, onRow: (row: Row) => void) {
    this.board = board;
    this.random = random;
    this.proposer = new Proposer(board, random);
    this.onRow = onRow;
    const { usualCost } = board.lineup;
    for (const gauge of board.gauges) gauge.weight = TUNING.weights.first * usualCost;
  }

  /** @returns the best row of the later part, and the latest of equals, so that a search moves on from its start */
  *cool(start: Uint16Array, { hot, cold, work }: Cooling): Task<Row> {
    const { board } = this;
    const { strip } = board;
    const { mostAimed, aimedPerMark, forgetAfter } = TUNING.anneal;
    yield* this.begin(start);
    const begun = strip.work;
    let hasForgotten = false;
    for (let done = 0; done < 1; done = (strip.work - begun) / work) {
      this.survey();
      const temperature = this.scale() * hot * (cold / hot) ** done;
      const wasValid = this.batch(temperature, Math.min(mostAimed, this.markCount * aimedPerMark), Infinity);
      this.reweigh(wasValid, done);
      if (!beats(this.best, board) || (!hasForgotten && done > forgetAfter)) this.keep();
      hasForgotten = done > forgetAfter;
      yield;
    }
    return this.best;
  }

  /** Changes a row only where it is at fault, near and cheap repairs first, and stops as soon as it is valid. */
  *mend(start: Uint16Array): Task<Row> {
    const { board } = this;
    const { strip, lineup, gauges } = board;
    const { least, most } = TUNING.weights;
    const { leastWork, workPerSkid, mostWork, near } = TUNING.mend;
    const work = Math.min(mostWork, leastWork + workPerSkid * start.length);
    const weights = gauges.map(({ weight }) => weight);
    yield* this.begin(start);
    const begun = strip.work;
    for (let done = 0; done < 1 && board.faults > 0; done = (strip.work - begun) / work) {
      const weight = along([least * lineup.usualCost, most * lineup.dearest], done);
      for (const gauge of gauges) gauge.weight = weight;
      this.survey();
      if (this.markCount > 0) this.batch(0, 1, near * (start.length / near) ** (4 * done));
      if (beats(board, this.best)) this.keep();
      yield;
    }
    for (const [index, gauge] of gauges.entries()) gauge.weight = weights[index];
    return this.best;
  }

  private *begin(start: Uint16Array): Task {
    this.best = yield* this.board.score(start);
    this.onRow(this.best);
  }

  /**
   * At temperature 0, a move that reaches far has to gain something.
   * @returns whether the row was valid at some point
   */
  private batch(temperature: number, aimedShare: number, mostReach: number): boolean {
    const { board, proposer, random, marks, markCount } = this;
    const { strip } = board;
    const { move } = proposer;
    const until = strip.work + TUNING.anneal.batchWork;
    const heaviest = board.gauges.reduce(
      (most, { faults, weight }) => (faults > 0 ? Math.max(most, weight) : most),
      0,
    );
    const hope = TUNING.anneal.hope * heaviest;
    const leastGain = board.lineup.usualCost * 1e-6;
    let wasValid = board.faults === 0;
    while (strip.work < until && (aimedShare < 1 || !wasValid)) {
      const isAimed = board.faults > 0 && random.fraction() < aimedShare;
      if (!proposer.propose(isAimed ? this.nearMark() : proposer.anywhere(), isAimed)) continue;
      const reach = move.d - move.a;
      if (reach > mostReach && reach > TUNING.mend.near) continue;
      const uphill = temperature * ALLOWANCES[random.below(ALLOWANCES.length)];
      const allowance = reach > TUNING.mend.near ? uphill - leastGain : uphill;
      if (!board.attempt(move, allowance, isAimed ? hope : 0)) continue;
      for (let mark = 0; mark < markCount; mark++) marks[mark] = move.destinationOf(marks[mark]);
      if (board.faults > 0) continue;
      wasValid = true;
      if (beats(board, this.best)) this.keep();
    }
    return wasValid;
  }

  private nearMark(): number {
    const { random } = this;
    const { firstFree, end } = this.board.strip;
    const mark = this.marks[random.below(this.markCount)];
    const position = mark - Math.max(0, random.below(TUNING.anneal.aimSpread + 2) - 2);
    return Math.min(end - 1, Math.max(firstFree, position));
  }

  private keep(): void {
    this.best = this.board.toRow();
    this.onRow(this.best);
  }

  /** Marks faults for the next batch. A long line is looked over a stretch at a time. */
  private survey(): void {
    const { board, marks, random } = this;
    const { start, firstFree, end, ring } = board.strip;
    if (ring && firstFree === start) board.strip.turn(random.below(end - start));
    this.markCount = 0;
    let seen = 0;
    const mark = (position: number): void => {
      const slot = seen++ < marks.length ? this.markCount++ : random.below(seen);
      if (slot < marks.length) marks[slot] = position;
    };
    const until = board.strip.work + TUNING.anneal.batchWork;
    for (let left = end - start; left > 0 && board.faults > 0 && seen === 0 && board.strip.work < until; ) {
      const from = start + this.scanned;
      const to = Math.min(end, from + TUNING.anneal.scanned);
      left -= to - from;
      this.scanned = to === end ? 0 : to - start;
      for (const gauge of board.gauges) if (gauge.faults > 0) gauge.scan(from, to, mark);
    }
  }

  /**
   * Faults that have had to become very dear raise the temperature with them, so that cost gives way and the
   * row stays fluid. Once a row has been valid that goes only so far, or one stubborn fault would melt all its runs.
   */
  private scale(): number {
    const { gauges, lineup } = this.board;
    const { heating, mostFelt } = TUNING.weights;
    const heaviest = gauges.reduce((most, { weight }) => Math.max(most, weight), 0);
    const felt = this.hasBeenValid ? Math.min(heaviest, mostFelt * lineup.dearest) : heaviest;
    return Math.max(lineup.usualCost, felt / heating);
  }

  private reweigh(wasValid: boolean, done: number): void {
    const { gauges, lineup } = this.board;
    const { fall, least, most, haste, held, heldFor } = TUNING.weights;
    this.hasBeenValid ||= wasValid;
    const rise = TUNING.weights.rise * (this.hasBeenValid ? 1 : haste);
    const floor = least * this.scale();
    const ceiling = (this.hasBeenValid && done < heldFor ? held : most) * lineup.dearest;
    for (const gauge of gauges) {
      const factor = wasValid ? 1 - fall : gauge.faults > 0 ? 1 + rise : 1;
      gauge.weight = Math.min(ceiling, Math.max(floor, gauge.weight * factor));
    }
  }
}
