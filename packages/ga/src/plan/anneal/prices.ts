import { NONE, timingCost } from '../instance.ts';
import { TUNING } from '../tuning.ts';
import type { Board } from './board.ts';
import { along, type Regime } from './regime.ts';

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
  /** Per item and part: the dearest holding or late cost that it paid at the start, which going short must not save. */
  private readonly offset: Float64Array;
  /** Per item and part: more than anything that placing it can cost, in proportion to its priority. */
  private readonly ceiling: Float64Array;
  private progress = 0;

  constructor(board: Board, regime: Regime) {
    const { instance, item, first, end, lap } = board;
    const { priority, due, deadline, opening, length, demand } = instance;
    this.board = board;
    this.regime = regime;
    this.level = new Float64Array(demand.length).fill(regime.firstPrice);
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
      return Math.max(most, (regime.mostPrice + timing) / weight);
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
    const { closeFrom, closingRate, decay } = TUNING.anneal;
    const step = (progress - this.progress) * (progress < closeFrom ? regime.priceRate : closingRate);
    const rise = Math.exp(step);
    const fall = Math.exp(-step * along(decay, Math.min(1, progress / closeFrom)));
    const floor = along(regime.leastPrice, progress);
    this.progress = progress;
    short.length = 0;
    for (let item = 0; item < level.length; item++) {
      if (fullLoad[item] === 0) continue;
      if (lack[item] > 0) short.push(item);
      const most = ceiling[item] * fullLoad[item];
      level[item] = Math.min(most, Math.max(floor, level[item] * (lack[item] > 0 ? rise : fall)));
      price[item] = Math.min(ceiling[item], offset[item] + level[item] / fullLoad[item]);
    }
  }
}
