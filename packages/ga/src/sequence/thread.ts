import type { Worker } from 'node:worker_threads';
import type { Pace } from '../search/task.ts';
import { startThread } from '../start-thread.ts';

/** How often a wait looks up to see whether it has been interrupted. */
const LOOK_UP_EVERY_MS = 20;

/** A worker thread whose replies are read when the solver chooses, and not when they happen to arrive. */
export class Thread<Request, Reply> {
  /** A thread that fails, as for want of memory, is reported as a warning; the solve goes on without it. */
  hasFailed = false;
  private readonly worker: Worker;
  private readonly replies: Reply[] = [];
  private wake: (() => void) | undefined;

  constructor(name: string, beside: string, workerData?: unknown) {
    this.worker = startThread(name, beside, { workerData });
    this.worker.on('message', (reply: Reply) => {
      this.replies.push(reply);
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

  /** The next reply, or undefined on an interruption, a failure, or when `performance.now()` passes `until`. */
  async receive(pace: Pace, until = Infinity): Promise<Reply | undefined> {
    while (
      this.replies.length === 0 &&
      !this.hasFailed &&
      !pace.isInterrupted() &&
      performance.now() < until
    ) {
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, LOOK_UP_EVERY_MS);
        this.wake = () => {
          clearTimeout(timer);
          resolve();
        };
      });
      if (pace.isDueToPause()) await pace.pause();
    }
    return this.replies.shift();
  }

  end(): void {
    void this.worker.terminate();
  }
}
