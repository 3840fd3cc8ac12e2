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

/** Branch and bound by HiGHS, over some of the arcs. */
export function integerBound(exact: ExactModel, search: IntegerSearch): IntegerOutcome {
  const { highs, scale } = exact;
  const { callbackType, modelStatus } = highs.constants;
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
    const status = model.run({
      [callbackType.mipImprovingSolution]({ data }) {
        if (data.mip_solution) search.onAnswer(data.mip_solution);
      },
      [callbackType.mipInterrupt](event) {
        const bound = event.data.mip_dual_bound ?? 0;
        if (search.onBound(Number.isFinite(bound) ? bound / scale : 0)) event.interrupt();
      },
    }).modelStatus;
    if (status === modelStatus.infeasible) search.onBound(Infinity);
    if (status === modelStatus.optimal) {
      search.onAnswer(model.getSolution().colValue);
      search.onBound(Number(model.info.get('mip_dual_bound')) / scale);
    }
    const finished = status === modelStatus.infeasible || status === modelStatus.optimal;
    return { finished, iterations: Math.max(0, Number(model.info.get('simplex_iteration_count'))) };
  } finally {
    model.dispose();
  }
}
