import type { Highs, Model } from 'highs';
import type { Network } from '../network/network.ts';
import { type Cut, unvisitedSets } from './cuts.ts';
import { cutRow, degreeRows, type Row, stateCutRows, toRowData } from './rows.ts';
import type { StateGraph } from './state-graph.ts';

/** The 0-1 programme of the paper, merged: an integer for each arc, with the cuts found so far. */
export class ExactModel {
  readonly highs: Highs;
  readonly network: Network;
  readonly graph: StateGraph;
  /** Shared between the models of one network, since it holds for all. */
  readonly cuts: Cut[];
  readonly stateCuts: Set<number>[] = [];
  /** HiGHS sees costs times this, so that its absolute tolerances are far below their differences. */
  readonly scale: number;

  constructor(highs: Highs, network: Network, graph: StateGraph, cuts: Cut[]) {
    const { costUnit, dearest } = network;
    this.highs = highs;
    this.network = network;
    this.graph = graph;
    this.cuts = cuts;
    this.scale = costUnit >= dearest / 1e5 ? 1 / costUnit : Math.max(1, 1e4 / dearest);
  }

  /** The caller disposes of the model. Cuts on states need integers, so a linear model has none. */
  build(arcs: readonly number[], integer: boolean): { model: Model; rows: Row[] } {
    const { network, graph } = this;
    const stateCuts = integer ? this.stateCuts : [];
    const numCols = arcs.length + stateCuts.length;
    const rows = [
      ...degreeRows(network, graph, arcs),
      ...this.cuts.map((cut) => cutRow(network, graph, arcs, cut)),
      ...stateCuts.flatMap((states, index) =>
        stateCutRows(network, graph, arcs, states, arcs.length + index),
      ),
    ];
    const colCost = new Float64Array(numCols);
    const colUpper = new Float64Array(numCols).fill(1);
    for (const [column, arc] of arcs.entries()) {
      colCost[column] = graph.cost[arc] * this.scale;
      // The rows imply the other limits, and stating them would blunt the reduced costs.
      colUpper[column] = integer || graph.from[arc] === graph.to[arc] ? graph.most[arc] : Infinity;
    }
    const { lower, upper, matrix } = toRowData(rows, numCols);
    const model = this.highs.createModel();
    model.options.set({ output_flag: false });
    model.passModel({
      numCols,
      numRows: rows.length,
      colCost,
      colLower: new Float64Array(numCols),
      colUpper,
      rowLower: lower,
      rowUpper: upper,
      matrix,
      ...(integer && { integrality: new Int32Array(numCols).fill(1) }),
    });
    return { model, rows };
  }

  /** @returns the model's status. Costs that lie many powers of ten apart can make HiGHS fail, which proves nothing. */
  run(model: Model, callbacks?: Parameters<Model['run']>[0]): number {
    try {
      return model.run(callbacks).modelStatus;
    } catch (error) {
      if (error instanceof this.highs.errors.HighsError) return this.highs.constants.modelStatus.solveError;
      throw error;
    }
  }

  /** Adds, and returns, cuts that an answer breaks. */
  separate(arcs: readonly number[], values: Float64Array): Cut[] {
    const { nodeOf, from, to } = this.graph;
    const steps = [];
    for (const [column, arc] of arcs.entries()) {
      if (values[column] > 1e-6)
        steps.push({ from: nodeOf[from[arc]], to: nodeOf[to[arc]], times: values[column] });
    }
    const cuts = unvisitedSets(this.network.size, steps);
    this.cuts.push(...cuts);
    return cuts;
  }
}
