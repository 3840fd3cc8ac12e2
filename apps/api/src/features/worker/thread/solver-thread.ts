import type { Worker } from 'node:worker_threads';
import { startThread } from '@paintloop/ga';
import type { Message } from '@paintloop/model';
import { errorCode } from '../../../platform/installation-error.ts';
import type { Snapshot } from '../../runs/queue/stored-input.ts';
import { type Answer, type FromThread, OUT_OF_MEMORY, type ThreadLimits, type ToThread } from './protocol.ts';

export type Outcome =
  | { type: 'answered'; answer: Answer }
  | { type: 'refused'; reason: Message }
  | { type: 'broke'; how: 'crash' | 'memory' | 'hang'; error?: unknown }
  | { type: 'killed' };

/** A solver that has not answered a cancel by now is stopped by force. */
const CANCEL_GRACE_MS = 3_000;
/** How far past its time limit a solver is taken to hang. */
const OVERRUN_MS = 120_000;
/** WebAssembly memory never shrinks, so a thread that has grown past this is not used again. */
const RETIRE_ABOVE_MB = 256;

/** One solver thread, seen from outside. It performs one run at a time, and many in its life. */
export class SolverThread {
  isUsable = true;
  private readonly worker: Worker;
  private task: { onSnapshot(snapshot: Snapshot): void; resolve(outcome: Outcome): void } | undefined;
  private hangTimer: NodeJS.Timeout | undefined;
  private cancelTimer: NodeJS.Timeout | undefined;

  constructor(limits: ThreadLimits) {
    const { solverMemoryMb } = limits;
    this.worker = startThread('solver', import.meta.url, {
      workerData: limits,
      resourceLimits: { maxOldGenerationSizeMb: solverMemoryMb },
    });
    const retireAboveMb = Math.min(RETIRE_ABOVE_MB, solverMemoryMb / 2);
    this.worker.on('message', (message: FromThread) => {
      if (message.type === 'progress') this.task?.onSnapshot(message.snapshot);
      else if (message.type === 'deadline') this.expectEndWithin(message.inMs + OVERRUN_MS);
      else if (message.type === 'answered' && message.memoryMb > retireAboveMb) this.end(message);
      else this.settle(message);
    });
    this.worker.on('error', (error) => {
      this.end({
        type: 'broke',
        how: errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? 'memory' : 'crash',
        error,
      });
    });
    this.worker.on('exit', (code) =>
      this.end({ type: 'broke', how: code === OUT_OF_MEMORY ? 'memory' : 'crash' }),
    );
  }

  /** Never rejects: whatever becomes of the thread is an outcome. */
  perform(input: string, onSnapshot: (snapshot: Snapshot) => void): Promise<Outcome> {
    return new Promise((resolve) => {
      this.task = { onSnapshot, resolve };
      this.send({ type: 'start', input });
    });
  }

  /** Asks for the best so far. */
  cancel(): void {
    if (!this.task || this.cancelTimer) return;
    this.send({ type: 'cancel' });
    this.cancelTimer = setTimeout(() => this.kill(), CANCEL_GRACE_MS);
  }

  kill(): void {
    this.end({ type: 'killed' });
  }

  private expectEndWithin(ms: number): void {
    if (this.task) this.hangTimer = setTimeout(() => this.end({ type: 'broke', how: 'hang' }), ms);
  }

  private end(outcome: Outcome): void {
    this.isUsable = false;
    void this.worker.terminate();
    this.settle(outcome);
  }

  private settle(outcome: Outcome): void {
    clearTimeout(this.hangTimer);
    clearTimeout(this.cancelTimer);
    this.cancelTimer = undefined;
    this.task?.resolve(outcome);
    this.task = undefined;
  }

  private send(message: ToThread): void {
    this.worker.postMessage(message);
  }
}
