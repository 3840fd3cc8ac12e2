import pg from 'pg';
import type { RunState } from '../../platform/database/generated/enums.ts';
import { mayPass, outlastOutage } from '../../platform/database/outage.ts';
import { fence } from '../runs/queue/change-run.ts';
import type { ClaimedRun } from '../runs/queue/claim-run.ts';
import { type Ending, endRun } from '../runs/queue/end-run.ts';
import { requeueRun } from '../runs/queue/requeue-run.ts';
import { saveProgress } from '../runs/queue/save-progress.ts';
import type { Snapshot } from '../runs/queue/stored-input.ts';
import type { WorkerContext } from './context.ts';
import { FAILURES } from './failures.ts';
import { startHeartbeat } from './heartbeat.ts';
import type { Outcome } from './thread/solver-thread.ts';

/** Works on a claimed run until it has ended, gone back to the queue, or gone to another worker. */
export async function attempt(context: WorkerContext, run: ClaimedRun): Promise<void> {
  const { metrics, activeRuns } = context;
  const { id, kind, plantId } = run;
  const log = context.log.child({ runId: id, plantId, kind, attempt: run.attempt });
  if (run.attempt === 1) metrics.queueSeconds.observe({ kind }, run.waitedSeconds);
  const stopTimer = metrics.attemptSeconds.startTimer({ kind });
  activeRuns.add(id);
  try {
    log.debug('Took up a run.');
    const { outcome, unsaved } = await solve(context, run);
    if (outcome.type === 'broke')
      log.error({ how: outcome.how, err: outcome.error }, 'A solver thread broke.');
    const state = await store(context, run, outcome, unsaved);
    const ms = Math.round(stopTimer() * 1000);
    if (state === undefined) {
      log.warn({ ms }, 'The run had gone to another worker; this attempt was discarded.');
    } else if (state === 'QUEUED') {
      metrics.runsInterrupted.inc({ reason: outcome.type === 'broke' ? outcome.how : 'shutdown' });
      log.info({ ms }, 'Handed a run back to the queue.');
    } else {
      metrics.runsFinished.inc({ kind, state });
      log.info({ state, ms }, 'A run ended.');
    }
  } catch (err) {
    log.error({ err }, 'The outcome of an attempt was not stored; the run will be taken up again.');
  } finally {
    activeRuns.delete(id);
  }
}

async function solve(
  context: WorkerContext,
  run: ClaimedRun,
): Promise<{ outcome: Outcome; unsaved?: Snapshot }> {
  const { threads, stopping } = context;
  if (stopping.aborted) return { outcome: { type: 'killed' } };
  const thread = threads.take();
  const kill = (): void => thread.kill();
  stopping.addEventListener('abort', kill);
  const heartbeat = startHeartbeat(context, run, thread);
  const outcome = await thread.perform(run.input, heartbeat.save);
  stopping.removeEventListener('abort', kill);
  const unsaved = await heartbeat.stop();
  threads.giveBack(thread);
  return { outcome, unsaved };
}

/** Keeps the outcome for as long as Postgres is away or has no room. What it will never take fails the run. */
async function store(
  context: WorkerContext,
  run: ClaimedRun,
  outcome: Outcome,
  unsaved: Snapshot | undefined,
): Promise<RunState | undefined> {
  const { execute, log, stopping } = context;
  async function tryToConclude(): Promise<RunState | undefined> {
    try {
      return await conclude(context, run, outcome, unsaved);
    } catch (error) {
      // A heartbeat may fit where a result does not, and keeps the run from going to another worker.
      await saveProgress(execute, fence(run), undefined).catch(() => {});
      throw error;
    }
  }
  try {
    return await outlastOutage(tryToConclude, stopping);
  } catch (err) {
    if (!(err instanceof pg.DatabaseError)) throw err;
    // We are stopping, and the run is not to blame.
    if (mayPass(err)) return requeueRun(execute, fence(run));
    log.error({ err, runId: run.id }, 'The database refused the outcome of a run.');
    const ending = { state: 'FAILED', failure: FAILURES.resultRefused(err.code) } as const;
    return (await outlastOutage(() => endRun(execute, fence(run), ending), stopping)) ? 'FAILED' : undefined;
  }
}

/** Returns the run's new state, or undefined when this attempt no longer held it. Safe to repeat. */
async function conclude(
  { execute, config }: WorkerContext,
  run: ClaimedRun,
  outcome: Outcome,
  unsaved: Snapshot | undefined,
): Promise<RunState | undefined> {
  const held = fence(run);
  const end = async (ending: Ending): Promise<RunState | undefined> =>
    (await endRun(execute, held, ending)) ? ending.state : undefined;

  if (outcome.type === 'refused') return end({ state: 'FAILED', failure: outcome.reason });
  if (outcome.type === 'answered') {
    const { wasCancelled, ...answer } = outcome.answer;
    return end({ state: wasCancelled ? 'CANCELLED' : 'COMPLETED', ...answer });
  }
  if (unsaved) await saveProgress(execute, held, unsaved);
  if (outcome.type === 'killed') return requeueRun(execute, held);
  const { maxAttempts, solverMemoryMb } = config.worker;
  return requeueRun(execute, held, { maxAttempts, failure: FAILURES[outcome.how](solverMemoryMb) });
}
