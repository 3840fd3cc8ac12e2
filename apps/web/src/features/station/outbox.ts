import { newIdempotencyKey } from '../../graphql/idempotency-key.ts';
import { createStore, type Store } from '../../ui/store.ts';

/** A report on its way. With neither `logged` nor `refusal` it is waiting. */
export interface Entry<Report> {
  /** Goes with every attempt, so that the server takes the report once. */
  key: string;
  /** In milliseconds by this device's clock, and later than that of every entry before it. */
  madeAt: number;
  report: Report;
  /** How many events the line's log had once the server had taken it. */
  logged?: number;
  refusal?: string;
}

/** Undefined when there was no answer, or none that will last. */
export type Outcome = { logged: number } | { refusal: string } | undefined;

export interface Outbox<Report> {
  /** Oldest first. */
  entries: Store<readonly Entry<Report>[]>;
  add(report: Report): void;
  /** Sends what waits, in order, and stops at the first report that gets no answer. */
  flush(send: (entry: Entry<Report>) => Promise<Outcome>): Promise<void>;
  /** Puts a refused report back in its place among the waiting. */
  retry(key: string): void;
  discard(key: string): void;
  /** Takes in what other tabs have done. */
  reread(): void;
  /** Whether closing the page would lose a report, because the browser would not store it. */
  isAtRisk(): boolean;
}

/** A taken report stays until every tab has surely heard of it from the server, so that none steps back. */
const KEPT_AFTER_SENDING_MS = 5 * 60_000;

type Stored<Report> = Entry<Report> & { keptUntil?: number };

export function isWaiting({ logged, refusal }: Entry<unknown>): boolean {
  return logged === undefined && refusal === undefined;
}

/**
 * Reports that outlive a reload and are shared by tabs. Each has a place of its own in the storage, so that no
 * tab can write over another's. Two tabs may send the same one: browsers offer no lock without TLS, and the key
 * makes it harmless.
 */
export function createOutbox<Report>(prefix: string, storage: () => Storage): Outbox<Report> {
  const unstored = new Map<string, Stored<Report>>();
  const entries = createStore<readonly Stored<Report>[]>([]);
  let isSending = false;

  function stored(): Stored<Report>[] {
    try {
      const shelf = storage();
      const names = Array.from({ length: shelf.length }, (_, index) => shelf.key(index) ?? '');
      return names.flatMap((name) => (name.startsWith(prefix) ? parsed(shelf.getItem(name)) : []));
    } catch {
      return [];
    }
  }

  function reread(): readonly Stored<Report>[] {
    const all = [...stored().filter(({ key }) => !unstored.has(key)), ...unstored.values()];
    all.sort((a, b) => a.madeAt - b.madeAt || a.key.localeCompare(b.key));
    if (JSON.stringify(all) !== JSON.stringify(entries.get())) entries.set(all);
    return all;
  }

  function put(entry: Stored<Report>): void {
    try {
      storage().setItem(prefix + entry.key, JSON.stringify(entry));
      unstored.delete(entry.key);
    } catch {
      unstored.set(entry.key, entry);
    }
    reread();
  }

  function discard(key: string): void {
    unstored.delete(key);
    if (stored().some((entry) => entry.key === key)) storage().removeItem(prefix + key);
    reread();
  }

  async function flush(send: (entry: Entry<Report>) => Promise<Outcome>): Promise<void> {
    if (isSending) return;
    isSending = true;
    try {
      for (let next = reread().find(isWaiting); next; next = reread().find(isWaiting)) {
        const outcome = await send(next);
        if (!outcome) return;
        const { key } = next;
        // Another tab may have settled it meanwhile.
        if (!reread().some((entry) => entry.key === key && isWaiting(entry))) continue;
        const keptUntil = 'logged' in outcome ? Date.now() + KEPT_AFTER_SENDING_MS : undefined;
        put({ ...next, ...outcome, keptUntil });
      }
      for (const { key, keptUntil = Infinity } of entries.get()) if (keptUntil < Date.now()) discard(key);
    } finally {
      isSending = false;
    }
  }

  reread();
  return {
    entries,
    add(report) {
      const madeAt = Math.max(Date.now(), (reread().at(-1)?.madeAt ?? 0) + 1);
      put({ key: newIdempotencyKey(), madeAt, report });
    },
    flush,
    retry(key) {
      const entry = reread().find((each) => each.key === key);
      if (entry) put({ ...entry, refusal: undefined });
    },
    discard,
    reread,
    isAtRisk: () => [...unstored.values()].some(({ logged }) => logged === undefined),
  };
}

function parsed<Report>(text: string | null): Stored<Report>[] {
  try {
    const entry = JSON.parse(text ?? '');
    return entry?.key && entry.report ? [entry] : [];
  } catch {
    return [];
  }
}
