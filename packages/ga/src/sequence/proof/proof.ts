import type { Scheduler } from '../../search/task.ts';
import { Thread } from '../../search/thread.ts';
import type { Network } from '../network/network.ts';
import type { Tour } from '../tour/tour.ts';
import type { TourIncumbent } from '../tour-incumbent.ts';
import { TUNING } from '../tuning.ts';

/** Asks the prover's thread for one turn. `start` begins on a new network. */
export interface ProofRequest {
  start?: { network: Network; seed: number; target: number };
  best: Tour;
  bound: number;
}

export type ProofNews = { tour: Tour } | { bound: number } | { turnEnded: 'more' | 'last' };

let kept: { thread: Thread<ProofRequest, ProofNews>; timer: NodeJS.Timeout } | undefined;

/**
 * HiGHS at work on an incumbent. It runs on a thread only because it cannot be paused and is slow to
 * interrupt, whereas a thread can be ended at once.
 */
export class Proof {
  turnsTaken = 0;
  /** No model is left to try. */
  isSpent = false;
  private isBusy = false;
  private readonly thread: Thread<ProofRequest, ProofNews>;
  private readonly incumbent: TourIncumbent;
  private readonly seed: number;

  constructor(incumbent: TourIncumbent, seed: number) {
    this.incumbent = incumbent;
    this.seed = seed;
    this.thread = kept?.thread ?? new Thread('prover', import.meta.url);
    clearTimeout(kept?.timer);
    kept = undefined;
  }

  /**
   * Lets the prover take a turn, and waits for it up to `patienceMs`. A turn that lasts longer goes
   * on beside the caller, and later calls only collect its news.
   */
  async takeTurn(scheduler: Scheduler, patienceMs: number): Promise<void> {
    const { incumbent, thread } = this;
    const until = performance.now() + (this.isBusy && patienceMs < Infinity ? 0 : patienceMs);
    if (!this.isBusy) {
      const { network, target, best, bound } = incumbent;
      thread.send({
        best,
        bound,
        ...(this.turnsTaken++ === 0 && { start: { network, target, seed: this.seed } }),
      });
      this.isBusy = true;
    }
    while (this.isBusy && !incumbent.isSettled()) {
      const news = await thread.receive(scheduler, until);
      if (!news) break;
      if ('tour' in news) incumbent.consider(news.tour);
      else if ('bound' in news) incumbent.raiseBound(news.bound);
      else {
        this.isBusy = false;
        this.isSpent = news.turnEnded === 'last';
      }
    }
    this.isSpent ||= thread.hasFailed;
  }

  async end(scheduler: Scheduler): Promise<void> {
    const { thread } = this;
    const until = performance.now() + TUNING.proof.graceMs;
    while (this.isBusy) {
      const news = await thread.receive(scheduler, until);
      if (!news) break;
      this.isBusy = !('turnEnded' in news);
    }
    if (this.isBusy || thread.hasFailed || kept) return thread.end();
    const timer = setTimeout(() => {
      kept = undefined;
      thread.end();
    }, TUNING.proof.keepMs);
    kept = { thread, timer: timer.unref() };
  }
}
