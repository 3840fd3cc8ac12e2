import { setTimeout } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import type { Block, PlanProblem, Settings } from '@paintloop/model';
import type { Search } from '../search/search.ts';
import { startThread } from '../start-thread.ts';

export interface IslandOrder {
  problem: PlanProblem;
  settings: Settings;
  startFrom: readonly Block[] | undefined;
  /** By `Date.now()`, since each thread has a `performance.now()` of its own. */
  endsAt: number;
}

/** Islands end early enough for their last plans to arrive. */
const MARGIN_MS = 100;
const LOOK_UP_EVERY_MS = 20;

/** Further populations, each a whole search with another seed on a thread of its own. */
export class Islands {
  private readonly search: Search<PlanProblem>;
  private readonly workers: Worker[];
  /** The best plan of each island, until it is collected. */
  private readonly plans: (Block[] | undefined)[];
  private running: number;

  constructor(search: Search<PlanProblem>) {
    const { problem, settings, options } = search;
    this.search = search;
    this.running = settings.threads - 1;
    this.workers = Array.from({ length: this.running }, (_, island) => {
      const workerData: IslandOrder = {
        problem,
        settings: { ...settings, threads: 1, seed: (settings.seed + 0x9e3779b9 * (island + 1)) >>> 0 },
        startFrom: options.startFrom,
        endsAt: Date.now() + search.timeLimitMs - search.elapsedMs() - MARGIN_MS,
      };
      return startThread('plan-island', import.meta.url, { workerData })
        .on('message', (plan: Block[]) => this.plans.splice(island, 1, plan))
        .on('error', (error: Error) => process.emitWarning(`A solver thread failed: ${error.message}`))
        .on('exit', () => this.running--);
    });
    this.plans = this.workers.map(() => undefined);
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
