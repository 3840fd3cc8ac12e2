import { setMaxListeners } from 'node:events';
import { hostname } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { Logger, runTaskList, type Task } from 'graphile-worker';
import type pg from 'pg';
import { createPool } from '../../platform/database/connection.ts';
import { namespaceOf } from '../../platform/database/namespace.ts';
import { mayPass } from '../../platform/database/outage.ts';
import { onPool } from '../../platform/database/sql.ts';
import type { Services } from '../../platform/services.ts';
import { claimRun } from '../runs/queue/claim-run.ts';
import { LANES, type Lane } from '../runs/queue/tickets.ts';
import { attempt } from './attempt.ts';
import type { WorkerContext } from './context.ts';
import { keepSweeping } from './sweep.ts';
import { ThreadPool } from './thread/thread-pool.ts';

/** One for each lane to listen on, and the rest for short statements. */
const CONNECTIONS = 6;
const LONGEST_TICK_MS = 1_000;
/** How long stopping waits for a database that is away. */
const HAND_BACK_MS = 4_000;

/** Takes runs from the queue until `stop`, which hands the unfinished ones back. */
export function startWorker(services: Services): { stop(): Promise<void> } {
  const { config, log, events, metrics } = services;
  const { solveSlots, studySlots, heartbeatTimeoutMs, maxThreads, solverMemoryMb } = config.worker;
  const pool = createPool(services.databaseUrl, CONNECTIONS, log);
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const context: WorkerContext = {
    config,
    log,
    events,
    metrics,
    execute: onPool(pool),
    threads: new ThreadPool({ maxThreads, solverMemoryMb, maxSeconds: config.limits.solveSeconds }),
    tickMs: Math.min(LONGEST_TICK_MS, heartbeatTimeoutMs / 4),
    activeRuns: new Set(),
    stopping: stopping.signal,
  };
  const queue = { pool, schema: namespaceOf(services.databaseUrl).queueSchema };
  const working = Promise.all([
    serveLane(context, queue, 'SOLVE', solveSlots),
    serveLane(context, queue, 'STUDY', studySlots),
    keepSweeping(context),
  ]);
  log.info({ solveSlots, studySlots }, 'The worker has started.');
  return {
    async stop(): Promise<void> {
      log.info({ runs: context.activeRuns.size }, 'The worker is stopping.');
      stopping.abort();
      context.threads.close();
      await Promise.race([
        working.then(() => pool.end()),
        setTimeout(HAND_BACK_MS, undefined, { ref: false }),
      ]);
    },
  };
}

async function serveLane(
  context: WorkerContext,
  { pool, schema }: { pool: pg.Pool; schema: string },
  lane: Lane,
  slots: number,
): Promise<void> {
  const { log, stopping, execute } = context;

  // It never throws: retrying is decided on the run, and a ticket has nothing to retry.
  const redeemTicket: Task = async (_payload, { job }) => {
    try {
      const run = await claimRun(execute, lane, `${hostname()}/${process.pid}/${job.locked_by}`);
      if (run) await attempt(context, run);
    } catch (err) {
      log[mayPass(err) ? 'debug' : 'error']({ err }, 'A run could not be claimed.');
    }
  };

  // graphile-worker gives up after some minutes without its database; we start it again.
  while (slots > 0 && !stopping.aborted) {
    const queue = runTaskList(
      {
        schema,
        concurrency: slots,
        noHandleSignals: true,
        logger: new Logger(() => (_level, message) => log.debug({ lane }, message)),
        // Unbatched, a failure to complete a job would be an unhandled rejection.
        preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
      },
      { [LANES[lane]]: redeemTicket },
      pool,
    );
    const shutDown = (): void => void Promise.resolve(queue.gracefulShutdown()).catch(() => {});
    stopping.addEventListener('abort', shutDown);
    await queue.promise.catch((err) => log.warn({ err, lane }, 'The queue stopped.'));
    stopping.removeEventListener('abort', shutDown);
    await setTimeout(context.tickMs, undefined, { signal: stopping }).catch(() => {});
  }
}
