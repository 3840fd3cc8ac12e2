import { COST_TOLERANCE, type PaintedBlock } from '@paintloop/model';
import type { Incumbent } from '../search/incumbent.ts';
import { type Presentation, Publisher } from '../search/publisher.ts';
import type { Search } from '../search/search.ts';
import type { Scheduler } from '../search/task.ts';
import type { Parts } from './memetic/breeder.ts';
import type { Effort } from './optimise.ts';
import { TUNING } from './tuning.ts';

/** The most by which a sum of 100,000 costs can be out, as a share of itself. */
const SUM_DRIFT = 2e-11;

export function effortOf(search: Search, parts: Parts, pause: () => Promise<void>): Effort {
  const { seed, threads, population, generations = Infinity } = search.settings;
  const patienceMs = search.isRepeatable
    ? Infinity
    : Math.min(TUNING.proof.patienceMs, search.timeLimitMs / 4);
  return {
    scheduler: search.scheduler({ pause }),
    seed,
    parts,
    threads,
    population,
    generations,
    patienceMs,
  };
}

/** Shows no solution with very many faults, as describing them all would hold up the search. */
export function publisherOf<Solution extends { faults: number }>(
  search: Search,
  incumbent: Incumbent<Solution>,
  presentation: Pick<Presentation<Solution>, 'toBlocks' | 'lotsIn'>,
): Publisher<Solution> {
  const { mostFaultsShown, shareOfTime } = TUNING.progress;
  return new Publisher(search, incumbent, {
    ...presentation,
    isWorthShowing: ({ faults }) => faults <= mostFaultsShown,
    shareOfTime,
  });
}

/** For tidying, which may run a little past the time limit. */
export function withGrace(search: Search, scheduler: Scheduler): Scheduler {
  const untilMs = Math.max(search.elapsedMs(), search.timeLimitMs) + TUNING.tidy.graceMs;
  return { ...scheduler, isInterrupted: () => search.isCancelled() || search.elapsedMs() > untilMs };
}

/** Makes a sequence the answer. `isProven` says that it meets the bound by the solver's own sums. */
export function conclude(search: Search, sequence: PaintedBlock[], foundMs: number, isProven: boolean): void {
  const { cost, violations } = search.conclude(sequence, foundMs).evaluation;
  // The evaluator adds in another order, which tells once costs are large and fractional.
  const isRounding = Math.abs(cost - search.lowerBound) <= COST_TOLERANCE + cost * SUM_DRIFT;
  if (violations.length === 0 && isRounding && isProven) search.lowerBound = cost;
}
