import { COST_TOLERANCE } from '@paintloop/model';
import { Incumbent } from '../search/incumbent.ts';
import { beats, type Row } from './lineup.ts';

/** What is known of a lineup: its best row, and a cost that no valid row is below. */
export class RowIncumbent extends Incumbent<Row> {
  /** Infinity once it is proven that no row is valid. */
  bound = 0;
  /** A cost that is good enough, proven or not. */
  target = -Infinity;

  constructor(first: Row) {
    super(first, beats);
  }

  raiseBound(bound: number): void {
    this.bound = Math.max(this.bound, bound);
  }

  /** The cost of the best row; Infinity while none is valid. */
  get cost(): number {
    return this.best.faults === 0 ? this.best.cost : Infinity;
  }

  get isImpossible(): boolean {
    return this.bound === Infinity;
  }

  readonly isSettled = (): boolean =>
    this.isImpossible || this.cost <= Math.max(this.bound, this.target) + COST_TOLERANCE * 0.9;
}
