import type { Block, PlanProblem, Settings } from '@paintloop/model';
import { Islands } from '../search/islands.ts';
import type { Search } from '../search/search.ts';
import type { Task } from '../search/task.ts';
import { type Parcel, pack } from './parcel.ts';
import { TUNING } from './tuning.ts';

export interface IslandOrder {
  parcel: Parcel;
  settings: Settings;
  /** By `Date.now()`, since each thread has a `performance.now()` of its own. */
  endsAt: number;
}

/** Each island is a whole search with another seed: it has one epoch, and takes no migrants. */
export function planIslands(search: Search, admit: (plan: Block[]) => void): Islands<Block[]> {
  const thread = { name: 'plan-island', beside: import.meta.url };
  return new Islands({ thread, isInStep: search.isRepeatable, admit });
}

export function* startIslands(islands: Islands<Block[]>, search: Search<PlanProblem>): Task {
  const { problem, settings, options } = search;
  const parcel = yield* pack({ problem, startFrom: options.startFrom });
  yield;
  const orderOf = (island: number): IslandOrder => ({
    parcel,
    settings: { ...settings, threads: 1, seed: (settings.seed + 0x9e3779b9 * island) >>> 0 },
    endsAt: Date.now() + search.timeLimitMs - search.elapsedMs() - TUNING.islands.marginMs,
  });
  yield* islands.found(settings.threads - 1, orderOf);
  islands.startEpoch();
}
