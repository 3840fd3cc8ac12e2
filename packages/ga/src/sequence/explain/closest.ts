import { type CompiledProblem, compileProblem, needsOnly, type SequenceProblem } from '@paintloop/model';
import { run } from '../../search/task.ts';
import { deal } from '../arrange/deal.ts';
import { byColour, type ItemLots, toNodeLots } from '../arrange/reference.ts';
import { solveTransport } from '../bounds/transport.ts';
import { Island } from '../memetic/island.ts';
import { buildNetwork } from '../network/build-network.ts';
import { type Aspect, dearestOf, type Network, stepFaults } from '../network/network.ts';
import { withoutRules } from '../network/regroup.ts';
import { type Effort, optimise } from '../optimise.ts';
import type { Tour } from '../tour/tour.ts';
import { Weights } from '../tour/weights.ts';
import { TourIncumbent } from '../tour-incumbent.ts';
import { TUNING } from '../tuning.ts';

/** A run is one violation however long it is; among equals, the fewest skids too many. */
const RUN_WEIGHT = { perRun: 1, perSkid: 2 ** -20 };

/** Searches an impossible order for the sequence with the fewest violations, and then the least cost. */
export async function closestAttempt(
  problem: SequenceProblem,
  compiled: CompiledProblem,
  start: ItemLots,
  effort: Effort,
): Promise<ItemLots> {
  const { scheduler, seed, parts } = effort;
  if (scheduler.isInterrupted()) return start;
  const classes = await run(buildNetwork(problem, countingRules(problem, compiled)), scheduler);
  if (!classes || classes.network.size === 1) return start;
  const { network } = classes;
  const transport =
    network.size <= TUNING.transport.mostNodes ? await run(solveTransport(network), scheduler) : undefined;
  const plan = {
    ...transport,
    network,
    seed,
    stream: 1,
    parts,
    size: TUNING.closest.members,
    runWeight: RUN_WEIGHT,
  };
  const island = new Island({ ...plan, mostGenerations: Infinity }, (tour) => incumbent.consider(tour));
  const first = island.weights.score(toNodeLots(classes, start));
  const incumbent: TourIncumbent = new TourIncumbent(network, first);
  const isExact = island.weights.meters.length === 0 && network.size <= TUNING.closest.largestExact;
  await run(
    island.epoch(
      TUNING.closest.convergences,
      isExact ? TUNING.closest.work.beforeExact : TUNING.closest.work.alone,
    ),
    scheduler,
  );
  island.end();
  if (isExact) {
    const fewest = island.weights.score(await fewestFaults(network, incumbent.best, effort));
    if (fewest.faults < incumbent.best.faults) {
      incumbent.consider(fewest);
      await run(island.breeder.improve(fewest), scheduler);
    }
  }
  return incumbent.best === first ? start : deal(classes, incumbent.best, byColour(classes));
}

/** Without run limits, fewest violations is a problem of the usual kind, with faults for costs and no rules. */
async function fewestFaults(network: Network, best: Tour, effort: Effort): Promise<Tour> {
  const { size } = network;
  const cost = new Float64Array(size * size).map((_, step) =>
    stepFaults(network, Math.floor(step / size), step % size),
  );
  const counting: Network = {
    ...network,
    colour: { ...withoutRules(size), ...eachItsOwnKind(size) },
    category: withoutRules(size),
    cost,
    dearest: dearestOf(cost),
    costUnit: 1,
    fixedFaults: 0,
  };
  const weights = new Weights(counting);
  const incumbent = new TourIncumbent(counting, weights.score(best));
  incumbent.raiseBound(network.fixedFaults > 0 ? 0 : 1);
  await optimise({ incumbent, weights }, { ...effort, threads: 1, generations: 0 });
  return incumbent.best;
}

function eachItsOwnKind(kinds: number): Pick<Aspect, 'kinds' | 'kindOf' | 'faults' | 'limit'> {
  return {
    kinds,
    kindOf: new Int32Array(kinds).map((_, kind) => kind),
    faults: new Uint8Array(kinds * kinds),
    limit: new Float64Array(kinds).fill(Infinity),
  };
}

/** Tables that say how many rules forbid each step, since the evaluator reports each of them. */
function countingRules(problem: SequenceProblem, compiled: CompiledProblem): CompiledProblem {
  const entries =
    compiled.colour.forbidden.length + compiled.category.forbidden.length + problem.items.length;
  if (entries * problem.rules.length > TUNING.closest.entriesCounted) return compiled;
  const counting = compileProblem({
    ...problem,
    rules: problem.rules.filter((rule) => !needsOnly(rule, ['forbiddenSteps'])),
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
