import type { Islands } from '../search/islands.ts';
import { Random } from '../search/random.ts';
import { run, type Scheduler, type Task } from '../search/task.ts';
import { entryBound } from './bounds/entry-bound.ts';
import { relax } from './bounds/relax.ts';
import { Breeder, type Parts } from './memetic/breeder.ts';
import { greedyTour } from './memetic/greedy.ts';
import { Island, type IslandPlan, tourIslands } from './memetic/island.ts';
import type { Population } from './memetic/population.ts';
import { singleVisitTour } from './memetic/single-visits.ts';
import { Proof } from './proof/proof.ts';
import type { Tour } from './tour/tour.ts';
import type { Weights } from './tour/weights.ts';
import type { TourIncumbent } from './tour-incumbent.ts';
import { TUNING } from './tuning.ts';

/** How hard to try, and with what. */
export interface Effort {
  scheduler: Scheduler;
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
  incumbent: TourIncumbent;
  weights: Weights;
  /** The incumbent's first tour is a planner's, so it is improved before any other is built. */
  isFromPlanner?: boolean;
  onPopulation?: (population: Population) => void;
}

/** Works on an incumbent until it is settled or the effort is spent, cheapest means first. */
export async function optimise(start: Start, effort: Effort): Promise<void> {
  const { incumbent } = start;
  const { network, isSettled } = incumbent;
  const { scheduler, seed, parts } = effort;
  if (scheduler.isDueToPause()) await scheduler.pause();
  incumbent.raiseBound(entryBound(network));
  const plain = start.isFromPlanner || isSettled() ? undefined : singleVisitTour(network);
  if (plain) incumbent.consider(start.weights.score(plain));
  if (isSettled()) return;
  await run(open(start, effort), scheduler, isSettled);
  if (isSettled()) return;
  const transport = parts.transport ? await run(relax(incumbent), scheduler, isSettled) : undefined;
  if (isSettled() || scheduler.isInterrupted()) return;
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
function* open({ incumbent, weights, isFromPlanner }: Start, { seed, parts }: Effort): Task {
  const random = new Random(seed);
  const breeder = new Breeder(weights, random, incumbent.consider, parts);
  if (isFromPlanner) yield* breeder.improveWithin(incumbent.best, TUNING.opening.plannerWork);
  const work = TUNING.opening.workPerNode * Math.min(weights.network.size, TUNING.opening.mostNodesCounted);
  const until = weights.work + work;
  for (let tours = 0; tours < TUNING.opening.tours && weights.work < until; tours++) {
    const tour = yield* greedyTour(weights, tours > 0 ? random : undefined);
    yield* breeder.improveWithin(tour, work);
  }
}

/** The population and the prover take turns, so that neither's progress depends on the other's speed. */
async function breedAndProve(
  { incumbent, onPopulation }: Start,
  effort: Effort,
  plan: IslandPlan,
): Promise<void> {
  const { scheduler, parts, threads } = effort;
  const isOver = (): boolean => incumbent.isSettled() || scheduler.isInterrupted();
  // The best tour that this population has bred or been given.
  let known = incumbent.best;
  const island = new Island(plan, (tour) => {
    incumbent.consider(tour);
    if (incumbent.best === tour) known = tour;
  });
  onPopulation?.(island.population);
  island.population.welcome(incumbent.best);
  const { least, most, perStep, shareBeforeLoading } = TUNING.population.warmUp;
  const warmUp = Math.min(most, Math.max(least, perStep * plan.network.size ** 2));
  await run(island.epoch(1, warmUp * shareBeforeLoading), scheduler, incumbent.isSettled);

  const proof =
    parts.proof && !isOver() && plan.network.size <= TUNING.transport.mostNodes
      ? new Proof(incumbent, effort.seed)
      : undefined;
  let islands: Islands<Tour> | undefined;
  try {
    // HiGHS takes a while to load, which is time enough for the rest of the warm-up.
    await run(island.epoch(Infinity, warmUp), scheduler, incumbent.isSettled);
    for (let round = 0; !isOver(); round++) {
      // A population that converged while warming up leaves little to gain, unless the prover is slow too.
      const isHard = round > 0 || island.population.convergences === 0;
      if (threads > 1 && !islands && isHard && !island.isSpent) {
        islands = tourIslands(incumbent, effort.patienceMs === Infinity);
        await run(
          islands.found(threads - 1, (other) => ({ ...plan, stream: plan.stream + other })),
          scheduler,
        );
      }
      if (proof && !proof.isSpent)
        await proof.takeTurn(scheduler, island.isSpent ? Infinity : effort.patienceMs);
      const owesTurns = proof && !proof.isSpent && proof.turnsTaken < TUNING.proof.leastTurns;
      if (isOver() || (island.isSpent && !owesTurns)) return;
      if (island.isSpent) continue;
      if (incumbent.best !== known) island.population.welcome(incumbent.best);
      known = incumbent.best;
      islands?.startEpoch();
      await run(island.epoch(), scheduler, incumbent.isSettled);
      await islands?.finishEpoch(scheduler, incumbent.isSettled);
    }
  } finally {
    if (!incumbent.isSettled()) island.end();
    islands?.end();
    await proof?.end(scheduler);
  }
}
