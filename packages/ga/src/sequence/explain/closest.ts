import { type CompiledProblem, compileProblem, type SequenceProblem } from '@paintloop/model';
import { deal } from '../arrange/deal.ts';
import { byColour, type ItemLots, toNodeLots } from '../arrange/reference.ts';
import { LARGEST_TRANSPORT, solveTransport } from '../bounds/transport.ts';
import { Island } from '../memetic/island.ts';
import { buildNetwork } from '../network/build-network.ts';
import type { Effort } from '../optimise.ts';
import { Standing } from '../standing.ts';
import { run } from '../task.ts';

/** The most table entries to compile for the sake of counting rules one by one. */
const ENTRIES_COUNTED = 10_000_000;
const EPOCHS = 2;
const CONVERGENCES = 3;
/** A run is one violation however long it is; among equals, the fewest skids too many. */
const RUN_WEIGHT = { perRun: 1, perSkid: 2 ** -20 };

/** Searches an impossible order for the sequence with the fewest violations, and then the least cost. */
export async function closestAttempt(
  problem: SequenceProblem,
  compiled: CompiledProblem,
  start: ItemLots,
  { pace, seed, parts }: Effort,
): Promise<ItemLots> {
  if (pace.isInterrupted()) return start;
  const classes = buildNetwork(problem, countingRules(problem, compiled));
  const { network } = classes;
  if (network.size === 1) return start;
  const transport = network.size <= LARGEST_TRANSPORT ? await run(solveTransport(network), pace) : undefined;
  const plan = { network, seed, stream: 1, parts, steps: transport?.steps, runWeight: RUN_WEIGHT };
  const island = new Island({ ...plan, mostGenerations: Infinity }, (tour) => standing.consider(tour));
  const first = island.weights.score(toNodeLots(classes, start));
  const standing: Standing = new Standing(network, first);
  island.population.welcome(first);
  for (let epoch = 0; epoch < EPOCHS; epoch++) await run(island.epoch(CONVERGENCES), pace);
  return standing.best === first ? start : deal(classes, standing.best, byColour(classes));
}

/** Tables that say how many rules forbid each step, since the evaluator reports each of them. */
function countingRules(problem: SequenceProblem, compiled: CompiledProblem): CompiledProblem {
  const entries =
    compiled.colour.forbidden.length + compiled.category.forbidden.length + problem.items.length;
  if (entries * problem.rules.length > ENTRIES_COUNTED) return compiled;
  const counting = compileProblem({
    ...problem,
    rules: problem.rules.filter(({ type }) => type === 'maxRun'),
  });
  for (const rule of problem.rules) {
    const alone = compileProblem({ ...problem, rules: [rule], changeover: { default: 0, costs: [] } })[
      rule.on
    ];
    for (const table of ['forbidden', 'cannotOpen'] as const) {
      const counts = counting[rule.on][table];
      for (let entry = 0; entry < counts.length; entry++) {
        counts[entry] = Math.min(255, counts[entry] + alone[table][entry]);
      }
    }
  }
  return counting;
}
