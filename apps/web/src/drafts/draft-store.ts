import { createStore, type Store } from '../ui/store.ts';

/** An order of 5,000 items is too large to write out at every keystroke. */
const WRITE_DELAY_MS = 300;

const drafts = new Map<string, Store<unknown>>();
const unwritten = new Set<string>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** The unsaved edit kept under a key in this browser; undefined when there is none. */
export function draftStore(key: string): Store<unknown> {
  const known = drafts.get(key);
  if (known) return known;
  const store = createStore(read(key));
  store.subscribe(() => {
    unwritten.add(key);
    clearTimeout(timer);
    timer = setTimeout(writeAll, WRITE_DELAY_MS);
  });
  drafts.set(key, store);
  return store;
}

function read(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(key) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

function writeAll(): void {
  for (const key of unwritten) {
    const draft = drafts.get(key)?.get();
    try {
      if (draft === undefined) localStorage.removeItem(key);
      else localStorage.setItem(key, JSON.stringify(draft));
      unwritten.delete(key);
    } catch {
      // Storage is full or forbidden. The draft lives on in memory, and leaving the page asks first.
      if (draft === undefined) unwritten.delete(key);
    }
  }
}

if (typeof window !== 'undefined') {
  window.addEventListener('beforeunload', (event) => {
    writeAll();
    if (unwritten.size > 0) event.preventDefault();
  });
  // Tabs share one draft, so that neither writes an older edit over the other's.
  window.addEventListener('storage', ({ key }) => {
    if (key === null || unwritten.has(key)) return;
    drafts.get(key)?.set(read(key));
    unwritten.delete(key);
  });
  // Tablets put a page away without `beforeunload`.
  document.addEventListener('visibilitychange', writeAll);
}
