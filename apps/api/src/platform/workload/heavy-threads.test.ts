import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { pino } from 'pino';
import { expect, onTestFinished, test } from 'vitest';
import { THREAD_LIMITS, withHeavyThreads } from './heavy-threads.ts';
import { noteChange, tryAsLight, weigh } from './weigh.ts';

/** A real thread, which does as the address of each call says. */
const THREAD = `
  const { parentPort } = require('node:worker_threads');
  parentPort.on('message', ({ call }) => {
    const kept = [];
    while (call.url === 'hoard') kept.push(new Array(100_000).fill(0.5));
    if (call.url !== 'hang') parentPort.postMessage({ reply: { body: 'thread' } });
  });`;

function open(limits: Partial<typeof THREAD_LIMITS>) {
  const { answer, close } = withHeavyThreads(
    async ({ url }) => {
      if (url === 'changed') noteChange();
      weigh(url === 'light' ? 1_000 : 1_000_000);
      return { status: 200, headers: [], body: 'shared' };
    },
    { log: pino({ level: 'silent' }) } as any,
    (options) => new Worker(THREAD, { ...options, eval: true }),
    { ...THREAD_LIMITS, ...limits },
  );
  onTestFinished(async () => void (await close()));
  return (url: string, userId = 'one', signal = new AbortController().signal) =>
    answer({ route: 'download', method: 'GET', url }, { actor: { userId }, signal } as any).then(
      ({ body }) => body,
      (error) => error.said?.code ?? error.name,
    );
}

test('a heavy request moves to a thread, unless it has made a change', async () => {
  const ask = open({});
  expect(await Promise.all([ask('light'), ask('heavy'), ask('changed')])).toEqual([
    'shared',
    'thread',
    'shared',
  ]);
});

test('what an abandoned request had under way is stopped too', async () => {
  let underWay: Promise<void> | undefined;
  await tryAsLight(async () => {
    underWay = setImmediate().then(() => weigh(1));
    weigh(1_000_000);
  });
  await expect(underWay).rejects.toThrow('needs a thread');
});

test('a request that needs too much memory is refused, and the next is answered', async () => {
  const ask = open({ heapMb: 32 });
  expect([await ask('hoard'), await ask('heavy')]).toEqual(['requestTooHeavy', 'thread']);
});

test('a request that takes too long is refused', async () => {
  expect(await open({ seconds: 0.05 })('hang')).toBe('requestTooHeavy');
});

test("one caller's full queue holds up neither their light requests nor another caller", async () => {
  const ask = open({ requestsOfCaller: 2 });
  void [ask('hang'), ask('hang')];
  expect(await Promise.all([ask('heavy'), ask('light'), ask('heavy', 'other')])).toEqual([
    'serverBusy',
    'shared',
    'thread',
  ]);
});

test('a request whose client has left is not started', async () => {
  expect(await open({})('hang', 'one', AbortSignal.abort())).toBe('AbortError');
});
