import type { ExactModel } from './exact-model.ts';

export interface IntegerSearch {
  arcs: readonly number[];
  /** Only answers that cost no more than this are of interest. */
  cutoff: number;
  /** The most branches to explore. */
  branches: number;
  onAnswer: (values: Float64Array) => void;
  /** Is told a cost that no answer of interest is below, and says whether to stop. */
  onBound: (bound: number) => boolean;
}

export interface IntegerOutcome {
  /** False when the search ran out of branches or was stopped. */
  finished: boolean;
  iterations: number;
}

/** HiGHS takes values this close for equal, so its bound may be out by this share of the dearest step. */
const HIGHS_EPSILON = 1e-9;

/** Branch and bound by HiGHS, over some of the arcs. */
export function integerBound(exact: ExactModel, search: IntegerSearch): IntegerOutcome {
  const { highs, network, graph, scale } = exact;
  const { callbackType, modelStatus } = highs.constants;
  // Unlike a bound from duals, this one rests on HiGHS. Beside the usual costs its doubt is nothing.
  const dearest = search.arcs.reduce((most, arc) => Math.max(most, graph.cost[arc]), 0);
  const report = (scaled: number): boolean => {
    const bound = Math.min(scaled / scale, search.cutoff);
    const doubt = bound === Infinity ? 0 : 2 * HIGHS_EPSILON * Math.min(bound, dearest);
    return search.onBound(bound - Math.max(0, doubt - network.tolerance));
  };
  const { model } = exact.build(search.arcs, true);
  try {
    model.options.set({
      mip_rel_gap: 0,
      mip_abs_gap: 1e-7,
      mip_max_nodes: search.branches,
      presolve: 'off',
      mip_heuristic_run_feasibility_jump: false,
      ...(search.cutoff < Infinity && { objective_bound: search.cutoff * scale }),
    });
    const status = exact.run(model, {
      [callbackType.mipImprovingSolution]({ data }) {
        if (data.mip_solution) search.onAnswer(data.mip_solution);
      },
      [callbackType.mipInterrupt](event) {
        const bound = event.data.mip_dual_bound ?? 0;
        if (report(Number.isFinite(bound) ? bound : 0)) event.interrupt();
      },
    });
    if (status === modelStatus.solveError) return { finished: false, iterations: 0 };
    if (status === modelStatus.infeasible) report(Infinity);
    if (status === modelStatus.optimal) {
      search.onAnswer(model.getSolution().colValue);
      report(Number(model.info.get('mip_dual_bound')));
    }
    const finished = status === modelStatus.infeasible || status === modelStatus.optimal;
    return { finished, iterations: Math.max(0, Number(model.info.get('simplex_iteration_count'))) };
  } finally {
    model.dispose();
  }
}
