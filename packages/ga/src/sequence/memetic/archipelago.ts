import type { Pace, Task } from '../../search/task.ts';
import type { Standing } from '../standing.ts';
import { Thread } from '../thread.ts';
import type { Tour } from '../tour/tour.ts';
import type { IslandPlan } from './island.ts';

/** Sent to an island to start an epoch, and by it at the end. */
export interface Migration {
  tour: Tour | undefined;
}

/**
 * Further islands, each on a thread. They breed in step with the solver's own, and their tours are
 * read in a fixed order after each epoch, so the result does not depend on which is quicker.
 */
export class Archipelago {
  private readonly threads: Thread<Migration, Migration>[] = [];
  private readonly standing: Standing;
  private shared: Tour | undefined;

  constructor(standing: Standing) {
    this.standing = standing;
    this.shared = standing.best;
  }

  *settle(plan: IslandPlan, islands: number): Task {
    while (this.threads.length < islands) {
      const stream = plan.stream + 1 + this.threads.length;
      this.threads.push(new Thread('island', import.meta.url, { ...plan, stream }));
      yield;
    }
  }

  /** A new best tour migrates once. */
  startEpoch(): void {
    const { best } = this.standing;
    for (const thread of this.threads) thread.send({ tour: best === this.shared ? undefined : best });
    this.shared = best;
  }

  async finishEpoch(pace: Pace): Promise<void> {
    for (const thread of this.threads) {
      if (this.standing.isSettled()) return;
      const reply = await thread.receive(pace);
      if (reply?.tour) this.standing.consider(reply.tour);
    }
  }

  end(): void {
    for (const thread of this.threads) thread.end();
  }
}
