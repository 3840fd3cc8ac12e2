import type { Model } from 'highs';
import { TUNING } from '../tuning.ts';
import type { ExactModel } from './exact-model.ts';
import { cutRow, type Row, toRowData } from './rows.ts';

export interface LinearAnswer {
  /** Infinity when not even fractions of steps make a tour. */
  bound: number;
  /** For each column, how much more than `bound` a tour must cost if it goes above the column's least. */
  surcharge: Float64Array;
  values: Float64Array;
}

/** The exact model in fractions, over some of its arcs. HiGHS keeps its basis from one solve to the next. */
export class LinearModel {
  readonly arcs: readonly number[];
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** Terms gone over so far, roughly. */
  work = 0;
  private readonly exact: ExactModel;
  private readonly model: Model;
  private readonly rows: Row[];

  constructor(exact: ExactModel, arcs: readonly number[]) {
    this.exact = exact;
    this.arcs = arcs;
    this.least = new Float64Array(arcs.length);
    this.most = Float64Array.from(arcs, (arc) => exact.graph.most[arc]);
    ({ model: this.model, rows: this.rows } = exact.build(arcs, false));
    this.model.options.set({ presolve: 'off', simplex_iteration_limit: TUNING.proof.mostIterations });
  }

  limit(column: number, least: number, most: number): void {
    if (this.least[column] === least && this.most[column] === most) return;
    this.least[column] = least;
    this.most[column] = most;
    this.model.changeColBounds(column, least, most);
  }

  /**
   * Solves, adding cuts until none is broken or a bound `isEnough`.
   * @returns undefined when HiGHS gives up
   */
  solve(isEnough: (bound: number) => boolean): LinearAnswer | undefined {
    const { exact, model, arcs } = this;
    const { optimal, infeasible, solveError } = exact.highs.constants.modelStatus;
    let answer: LinearAnswer | undefined;
    for (let round = 0; round < TUNING.proof.mostRounds; round++) {
      const modelStatus = exact.run(model);
      if (modelStatus === solveError) break;
      const iterations = Math.max(0, Number(model.info.get('simplex_iteration_count')));
      this.work += (arcs.length + 10 * this.rows.length) * (1 + iterations / 20);
      if (modelStatus === infeasible) return { bound: Infinity, surcharge: this.least, values: this.least };
      if (modelStatus !== optimal) break;
      const { colValue, rowDual } = model.getSolution();
      answer = { ...this.boundFromDuals(rowDual), values: colValue };
      if (isEnough(answer.bound) || round === TUNING.proof.mostRounds - 1) break;
      const added = exact
        .separate(arcs, colValue)
        .map((cut) => cutRow(exact.network, exact.graph, arcs, cut));
      if (added.length === 0) break;
      this.rows.push(...added);
      model.addRows(toRowData(added, arcs.length));
    }
    return answer;
  }

  dispose(): void {
    this.model.dispose();
  }

  /** Any prices on the rows give a true bound, so this one does not rest on the tolerances of HiGHS. */
  private boundFromDuals(duals: Float64Array): Omit<LinearAnswer, 'values'> {
    const { graph, scale } = this.exact;
    const surcharge = new Float64Array(this.arcs.length).map((_, column) => graph.cost[this.arcs[column]]);
    let bound = 0;
    for (const [index, { columns, values, lower, upper }] of this.rows.entries()) {
      const price = (lower === upper ? duals[index] : Math.min(0, duals[index])) / scale;
      if (price === 0) continue;
      bound += price * upper;
      for (let term = 0; term < columns.length; term++) surcharge[columns[term]] -= price * values[term];
    }
    for (let column = 0; column < surcharge.length; column++) {
      bound += surcharge[column] * (surcharge[column] < 0 ? this.most : this.least)[column];
      surcharge[column] = Math.max(0, surcharge[column]);
    }
    return { bound, surcharge };
  }
}

export function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) < 1e-6;
}
