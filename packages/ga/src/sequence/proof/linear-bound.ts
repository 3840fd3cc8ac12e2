import type { ExactModel } from './exact-model.ts';
import { cutRow, type Row, toRowData } from './rows.ts';

const MOST_ROUNDS = 60;
/** Bounds one round without reference to the clock, so that a run limited by generations ends. */
const MOST_ITERATIONS = 50_000;

export interface LinearBound {
  /** Infinity when not even fractions of steps make a tour. */
  bound: number;
  /** For each arc, how much more than `bound` a tour must cost if it takes the arc. */
  surcharge: Float64Array;
  values: Float64Array;
}

/**
 * Solves the model in fractions, adding cuts until none is broken or `onBound` says that is enough.
 * @returns undefined when HiGHS gives up
 */
export function linearBound(exact: ExactModel, onBound: (bound: number) => boolean): LinearBound | undefined {
  const { graph, network, highs } = exact;
  const { optimal, infeasible } = highs.constants.modelStatus;
  const arcs = graph.from.map((_, arc) => arc);
  const { model, rows } = exact.build(arcs, false);
  try {
    model.options.set({ presolve: 'off', simplex_iteration_limit: MOST_ITERATIONS });
    let found: LinearBound | undefined;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { modelStatus } = model.run();
      if (modelStatus === infeasible) onBound(Infinity);
      if (modelStatus !== optimal) break;
      const { colValue, rowDual } = model.getSolution();
      found = { ...boundFromDuals(exact, rows, rowDual), values: colValue };
      if (onBound(found.bound)) break;
      const added = exact.separate(arcs, colValue).map((cut) => cutRow(network, graph, arcs, cut));
      if (added.length === 0) break;
      rows.push(...added);
      model.addRows(toRowData(added, arcs.length));
    }
    return found;
  } finally {
    model.dispose();
  }
}

/** Any prices on the rows give a true bound, so this one does not rest on the tolerances of HiGHS. */
function boundFromDuals(
  { graph, scale }: ExactModel,
  rows: readonly Row[],
  duals: Float64Array,
): Omit<LinearBound, 'values'> {
  const surcharge = Float64Array.from(graph.cost);
  let bound = 0;
  for (const [index, { columns, values, lower, upper }] of rows.entries()) {
    const price = (lower === upper ? duals[index] : Math.min(0, duals[index])) / scale;
    if (price === 0) continue;
    bound += price * upper;
    for (let term = 0; term < columns.length; term++) surcharge[columns[term]] -= price * values[term];
  }
  for (let arc = 0; arc < surcharge.length; arc++) {
    if (surcharge[arc] >= 0) continue;
    bound += surcharge[arc] * graph.most[arc];
    surcharge[arc] = 0;
  }
  return { bound, surcharge };
}
