import { type Execute, sql } from '../../../platform/database/sql.ts';
import { changeRun } from './change-run.ts';
import type { Lane } from './tickets.ts';

export interface ClaimedRun {
  id: string;
  plantId: string;
  kind: Lane;
  attempt: number;
  waitedSeconds: number;
  /** A `StoredInput` as JSON. It can be megabytes, so it is parsed on the solver's thread. */
  input: string;
}

/**
 * Takes the oldest waiting run of the plant whose turn it is: the one with the fewest runs in
 * progress, and among those the one that has gone longest without being served.
 */
export function claimRun(execute: Execute, lane: Lane, workerId: string): Promise<ClaimedRun | undefined> {
  const inLane = sql`kind = ${lane}::run_kind`;
  const next = sql`
    with waiting as (
      select plant_id, min(created_at) as since from runs where state = 'QUEUED' and ${inLane} group by plant_id
    ), turns as materialized (
      select plant_id,
        (select count(*) from runs where plant_id = waiting.plant_id and state = 'RUNNING' and ${inLane}) as running,
        greatest(since, (
          select max(finished_at) from runs
          where plant_id = waiting.plant_id and finished_at > since and attempt > 0 and ${inLane}
        )) as unserved_since
      from waiting
    )
    select id from runs join turns using (plant_id)
    where state = 'QUEUED' and ${inLane}
    order by running, unserved_since, created_at, id
    limit 1 for no key update of runs skip locked`;
  return changeRun<ClaimedRun>(execute, {
    set: sql`state = 'RUNNING', attempt = attempt + 1, worker_id = ${workerId}, heartbeat_at = now(),
      started_at = coalesce(started_at, now())`,
    where: sql`id = (${next})`,
    tell: ['run', 'plant'],
    returning: sql`id, plant_id as "plantId", kind, attempt,
      extract(epoch from now() - created_at)::float8 as "waitedSeconds",
      json_build_object('kind', kind, 'problem', problem, 'settings', settings, 'startFrom', start_from,
        'progress', progress, 'history', history)::text as input`,
  });
}
