import type { Db } from '../database/client.ts';
import { outlastOutage } from '../database/outage.ts';
import type { Events, WakeUp } from './events.ts';
import type { Topic } from './notify.ts';

type Reader<T> = (db: Db, id: string) => Promise<T>;

const readings = new WeakMap<WakeUp, Map<Reader<unknown>, Promise<unknown>>>();

/**
 * Yields what `read` finds now, and again whenever `id` may have changed. It waits out a database
 * outage. Followers that pass the same function share each reading, so five hundred viewers of a
 * run cost one query per change; they must not alter what they get.
 */
export async function* follow<T>(
  { db, events }: { db: Db; events: Events },
  topic: Topic,
  id: string,
  read: Reader<T>,
  signal: AbortSignal,
): AsyncGenerator<T, void> {
  for await (const wakeUp of events.watch(topic, id, signal)) {
    const shared = readings.get(wakeUp) ?? new Map();
    readings.set(wakeUp, shared);
    // Prisma's promises are lazy; this makes one that runs once.
    if (!shared.has(read)) shared.set(read, Promise.resolve(read(db, id)));
    try {
      yield await shared.get(read).catch(() => outlastOutage(() => read(db, id), signal));
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  }
}
