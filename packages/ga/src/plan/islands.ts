import { setTimeout } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import type { Block, PlanProblem, Settings } from '@paintloop/model';
import type { Search } from '../search/search.ts';
import type { Task } from '../search/task.ts';
import { startThread } from '../start-thread.ts';
import { type Parcel, pack } from './parcel.ts';

export interface IslandOrder {
  parcel: Parcel;
  settings: Settings;
  /** By `Date.now()`, since each thread has a `performance.now()` of its own. */
  endsAt: number;
}

/** Islands end early enough for their last plans to arrive. */
const MARGIN_MS = 100;
const LOOK_UP_EVERY_MS = 20;

/** Further populations, each a whole search with another seed on a thread of its own. */
export class Islands {
  private readonly search: Search<PlanProblem>;
  private readonly workers: Worker[] = [];
  /** The best plan of each island, until it is collected. */
  private readonly plans: (Block[] | undefined)[] = [];
  private running = 0;

  constructor(search: Search<PlanProblem>) {
    this.search = search;
  }

  *start(): Task {
    const { search } = this;
    const { problem, settings, options } = search;
    const parcel = yield* pack({ problem, startFrom: options.startFrom });
    for (let island = 0; island < settings.threads - 1; island++) {
      yield;
      const workerData: IslandOrder = {
        parcel,
        settings: { ...settings, threads: 1, seed: (settings.seed + 0x9e3779b9 * (island + 1)) >>> 0 },
        endsAt: Date.now() + search.timeLimitMs - search.elapsedMs() - MARGIN_MS,
      };
      this.running++;
      this.plans.push(undefined);
      this.workers.push(
        startThread('plan-island', import.meta.url, { workerData })
          .on('message', (plan: Block[]) => this.plans.splice(island, 1, plan))
          .on('error', (error: Error) => process.emitWarning(`A solver thread failed: ${error.message}`))
          .on('exit', () => this.running--),
      );
    }
  }

  /** The plans that have arrived since the last call, in the islands' order. */
  collect(): Block[][] {
    const arrived = this.plans.filter((plan) => plan !== undefined);
    this.plans.fill(undefined);
    return arrived;
  }

  async waitForAll(): Promise<void> {
    while (this.running > 0 && !this.search.isInterrupted()) {
      await setTimeout(LOOK_UP_EVERY_MS);
      await this.search.pause();
    }
  }

  end(): void {
    for (const worker of this.workers) void worker.terminate();
  }
}
