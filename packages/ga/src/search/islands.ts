import { parentPort } from 'node:worker_threads';
import type { Scheduler, Task } from './task.ts';
import { Thread } from './thread.ts';

/** A migrant is a solution as plain data, so that it can be sent between threads. */
export interface IslandModel<Migrant> {
  /** The module `<name>.thread` that calls `serveIsland`, and the `import.meta.url` of one beside it. */
  thread: { name: string; beside: string };
  /**
   * In step, an island breeds from `startEpoch` to `finishEpoch`, where migrants are admitted in a fixed
   * order, so the result repeats. Otherwise none waits for another, and migrants are admitted as they arrive.
   */
  isInStep: boolean;
  admit(migrant: Migrant): void;
  /** The solver's best, for islands that take migrants. Each new one goes to each island once. */
  best?(): Migrant;
}

interface EpochOrder<Migrant> {
  migrant: Migrant | undefined;
}

type IslandNews<Migrant> = { migrant: Migrant } | { epochEnded: 'more' | 'last' };

interface Remote<Migrant> {
  thread: Thread<EpochOrder<Migrant>, IslandNews<Migrant>>;
  isBreeding: boolean;
  isSpent: boolean;
  /** The solver's best when the island last heard or told of one. */
  known: Migrant | undefined;
  /** Its latest migrant, until that is admitted. */
  waiting: Migrant | undefined;
}

/** Further populations beside a solver's own, each on a thread. The solver must `end` them. */
export class Islands<Migrant> {
  private readonly model: IslandModel<Migrant>;
  private readonly islands: Remote<Migrant>[] = [];
  private hasEnded = false;

  constructor(model: IslandModel<Migrant>) {
    this.model = model;
  }

  /** @param workerDataOf what an island, counted from 1, is made from */
  *found(count: number, workerDataOf: (island: number) => unknown): Task {
    const { thread, isInStep } = this.model;
    while (this.islands.length < count) {
      const island: Remote<Migrant> = {
        thread: new Thread(thread.name, thread.beside, {
          workerData: workerDataOf(this.islands.length + 1),
          onReply: (news) => this.hear(island, news),
        }),
        isBreeding: false,
        isSpent: false,
        known: this.model.best?.(),
        waiting: undefined,
      };
      this.islands.push(island);
      if (!isInStep) this.start(island);
      yield;
    }
  }

  startEpoch(): void {
    if (this.model.isInStep) for (const island of this.islands) this.start(island);
  }

  /** After an interruption it waits no longer, and admits what has arrived. */
  async finishEpoch(scheduler: Scheduler, isDone?: () => boolean): Promise<void> {
    if (!this.model.isInStep) return;
    for (const island of this.islands) {
      if (isDone?.()) return;
      await island.thread.waitUntil(() => !island.isBreeding, scheduler);
      this.admit(island);
    }
  }

  end(): void {
    this.hasEnded = true;
    for (const { thread } of this.islands) thread.end();
  }

  private start(island: Remote<Migrant>): void {
    if (island.isSpent) return;
    const best = this.model.best?.();
    island.thread.send({ migrant: best === island.known ? undefined : best });
    island.known = best;
    island.isBreeding = true;
  }

  private hear(island: Remote<Migrant>, news: IslandNews<Migrant>): void {
    if (this.hasEnded) return;
    const { isInStep } = this.model;
    if ('migrant' in news) {
      island.waiting = news.migrant;
      if (!isInStep) this.admit(island);
      return;
    }
    island.isBreeding = false;
    island.isSpent = news.epochEnded === 'last';
    if (island.isSpent) island.thread.end();
    if (!isInStep) this.start(island);
  }

  private admit(island: Remote<Migrant>): void {
    const migrant = island.waiting;
    if (migrant === undefined) return;
    island.waiting = undefined;
    this.model.admit(migrant);
    if (this.model.best?.() === migrant) island.known = migrant;
  }
}

/**
 * An island's side, called by its thread. `breedEpoch` may send migrants at any time, each no worse
 * than the last, and says whether the island has more epochs to breed.
 */
export function serveIsland<Migrant>(
  breedEpoch: (send: (migrant: Migrant) => void, arrival: Migrant | undefined) => Promise<'more' | 'last'>,
): void {
  const tell = (news: IslandNews<Migrant>): void => parentPort?.postMessage(news);
  parentPort?.on('message', async ({ migrant: arrival }: EpochOrder<Migrant>) => {
    tell({ epochEnded: await breedEpoch((migrant) => tell({ migrant }), arrival) });
  });
}
