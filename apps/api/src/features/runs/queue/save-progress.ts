import { type Execute, json, type Sql, sql } from '../../../platform/database/sql.ts';
import { changeRun } from './change-run.ts';
import type { Snapshot } from './stored-input.ts';

export function setSnapshot({ progress, history }: Snapshot): Sql {
  return sql`progress = ${json(progress)}, history = ${json(history)}`;
}

/** The heartbeat, with news if there is any. Undefined when the attempt no longer holds the run. */
export function saveProgress(
  execute: Execute,
  held: Sql,
  snapshot: Snapshot | undefined,
): Promise<{ cancelRequested: boolean } | undefined> {
  return changeRun(execute, {
    set: snapshot ? sql`heartbeat_at = now(), ${setSnapshot(snapshot)}` : sql`heartbeat_at = now()`,
    where: held,
    tell: snapshot ? ['run'] : [],
    returning: sql`cancel_requested_at is not null as "cancelRequested"`,
  });
}
