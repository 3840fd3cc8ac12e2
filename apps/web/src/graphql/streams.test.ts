import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { sessionExpired } from './session.ts';
import { brokenStreams, followStream } from './streams.ts';

// A clock that can be wound on, and a server that can fall silent, are what a browser test lacks.
const page = Object.assign(new EventTarget(), { hidden: false });
let connections: { signal: AbortSignal; body: ReadableStreamDefaultController }[];
let sink: ReturnType<typeof newSink>;
let stop: () => void;

const newSink = () => ({ next: vi.fn(), error: vi.fn(), complete: vi.fn() });
const wait = (milliseconds = 0) => vi.advanceTimersByTimeAsync(milliseconds);
const openCount = () => connections.filter(({ signal }) => !signal.aborted).length;
const event = (result: object) => `event: next\ndata: ${JSON.stringify(result)}\n\n`;
const refusal = (code: string) =>
  `${event({ errors: [{ message: code, extensions: { code } }] })}event: complete\ndata:\n\n`;

async function send(text: string) {
  connections.at(-1)!.body.enqueue(new TextEncoder().encode(text));
  await wait();
}

beforeEach(async () => {
  vi.useFakeTimers();
  connections = [];
  vi.stubGlobal('document', page);
  vi.stubGlobal(
    'fetch',
    async (_url: string, { signal }: { signal: AbortSignal }) =>
      new Response(new ReadableStream({ start: (body) => void connections.push({ signal, body }) })),
  );
  sink = newSink();
  stop = followStream({ query: 'subscription { tick }' }, () => ({}), sink);
  await wait();
});

afterEach(() => {
  stop();
  expect([openCount(), brokenStreams.get(), sink.error.mock.calls]).toEqual([0, 0, []]);
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('a broken connection is made again, and counts as broken until it delivers', async () => {
  connections[0].body.error(new TypeError('network error'));
  await wait(500);
  expect([connections.length, brokenStreams.get()]).toEqual([2, 1]);
  await send(event({ data: { tick: 1 } }));
  expect([sink.next.mock.calls, brokenStreams.get()]).toEqual([[[{ data: { tick: 1 } }]], 0]);
});

test('pings keep a quiet stream open, and silence does not', async () => {
  for (let ping = 0; ping < 10; ping++) {
    await wait(12_000);
    await send(':\n\n');
  }
  expect(connections).toHaveLength(1);
  await wait(41_000);
  expect([connections.length, openCount()]).toEqual([2, 1]);
});

test('a hidden tab holds no connection', async () => {
  for (const hidden of [true, false]) {
    page.hidden = hidden;
    page.dispatchEvent(new Event('visibilitychange'));
    await wait(1_000);
    expect(openCount()).toBe(hidden ? 0 : 1);
  }
  expect(sink.complete).not.toHaveBeenCalled();
});

test('a stream whose session has ended waits for a sign-in', async () => {
  await send(refusal('UNAUTHENTICATED'));
  await wait(60_000);
  expect([sessionExpired.get(), connections.length]).toEqual([true, 1]);
  sessionExpired.set(false);
  await wait();
  expect(openCount()).toBe(1);
  expect(sink.complete).not.toHaveBeenCalled();
});

test('an outage is waited out, and a lasting refusal is passed on', async () => {
  await send(refusal('UNAVAILABLE'));
  await wait(500);
  expect(sink.next).not.toHaveBeenCalled();
  await send(refusal('NOT_FOUND'));
  expect([sink.next.mock.calls.length, sink.complete.mock.calls.length]).toEqual([1, 1]);
});
