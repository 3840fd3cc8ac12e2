import { type Execute, type Sql, sql } from '../../../platform/database/sql.ts';
import { CHANNEL, subjectOf, type Topic } from '../../../platform/events/notify.ts';

/**
 * One attempt's right to write. Each claim raises the run's `attempt`, and every other change of
 * state leaves RUNNING, so a worker that has been replaced matches no row however late it wakes.
 */
export function fence({ id, attempt }: { id: string; attempt: number }): Sql {
  return sql`id = ${id}::uuid and state = 'RUNNING' and attempt = ${attempt}`;
}

interface RunUpdate {
  set: Sql;
  where: Sql;
  /** Whose watchers to wake. */
  tell: readonly Extract<Topic, 'run' | 'plant'>[];
  returning?: Sql;
}

/**
 * Changes one run, if `where` still holds, and announces it. It is a single statement, never a
 * transaction: a worker that is paused between two statements must hold no lock.
 */
export async function changeRun<Row = object>(
  execute: Execute,
  { set, where, tell, returning = sql`attempt` }: RunUpdate,
): Promise<Row | undefined> {
  const announce = (topic: 'run' | 'plant', id: Sql): Sql =>
    tell.includes(topic) ? sql`pg_notify(${CHANNEL}, ${subjectOf(topic, '')} || ${id})::text` : sql`''`;
  const [row] = await execute<Row>(sql`
    update runs set ${set} where ${where}
    returning ${returning},
      ${announce('run', sql`id::text`)} as told_run, ${announce('plant', sql`plant_id::text`)} as told_plant`);
  return row;
}
