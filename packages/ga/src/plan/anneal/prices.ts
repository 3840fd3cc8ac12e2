import { along } from '../../search/annealing.ts';
import { timingCost } from '../instance.ts';
import { TUNING } from '../tuning.ts';
import { NONE } from '../values.ts';
import type { Board } from './board.ts';
import type { Regime } from './regime.ts';

/**
 * What each item pays for being short. A price rises while its item is short and falls while it is not,
 * so it settles near what the item's last skid is worth. One price for all would have to be that of the
 * item hardest to place, and would freeze the rest.
 */
export class Prices {
  private readonly board: Board;
  private readonly regime: Regime;
  /** Per item, for a full skid. */
  private readonly level: Float64Array;
  /** The levels as they were when the anneal began to close. */
  readonly learnt: Float64Array;
  /** Per item and part: the dearest holding or late cost that it paid at the start, which going short must not save. */
  private readonly offset: Float64Array;
  /** Per item and part: more than anything that placing it can cost, in proportion to its priority. */
  private readonly ceiling: Float64Array;
  private progress = 0;

  constructor(board: Board, regime: Regime, learnt?: Float64Array) {
    const { instance, item, first, end, lap } = board;
    const { priority, due, deadline, opening, length, demand } = instance;
    this.board = board;
    this.regime = regime;
    this.level = learnt?.slice() ?? new Float64Array(demand.length).fill(2 * regime.leastPrice[0]);
    this.learnt = this.level.slice();
    this.offset = new Float64Array(demand.length);
    for (let cell = first; cell < end; cell++) {
      if (item[cell] !== NONE)
        this.offset[item[cell]] = Math.max(
          this.offset[item[cell]],
          timingCost(instance, item[cell], cell - lap),
        );
    }
    const perWeight = priority.reduce((most, weight, index) => {
      if (demand[index] === 0) return most;
      const timing = Math.max(
        timingCost(instance, index, opening),
        timingCost(instance, index, deadline[index] - 1),
      );
      return Math.max(most, (regime.closingPrice + timing) / weight);
    }, 0);
    // Of two parts that weigh the same, the one that can wait for the next plan gives way.
    this.ceiling = priority.map(
      (weight, index) => perWeight * weight * (due[index] > length ? TUNING.anneal.waitingWeight : 1),
    );
  }

  /** Sets the board's prices, and lists the items that are short. */
  update(progress: number, short: number[]): void {
    const { board, regime, level, offset, ceiling } = this;
    const { lack, price, fullLoad } = board;
    const { closeFrom, closingRate, closingRise, decay } = TUNING.anneal;
    const isClosing = progress >= closeFrom;
    const step = (progress - this.progress) * (isClosing ? closingRate : regime.priceRate);
    const rise = Math.exp(step);
    const fall = Math.exp(-step * along(decay, Math.min(1, progress / closeFrom)));
    // Unless all prices rise, the last short items only take their skids from others, and so on round.
    const closed = isClosing ? (progress - closeFrom) / (1 - closeFrom) : 0;
    const floor = along(regime.leastPrice, progress) * closingRise ** (closed ** 3);
    if (this.progress < closeFrom && progress >= closeFrom) this.learnt.set(level);
    this.progress = progress;
    short.length = 0;
    for (let item = 0; item < level.length; item++) {
      if (fullLoad[item] === 0) continue;
      if (lack[item] > 0) short.push(item);
      const most = Math.min(ceiling[item] * fullLoad[item], isClosing ? Infinity : regime.mostPrice);
      level[item] = Math.min(most, Math.max(floor, level[item] * (lack[item] > 0 ? rise : fall)));
      price[item] = Math.min(ceiling[item], offset[item] + level[item] / fullLoad[item]);
    }
  }
}
