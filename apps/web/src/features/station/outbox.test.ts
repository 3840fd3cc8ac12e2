import { afterEach, expect, test, vi } from 'vitest';
import { createOutbox, type Entry, isWaiting, type Outbox, type Outcome } from './outbox.ts';

function browserStorage() {
  const items = new Map<string, string>();
  return {
    get length() {
      return items.size;
    },
    key: (index: number) => [...items.keys()].reverse()[index],
    getItem: (name: string) => items.get(name) ?? null,
    setItem: (name: string, text: string) => void items.set(name, text),
    removeItem: (name: string) => void items.delete(name),
  } as Storage;
}

/** Takes each key once, as the server does. */
function server() {
  const taken = new Map<string, string>();
  async function send({ key, report }: Entry<string>): Promise<Outcome> {
    if (report.startsWith('bad')) return { refusal: `No ${report}` };
    taken.set(key, report);
    return { logged: taken.size };
  }
  return { send, log: () => [...taken.values()] };
}

const tab = (storage: Storage, line = 'a:') => createOutbox<string>(line, () => storage);
const waiting = ({ entries }: Outbox<string>) =>
  entries
    .get()
    .filter(isWaiting)
    .map(({ report }) => report);

afterEach(() => vi.useRealTimers());

test('reports wait through an outage and a reload, and then go in order though the clock went back', async () => {
  vi.useFakeTimers();
  const [storage, { send, log }] = [browserStorage(), server()];
  const before = tab(storage);
  before.add('one');
  vi.setSystemTime(Date.now() - 3_600_000);
  before.add('two');
  const silent = vi.fn(async () => undefined);
  await before.flush(silent);
  expect(silent).toHaveBeenCalledTimes(1);

  storage.setItem('a:damaged', '{');
  expect(waiting(tab(storage, 'b:'))).toEqual([]);
  const after = tab(storage);
  expect(waiting(after)).toEqual(['one', 'two']);
  await after.flush(send);
  expect([log(), waiting(after)]).toEqual([['one', 'two'], []]);
});

test('two tabs on a link that loses requests and answers deliver each report once, in order', async () => {
  const [storage, { send, log }] = [browserStorage(), server()];
  const tabs = [tab(storage), tab(storage)];
  let seed = 7;
  function random(below: number) {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  }
  async function delay() {
    for (let ticks = random(20); ticks > 0; ticks--) await null;
  }
  async function lossy(entry: Entry<string>) {
    await delay();
    const outcome = random(4) === 0 ? undefined : await send(entry);
    await delay();
    return random(4) === 0 ? undefined : outcome;
  }
  const reports = Array.from({ length: 60 }, (_, index) => `report ${index}`);
  const flushes = [];
  for (const report of reports) {
    tabs[random(2)].add(report);
    flushes.push(...tabs.map((each) => each.flush(lossy)));
    await delay();
  }
  await Promise.all(flushes);
  await tabs[0].flush(send);
  expect(log()).toEqual(reports);
});

test('a refused report holds up no other, and stays with its reason until it is discarded', async () => {
  vi.useFakeTimers();
  const [storage, { send, log }] = [browserStorage(), server()];
  const outbox = tab(storage);
  outbox.add('bad one');
  outbox.add('two');
  await outbox.flush(send);
  expect(log()).toEqual(['two']);
  expect(outbox.entries.get()).toMatchObject([{ refusal: 'No bad one' }, { logged: 1 }]);

  vi.advanceTimersByTime(24 * 3_600_000);
  await outbox.flush(send);
  const [{ key }, ...others] = tab(storage).entries.get();
  expect(others).toEqual([]);
  outbox.retry(key);
  expect(waiting(outbox)).toEqual(['bad one']);
  outbox.discard(key);
  expect(storage.length).toBe(0);
});

test('a slow tab does not bring back a report that another has discarded', async () => {
  const [storage, { send }] = [browserStorage(), server()];
  const [slow, quick] = [tab(storage), tab(storage)];
  slow.add('bad one');
  await slow.flush(async (entry) => {
    await quick.flush(send);
    quick.discard(entry.key);
    return send(entry);
  });
  expect(slow.entries.get()).toEqual([]);
});

test('without storage, reports are kept in memory and said to be at risk', async () => {
  const { send, log } = server();
  const outbox = createOutbox<string>('a:', () => {
    throw new Error('Forbidden');
  });
  outbox.add('one');
  expect(outbox.isAtRisk()).toBe(true);
  await outbox.flush(send);
  expect([log(), outbox.isAtRisk()]).toEqual([['one'], false]);
});
