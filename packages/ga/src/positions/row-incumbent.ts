import { COST_TOLERANCE } from '@paintloop/model';
import { BoundedIncumbent } from '../search/incumbent.ts';
import { beats, type Row } from './lineup.ts';

export class RowIncumbent extends BoundedIncumbent<Row> {
  protected readonly tolerance = COST_TOLERANCE;

  constructor(first: Row) {
    super(first, beats);
  }

  get cost(): number {
    return this.best.faults === 0 ? this.best.cost : Infinity;
  }
}
