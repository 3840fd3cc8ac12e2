import type { Worker } from 'node:worker_threads';
import { startThread } from '../start-thread.ts';
import type { Scheduler } from './task.ts';

/** How often a wait looks up to see whether it has been interrupted. */
const LOOK_UP_EVERY_MS = 20;

interface ThreadOptions<Reply> {
  workerData?: unknown;
  /** Takes each reply as it arrives, in place of `receive`. */
  onReply?: (reply: Reply) => void;
}

/** A worker thread whose replies are read when the solver chooses, and not when they happen to arrive. */
export class Thread<Request, Reply> {
  /** A thread that fails, as for want of memory, is reported as a warning; the solve goes on without it. */
  hasFailed = false;
  private readonly worker: Worker;
  private readonly replies: Reply[] = [];
  private wake: (() => void) | undefined;

  constructor(name: string, beside: string, { workerData, onReply }: ThreadOptions<Reply> = {}) {
    this.worker = startThread(name, beside, { workerData });
    this.worker.on('message', (reply: Reply) => {
      if (onReply) onReply(reply);
      else this.replies.push(reply);
      this.wake?.();
    });
    this.worker.on('error', (error: Error) => {
      this.hasFailed = true;
      process.emitWarning(`The solver's ${name} thread failed: ${error.message}`);
      this.wake?.();
    });
    this.worker.on('exit', () => {
      this.hasFailed = true;
    });
    // The timer of a wait keeps the process alive; an idle thread must not.
    this.worker.unref();
  }

  send(request: Request): void {
    this.worker.postMessage(request);
  }

  /** The next reply, or undefined if the wait for it ends first. */
  async receive(scheduler: Scheduler, deadline = Infinity): Promise<Reply | undefined> {
    await this.waitUntil(() => this.replies.length > 0, scheduler, deadline);
    return this.replies.shift();
  }

  /** Also ends on an interruption, on a failure, or when `performance.now()` passes the deadline. */
  async waitUntil(hasReplied: () => boolean, scheduler: Scheduler, deadline = Infinity): Promise<void> {
    while (!hasReplied() && !this.hasFailed && !scheduler.isInterrupted() && performance.now() < deadline) {
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, LOOK_UP_EVERY_MS);
        this.wake = () => {
          clearTimeout(timer);
          resolve();
        };
      });
      if (scheduler.isDueToPause()) await scheduler.pause();
    }
  }

  end(): void {
    void this.worker.terminate();
  }
}
