import type { Pace, Task } from '../../search/task.ts';
import type { Standing } from '../standing.ts';
import { Thread } from '../thread.ts';
import type { Tour } from '../tour/tour.ts';
import type { IslandPlan } from './island.ts';

/** Sent to an island to start an epoch, and by it at the end. */
export interface Migration {
  tour: Tour | undefined;
}

interface Settlement {
  thread: Thread<Migration, Migration>;
  /** The best tour when the island last heard or told of one. */
  known: Tour;
}

/**
 * Further islands, each on a thread. When the result must repeat, they breed in step with the solver's
 * own, and their tours are read in a fixed order after each epoch. Otherwise none waits for another.
 */
export class Archipelago {
  private readonly islands: Settlement[] = [];
  private readonly standing: Standing;
  private readonly isInStep: boolean;
  private hasEnded = false;

  constructor(standing: Standing, isInStep: boolean) {
    this.standing = standing;
    this.isInStep = isInStep;
  }

  *settle(plan: IslandPlan, islands: number): Task {
    while (this.islands.length < islands) {
      const stream = plan.stream + 1 + this.islands.length;
      const thread = new Thread<Migration, Migration>('island', import.meta.url, { ...plan, stream });
      const island = { thread, known: this.standing.best };
      this.islands.push(island);
      if (!this.isInStep) void this.breedFreely(island);
      yield;
    }
  }

  startEpoch(): void {
    if (this.isInStep) for (const island of this.islands) this.start(island);
  }

  async finishEpoch(pace: Pace): Promise<void> {
    for (const island of this.isInStep ? this.islands : []) {
      if (this.standing.isSettled()) return;
      await this.finish(island, pace);
    }
  }

  end(): void {
    this.hasEnded = true;
    for (const { thread } of this.islands) thread.end();
  }

  private async breedFreely(island: Settlement): Promise<void> {
    // The solver does the pausing, and ends the archipelago when it is interrupted.
    const pace: Pace = {
      isInterrupted: () => this.hasEnded,
      isDueToPause: () => false,
      pause: async () => {},
    };
    while (!this.hasEnded && !island.thread.hasFailed) {
      this.start(island);
      await this.finish(island, pace);
    }
  }

  /** A new best tour migrates once. */
  private start(island: Settlement): void {
    const { best } = this.standing;
    island.thread.send({ tour: best === island.known ? undefined : best });
    island.known = best;
  }

  private async finish(island: Settlement, pace: Pace): Promise<void> {
    const tour = (await island.thread.receive(pace))?.tour;
    if (!tour || this.hasEnded) return;
    this.standing.consider(tour);
    if (this.standing.best === tour) island.known = tour;
  }
}
