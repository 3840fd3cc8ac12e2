import { EventEmitter } from 'node:events';
import type { Logger } from 'pino';
import { listen } from './listener.ts';
import { subjectOf, type Topic } from './notify.ts';

/** Says only that something may have changed. Watchers woken together get the same object. */
export type WakeUp = object;

export interface Events {
  /**
   * Fires at once, then after each `notify` of `id` and after each reconnection, until `signal`
   * aborts. Wake-ups that come while the consumer is busy merge into one, so nothing piles up.
   */
  watch(topic: Topic, id: string, signal: AbortSignal): AsyncGenerator<WakeUp, void>;
  /** Calls `hear` after each `notify` of `id` and at no other time, for as long as the process listens. */
  onNotice(topic: Topic, id: string, hear: () => void): void;
  watcherCount(): number;
  isConnected(): boolean;
  close(): Promise<void>;
}

type Watcher = (wakeUp: WakeUp) => void;

export async function createEvents(url: string, log: Logger): Promise<Events> {
  const notices = new EventEmitter();
  const watchers = new Map<string, Set<Watcher>>();

  function wake(subject: string): void {
    const wakeUp = {};
    for (const watcher of watchers.get(subject) ?? []) watcher(wakeUp);
  }

  async function* watch(topic: Topic, id: string, signal: AbortSignal): AsyncGenerator<WakeUp, void> {
    const subject = subjectOf(topic, id);
    let pending: WakeUp | undefined = {};
    let resume = (): void => {};
    const watcher: Watcher = (wakeUp) => {
      pending = wakeUp;
      resume();
    };
    // Also on abort, since a consumer that has stalled between two wake-ups never reaches `finally`.
    const leave = (): void => {
      signal.removeEventListener('abort', leave);
      const others = watchers.get(subject);
      if (others?.delete(watcher) && others.size === 0) watchers.delete(subject);
      resume();
    };
    watchers.set(subject, (watchers.get(subject) ?? new Set()).add(watcher));
    signal.addEventListener('abort', leave);
    try {
      while (!signal.aborted) {
        const wakeUp = pending;
        pending = undefined;
        if (wakeUp) yield wakeUp;
        else {
          await new Promise<void>((resolve) => {
            resume = resolve;
          });
        }
      }
    } finally {
      leave();
    }
  }

  const listener = await listen(url, log, {
    onNotification(subject: string): void {
      // Anyone on the database may notify, and an emitter throws at an unheard 'error'.
      if (notices.listenerCount(subject) > 0) notices.emit(subject);
      wake(subject);
    },
    onReconnect: () => [...watchers.keys()].forEach(wake),
  });
  return {
    ...listener,
    watch,
    onNotice: (topic, id, hear) => void notices.on(subjectOf(topic, id), hear),
    watcherCount: () => [...watchers.values()].reduce((count, set) => count + set.size, 0),
  };
}
