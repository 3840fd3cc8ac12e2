import type { Pace } from '../../search/task.ts';
import type { Network } from '../network/network.ts';
import type { Standing } from '../standing.ts';
import { Thread } from '../thread.ts';
import type { Tour } from '../tour/tour.ts';

/** Asks the prover's thread for one turn. `start` begins on a new network. */
export interface ProofRequest {
  start?: { network: Network; seed: number; target: number };
  best: Tour;
  bound: number;
}

export type ProofNews = { tour: Tour } | { bound: number } | { turnEnded: 'more' | 'last' };

/** Loading HiGHS takes longer than most proofs, so its thread is kept this long for the next. */
const KEEP_MS = 10_000;
/** How long a thread whose answer is already in gets to finish, so that it can be kept. */
const GRACE_MS = 30;

let kept: { thread: Thread<ProofRequest, ProofNews>; timer: NodeJS.Timeout } | undefined;

/**
 * HiGHS at work on a standing. It runs on a thread only because it cannot be paused and is slow to
 * interrupt, whereas a thread can be ended at once.
 */
export class Proof {
  turnsTaken = 0;
  /** No model is left to try. */
  isSpent = false;
  private isBusy = false;
  private readonly thread: Thread<ProofRequest, ProofNews>;
  private readonly standing: Standing;
  private readonly seed: number;

  constructor(standing: Standing, seed: number) {
    this.standing = standing;
    this.seed = seed;
    this.thread = kept?.thread ?? new Thread('prover', import.meta.url);
    clearTimeout(kept?.timer);
    kept = undefined;
  }

  /**
   * Lets the prover take a turn, and waits for it up to `patienceMs`. A turn that lasts longer goes
   * on beside the caller, and later calls only collect its news.
   */
  async takeTurn(pace: Pace, patienceMs: number): Promise<void> {
    const { standing, thread } = this;
    const until = performance.now() + (this.isBusy && patienceMs < Infinity ? 0 : patienceMs);
    if (!this.isBusy) {
      const { network, target, best, bound } = standing;
      thread.send({
        best,
        bound,
        ...(this.turnsTaken++ === 0 && { start: { network, target, seed: this.seed } }),
      });
      this.isBusy = true;
    }
    while (this.isBusy && !standing.isSettled()) {
      const news = await thread.receive(pace, until);
      if (!news) break;
      if ('tour' in news) standing.consider(news.tour);
      else if ('bound' in news) standing.raiseBound(news.bound);
      else {
        this.isBusy = false;
        this.isSpent = news.turnEnded === 'last';
      }
    }
    this.isSpent ||= thread.hasFailed;
  }

  async end(pace: Pace): Promise<void> {
    const { thread } = this;
    const until = performance.now() + GRACE_MS;
    while (this.isBusy) {
      const news = await thread.receive(pace, until);
      if (!news) break;
      this.isBusy = !('turnEnded' in news);
    }
    if (this.isBusy || thread.hasFailed || kept) return thread.end();
    const timer = setTimeout(() => {
      kept = undefined;
      thread.end();
    }, KEEP_MS);
    kept = { thread, timer: timer.unref() };
  }
}
