import { expect, test } from 'vitest';
import { limitedThreads } from './in-thread.ts';

const LIMITS = { threads: 1, waiting: 1, heapMb: 64, seconds: 600 };
const staying = new AbortController().signal;
const small = Buffer.from('Colour,Skids\nRed,3');
const outcomeOf = (answer: Promise<any>) =>
  answer.then(
    ({ content }) => content.items.length,
    (error) => error.said?.code ?? error,
  );

test('a file that needs too much memory is refused, and the next is read', { timeout: 120_000 }, async () => {
  const inThread = limitedThreads(LIMITS);
  const large = Buffer.from(`Colour,Skids\n${`Red,1${',ab'.repeat(15)}\n`.repeat(290_000)}`);
  expect(await outcomeOf(inThread(staying, 'readOrder', large))).toBe('sheetTooLarge');
  expect(await outcomeOf(inThread(staying, 'readOrder', small))).toBe(1);
});

test('a file that takes too long is refused', async () => {
  const inThread = limitedThreads({ ...LIMITS, seconds: 0.001 });
  await expect(inThread(staying, 'readOrder', small)).rejects.toThrow('or 0.001 seconds');
});

test('a full queue refuses files but reads pasted cells, and empties when its clients leave', async () => {
  const inThread = limitedThreads(LIMITS);
  const client = new AbortController();
  const send = () => outcomeOf(inThread(client.signal, 'readOrder', small));
  const taken = [send(), send()];
  expect(await send()).toBe('sheetsBusy');
  expect(await outcomeOf(inThread(staying, 'readOrder', small.toString()))).toBe(1);
  client.abort();
  expect(await Promise.all(taken)).toEqual(['sheetTooLarge', 'sheetTooLarge']);
  expect(await send()).not.toBe('sheetsBusy');
});
