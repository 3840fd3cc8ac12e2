import type { Transaction } from '../database/client.ts';

/**
 * `run`: its progress or state. `plant`: the state of one of its runs. `access`: a person's rights.
 * `cancel`: a run has been asked to stop.
 */
export type Topic = 'run' | 'plant' | 'access' | 'cancel';

export const CHANNEL = 'paintloop';

export function subjectOf(topic: Topic, id: string): string {
  return `${topic}:${id}`;
}

/** Wakes the watchers of `id` in every process when `tx` commits. It carries no data: they read the row. */
export async function notify(tx: Transaction, topic: Topic, id: string): Promise<void> {
  await tx.$executeRaw`select pg_notify(${CHANNEL}, ${subjectOf(topic, id)})`;
}
