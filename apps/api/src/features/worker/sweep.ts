import { setTimeout } from 'node:timers/promises';
import { mayPass } from '../../platform/database/outage.ts';
import { type Sql, sql } from '../../platform/database/sql.ts';
import { fence } from '../runs/queue/change-run.ts';
import { requeueRun } from '../runs/queue/requeue-run.ts';
import { addTickets, LANES, type Lane } from '../runs/queue/tickets.ts';
import type { WorkerContext } from './context.ts';
import { FAILURES } from './failures.ts';

/**
 * Mends what dead workers leave behind, until the worker stops. Every worker sweeps, and needs no
 * lock to: each step is fenced, or at worst adds a spare ticket.
 */
export async function keepSweeping(context: WorkerContext): Promise<void> {
  const { config, log, stopping, tickMs } = context;
  let patientUntil = 0;
  while (!stopping.aborted) {
    try {
      if (performance.now() >= patientUntil) await requeueAbandonedRuns(context);
      await unlockAbandonedTickets(context);
      await replaceLostTickets(context);
    } catch (err) {
      // What kept us from writing kept the others from it too, and they may hold results.
      if (mayPass(err)) patientUntil = performance.now() + config.worker.heartbeatTimeoutMs;
      log[mayPass(err) ? 'debug' : 'error']({ err }, 'A sweep failed.');
    }
    await setTimeout(tickMs, undefined, { signal: stopping }).catch(() => {});
  }
}

/** By the database's clock alone. Nobody could write while it was down, so that time is not counted. */
function isOverdue({ config }: WorkerContext, lastHeard: Sql): Sql {
  const timeout = sql`make_interval(secs => ${config.worker.heartbeatTimeoutMs / 1000})`;
  return sql`greatest(${lastHeard}, pg_postmaster_start_time()) < now() - ${timeout}`;
}

async function requeueAbandonedRuns(context: WorkerContext): Promise<void> {
  const { execute, activeRuns, config, log, metrics } = context;
  const silent = isOverdue(context, sql`heartbeat_at`);
  const runs = await execute<{ id: string; attempt: number; kind: Lane; workerId: string }>(
    sql`select id, attempt, kind, worker_id as "workerId" from runs where state = 'RUNNING' and ${silent}`,
  );
  const failed = { maxAttempts: config.worker.maxAttempts, failure: FAILURES.workerLost() };
  // Our own runs look silent too when this machine wakes from sleep.
  for (const run of runs.filter(({ id }) => !activeRuns.has(id))) {
    const state = await requeueRun(execute, sql`${fence(run)} and ${silent}`, failed);
    if (!state) continue;
    if (state === 'QUEUED') metrics.runsInterrupted.inc({ reason: 'workerLost' });
    else metrics.runsFinished.inc({ kind: run.kind, state });
    log.warn({ runId: run.id, workerId: run.workerId, state }, 'Took a run from a silent worker.');
  }
}

/** Left alone, graphile-worker keeps a dead worker's jobs locked for four hours. */
async function unlockAbandonedTickets(context: WorkerContext): Promise<void> {
  await context.execute(sql`
    select force_unlock_workers(array_agg(distinct locked_by))
    from jobs
    where locked_by is not null and ${isOverdue(context, sql`locked_at`)}
      and not exists (select from runs where state = 'RUNNING' and worker_id like '%/' || locked_by)
    having count(*) > 0`);
}

/** The runs are the truth and the queue follows them, so it also rebuilds itself after a restore. */
async function replaceLostTickets({ execute }: WorkerContext): Promise<void> {
  for (const lane of Object.keys(LANES) as Lane[]) {
    const [{ missing }] = await execute<{ missing: number }>(sql`
      select (
        (select count(*) from runs where state = 'QUEUED' and kind = ${lane}::run_kind) -
        (select count(*) from jobs
         where task_identifier = ${LANES[lane]} and locked_at is null and attempts < max_attempts)
      )::int as missing`);
    if (missing > 0) await addTickets(execute, lane, missing);
  }
}
