import type { ThreadLimits } from './protocol.ts';
import { SolverThread } from './solver-thread.ts';

/**
 * Keeps threads between runs, since loading the solvers takes longer than solving a real order.
 * The slots of the queue bound how many there are.
 */
export class ThreadPool {
  private readonly limits: ThreadLimits;
  private idle: SolverThread[];
  private isClosed = false;

  constructor(limits: ThreadLimits) {
    this.limits = limits;
    this.idle = [new SolverThread(limits)];
  }

  /** The one used last, whose code is the best compiled. */
  take(): SolverThread {
    this.idle = this.idle.filter((thread) => thread.isUsable);
    return this.idle.pop() ?? new SolverThread(this.limits);
  }

  giveBack(thread: SolverThread): void {
    if (this.isClosed) thread.kill();
    else if (thread.isUsable) this.idle.push(thread);
    else if (this.idle.length === 0) this.idle.push(new SolverThread(this.limits));
  }

  close(): void {
    this.isClosed = true;
    for (const thread of this.idle.splice(0)) thread.kill();
  }
}
