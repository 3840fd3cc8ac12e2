import type { Transaction } from '../database/client.ts';
import { sql } from '../database/sql.ts';

/**
 * `run`: its progress or state. `plant`: the state of one of its runs. `access`: a person's rights.
 * `line`: its log. `cancel`: a run has been asked to stop. `refusal`: Postgres takes no writes, with the SQLSTATE as the id.
 */
export type Topic = 'run' | 'plant' | 'line' | 'access' | 'cancel' | 'refusal';

/** The installation's own, which each connection is told as it opens. */
export const CHANNEL = sql`current_setting('paintloop.channel')`;

export function subjectOf(topic: Topic, id: string): string {
  return `${topic}:${id}`;
}

/** Wakes the watchers of `id` in every process when `tx` commits. It carries no data: they read the row. */
export async function notify(tx: Transaction, topic: Topic, id: string): Promise<void> {
  await tx.$executeRaw`select pg_notify(${CHANNEL}, ${subjectOf(topic, id)})`;
}
