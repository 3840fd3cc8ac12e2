import type { Instance } from '../instance.ts';
import { TUNING } from '../tuning.ts';

/** The open skids as cells, each of which stands for `grain` of them. Energy is counted in fixture changes of one cell. */
export class Scale {
  readonly instance: Instance;
  /** The cells in a lap, and in all. */
  readonly width: number;
  readonly cells: number;
  readonly grain: number;
  /** Whether a cell is a skid. Only then are there primer cells, and are quantities rounded to whole ones. */
  readonly isExact: boolean;
  /** The cost of one unit of energy. */
  readonly unit: number;
  /** The energy of a colour change, or of a fixture change if that is more. */
  readonly change: number;
  readonly mostPrice: number;
  /** From 1: how many times more fixture changes a colour change is worth than those that the stages are tuned for. */
  readonly dearness: number;
  /** Per category: the parts in a cell. */
  readonly parts: Float64Array;

  constructor(instance: Instance, isExact: boolean) {
    const { lap, length, opening, room, stock, changeCost, problem } = instance;
    const { usualRatio, usualGrain, fewestPerLap } = TUNING.sketch;
    this.instance = instance;
    this.dearness = Math.max(1, changeCost / problem.fixtureChangeCost / usualRatio);
    const grain = isExact ? 1 : Math.min(usualGrain * Math.sqrt(this.dearness), lap / fewestPerLap);
    this.width = Math.round(lap / grain);
    this.grain = lap / this.width;
    this.cells = Math.round((length - opening) / this.grain);
    this.isExact = isExact;
    this.unit = this.grain * problem.fixtureChangeCost;
    this.change = Math.max(1, changeCost / this.unit);
    this.mostPrice = TUNING.sketch.mostPrice * this.change;
    this.parts = Float64Array.from(room, (parts, category) =>
      Math.min(stock[category] - (stock[category] % parts) || parts, parts * this.grain),
    );
  }

  /** The skid in the middle of a cell, counted from the opening. */
  skidOf(cell: number): number {
    return Math.floor((cell + 0.5) * this.grain);
  }
}
