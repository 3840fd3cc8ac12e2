import { compileProblem, type SequenceProblem } from '@paintloop/model';
import loadHighs from 'highs';
import { complete } from '../../packages/ga/src/search/task.ts';
import { buildNetwork } from '../../packages/ga/src/sequence/network/build-network.ts';
import { limitedAspects } from '../../packages/ga/src/sequence/network/network.ts';
import { kindCuts } from '../../packages/ga/src/sequence/proof/cuts.ts';
import { ExactModel } from '../../packages/ga/src/sequence/proof/exact-model.ts';
import { layeredGraph, plainGraph, stepsTaken } from '../../packages/ga/src/sequence/proof/state-graph.ts';
import { closedWalks } from '../../packages/ga/src/sequence/tour/from-steps.ts';
import { round } from '../figures.ts';

const highs = await loadHighs();

export const HIGHS_ALONE =
  '"HiGHS alone" is the time that HiGHS, already loaded and with its default settings, takes to prove the ' +
  'merged model with a cut for each colour, when further cuts are added between whole solves.';

/**
 * The baseline: the milliseconds to a proof with no search of ours, or a note that time ran out.
 * @throws when it proves another optimum than `optimum`, where null is infeasible
 */
export function highsAlone(
  problem: SequenceProblem,
  optimum: number | null,
  seconds: number,
): number | string {
  const startedAt = performance.now();
  const { network } = complete(buildNetwork(problem, compileProblem(problem)));
  const graph = (limitedAspects(network).length > 0 ? layeredGraph : plainGraph)(network);
  if (!graph) return 'too large';
  const exact = new ExactModel(highs, network, graph, kindCuts(network));
  const arcs = [...graph.from.keys()];
  const { optimal, infeasible } = highs.constants.modelStatus;
  const proven = (cost: number | null): number => {
    if (cost !== optimum) throw new Error(`HiGHS alone proves ${cost} where the optimum is ${optimum}.`);
    return round(performance.now() - startedAt);
  };
  for (;;) {
    const secondsLeft = seconds - (performance.now() - startedAt) / 1000;
    if (secondsLeft <= 0) return `over ${seconds * 1000}`;
    const { model } = exact.build(arcs, true);
    try {
      model.options.set({ time_limit: secondsLeft, mip_rel_gap: 0 });
      const { modelStatus } = model.run();
      if (modelStatus === infeasible) return proven(null);
      if (modelStatus !== optimal) return `over ${seconds * 1000}`;
      const values = model.getSolution().colValue;
      const walks = closedWalks(stepsTaken(graph, arcs, values));
      if (walks.length === 1)
        return proven(Math.round(model.getObjectiveValue() / exact.scale) + network.fixedCost);
      if (exact.separate(arcs, values).length === 0)
        exact.stateCuts.push(...walks.map((walk) => new Set(walk)));
    } finally {
      model.dispose();
    }
  }
}
