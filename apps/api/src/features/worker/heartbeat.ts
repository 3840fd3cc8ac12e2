import { isOutage } from '../../platform/database/outage.ts';
import { fence } from '../runs/queue/change-run.ts';
import type { ClaimedRun } from '../runs/queue/claim-run.ts';
import { saveProgress } from '../runs/queue/save-progress.ts';
import type { Snapshot } from '../runs/queue/stored-input.ts';
import type { WorkerContext } from './context.ts';
import type { SolverThread } from './thread/solver-thread.ts';

export interface Heartbeat {
  /** Saves a snapshot as soon as the write before it is done. A newer one replaces it meanwhile. */
  save(snapshot: Snapshot): void;
  /** Resolves, once no write is under way, with the snapshot that is still unsaved. */
  stop(): Promise<Snapshot | undefined>;
}

/**
 * Keeps an attempt's hold on its run, and acts on what each write learns: that the run is to stop,
 * or that it has gone to another worker. While the database is away the solver simply carries on.
 */
export function startHeartbeat(context: WorkerContext, run: ClaimedRun, thread: SolverThread): Heartbeat {
  const { execute, events, log, tickMs } = context;
  const stopped = new AbortController();
  let unsaved: Snapshot | undefined;
  let isDue = false;
  let writing: Promise<void> | undefined;

  async function write(snapshot: Snapshot | undefined): ReturnType<typeof saveProgress> {
    try {
      const held = await saveProgress(execute, fence(run), snapshot);
      if (unsaved === snapshot) unsaved = undefined;
      return held;
    } catch (error) {
      if (!snapshot || isOutage(error)) throw error;
      // A snapshot that Postgres refuses must not make the worker look lost.
      return write(undefined);
    }
  }

  async function writeWhileDue(): Promise<void> {
    while (isDue && !stopped.signal.aborted) {
      isDue = false;
      try {
        const held = await write(unsaved);
        if (stopped.signal.aborted) break;
        if (!held) thread.kill();
        else if (held.cancelRequested) thread.cancel();
      } catch (err) {
        log.debug({ err, runId: run.id }, 'A heartbeat was not written.');
      }
    }
    writing = undefined;
  }

  function beat(): void {
    isDue = true;
    if (!stopped.signal.aborted) writing ??= writeWhileDue();
  }

  async function beatOnCancel(): Promise<void> {
    for await (const _ of events.watch('cancel', run.id, stopped.signal)) beat();
  }

  const timer = setInterval(beat, tickMs);
  void beatOnCancel();
  return {
    save(snapshot: Snapshot): void {
      unsaved = snapshot;
      beat();
    },
    async stop(): Promise<Snapshot | undefined> {
      stopped.abort();
      clearInterval(timer);
      await writing;
      return unsaved;
    },
  };
}
