import { Random } from '../search/random.ts';
import { type Pace, run, type Task } from '../search/task.ts';
import { entryBound } from './bounds/entry-bound.ts';
import { relax } from './bounds/relax.ts';
import { LARGEST_TRANSPORT } from './bounds/transport.ts';
import { Archipelago } from './memetic/archipelago.ts';
import { Breeder, type Parts } from './memetic/breeder.ts';
import { greedyTour } from './memetic/greedy.ts';
import { Island, type IslandPlan } from './memetic/island.ts';
import type { Population } from './memetic/population.ts';
import { singleVisitTour } from './memetic/single-visits.ts';
import { Proof } from './proof/proof.ts';
import type { Standing } from './standing.ts';
import type { Weights } from './tour/weights.ts';

/** How hard to try, and with what. */
export interface Effort {
  pace: Pace;
  seed: number;
  parts: Parts;
  threads: number;
  population: number | undefined;
  /** Infinity when only time limits the search. */
  generations: number;
  /** How long a turn of the prover may keep the population waiting. Infinity makes the search repeatable. */
  patienceMs: number;
}

export interface Start {
  standing: Standing;
  weights: Weights;
  /** The standing's first tour is a planner's, so it is improved before any other is built. */
  isFromPlanner?: boolean;
  onPopulation?: (population: Population) => void;
}

const OPENING_TOURS = 4;
const OPENING_WORK_PER_NODE = 1_000;
const PLANNER_WORK = 20_000_000;
/** What the population spends before the first turn of HiGHS, which is quick on a small network. */
const WARM_UP = { perStep: 400, least: 600_000, most: 12_000_000, shareBeforeLoading: 0.2 };

/** The prover has this many turns even when the generations are used up sooner. */
const LEAST_TURNS = 5;

/** Works on a standing until it is settled or the effort is spent, cheapest means first. */
export async function optimise(start: Start, effort: Effort): Promise<void> {
  const { standing } = start;
  const { network, isSettled } = standing;
  const { pace, seed, parts } = effort;
  if (pace.isDueToPause()) await pace.pause();
  standing.raiseBound(entryBound(network));
  const plain = start.isFromPlanner || isSettled() ? undefined : singleVisitTour(network);
  if (plain) standing.consider(start.weights.score(plain));
  if (isSettled()) return;
  await run(open(start, effort), pace, isSettled);
  if (isSettled()) return;
  const transport = parts.transport ? await run(relax(standing), pace, isSettled) : undefined;
  if (isSettled() || pace.isInterrupted()) return;
  await breedAndProve(start, effort, {
    network,
    seed,
    stream: 1,
    parts,
    size: effort.population,
    mostGenerations: effort.generations,
    prices: transport?.prices,
    steps: transport?.steps,
  });
}

/** A few quick tours, in case one meets the entry bound. */
function* open({ standing, weights, isFromPlanner }: Start, { seed, parts }: Effort): Task {
  const random = new Random(seed);
  const breeder = new Breeder(weights, random, standing.consider, parts);
  if (isFromPlanner) yield* breeder.improveWithin(standing.best, PLANNER_WORK);
  const work = OPENING_WORK_PER_NODE * Math.min(weights.network.size, 300);
  const until = weights.work + work;
  for (let tours = 0; tours < OPENING_TOURS && weights.work < until; tours++) {
    const tour = yield* greedyTour(weights, tours > 0 ? random : undefined);
    yield* breeder.improveWithin(tour, work);
  }
}

/** The population and the prover take turns, so that neither's progress depends on the other's speed. */
async function breedAndProve(
  { standing, onPopulation }: Start,
  effort: Effort,
  plan: IslandPlan,
): Promise<void> {
  const { pace, parts, threads } = effort;
  const isOver = (): boolean => standing.isSettled() || pace.isInterrupted();
  // The best tour that this population has bred or been given.
  let known = standing.best;
  const island = new Island(plan, (tour) => {
    standing.consider(tour);
    if (standing.best === tour) known = tour;
  });
  onPopulation?.(island.population);
  island.population.welcome(standing.best);
  const warmUp = Math.min(WARM_UP.most, Math.max(WARM_UP.least, WARM_UP.perStep * plan.network.size ** 2));
  await run(island.epoch(1, warmUp * WARM_UP.shareBeforeLoading), pace, standing.isSettled);

  const proof =
    parts.proof && !isOver() && plan.network.size <= LARGEST_TRANSPORT
      ? new Proof(standing, effort.seed)
      : undefined;
  let archipelago: Archipelago | undefined;
  try {
    // HiGHS takes a while to load, which is time enough for the rest of the warm-up.
    await run(island.epoch(Infinity, warmUp), pace, standing.isSettled);
    for (let round = 0; !isOver(); round++) {
      // A population that converged while warming up leaves little to gain, unless the prover is slow too.
      const isHard = round > 0 || island.population.convergences === 0;
      if (threads > 1 && !archipelago && isHard && !island.isSpent) {
        archipelago = new Archipelago(standing, effort.patienceMs === Infinity);
        await run(archipelago.settle(plan, threads - 1), pace);
      }
      if (proof && !proof.isSpent) await proof.takeTurn(pace, island.isSpent ? Infinity : effort.patienceMs);
      const owesTurns = proof && !proof.isSpent && proof.turnsTaken < LEAST_TURNS;
      if (isOver() || (island.isSpent && !owesTurns)) return;
      if (island.isSpent) continue;
      if (standing.best !== known) island.population.welcome(standing.best);
      known = standing.best;
      archipelago?.startEpoch();
      await run(island.epoch(), pace, standing.isSettled);
      await archipelago?.finishEpoch(pace);
    }
  } finally {
    if (!standing.isSettled()) island.end();
    archipelago?.end();
    await proof?.end(pace);
  }
}
