import { once } from 'node:events';
import { startThread } from '@paintloop/ga';
import { message } from '@paintloop/model';
import pLimit from 'p-limit';
import { LimitError } from '../../platform/refusals.ts';
import { type Jobs, runJob } from './jobs.ts';

const THREAD_LIMITS = {
  threads: 2,
  /** Each may hold a file of 20 MB. */
  waiting: 16,
  heapMb: 768,
  seconds: 120,
};

type ThreadLimits = typeof THREAD_LIMITS;

/** Pasted cells up to this long are read at once: starting a thread would take longer. */
const SMALL_TEXT = 16 * 1024;

type InThread = <Name extends keyof Jobs>(
  signal: AbortSignal,
  name: Name,
  ...args: Parameters<Jobs[Name]>
) => Promise<Awaited<ReturnType<Jobs[Name]>>>;

/**
 * Reads or writes a spreadsheet on a thread of its own, so that a large one neither holds up other
 * requests nor takes the server's memory with it.
 * @throws LimitError
 */
export const inThread = limitedThreads(THREAD_LIMITS);

export function limitedThreads(limits: ThreadLimits): InThread {
  const turn = pLimit(limits.threads);
  async function run(signal: AbortSignal, name: keyof Jobs, ...args: unknown[]): Promise<unknown> {
    const [source] = args;
    if (name.startsWith('read') && typeof source === 'string' && source.length <= SMALL_TEXT)
      return runJob(name, args);
    if (turn.pendingCount >= limits.waiting) {
      const busy = message('sheetsBusy', {
        en: 'The server is busy with other spreadsheets. Try again in a moment.',
        zh: '服务器正在处理其他表格，请稍后重试。',
      });
      throw new LimitError(busy, { retryAfterSeconds: 5 });
    }
    return turn(() => answerOf(name, args, signal, limits));
  }
  return run as InThread;
}

async function answerOf(
  name: keyof Jobs,
  args: unknown[],
  left: AbortSignal,
  limits: ThreadLimits,
): Promise<unknown> {
  if (left.aborted) throw tooLarge(limits);
  const thread = startThread('sheets', import.meta.url, {
    workerData: { name, args },
    resourceLimits: { maxOldGenerationSizeMb: limits.heapMb },
  });
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, limits.seconds * 1000);
  left.addEventListener('abort', abort);
  try {
    const [answer] = await once(thread, 'message', { signal: stop.signal });
    return answer;
  } catch (error) {
    throw stop.signal.aborted || (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY'
      ? tooLarge(limits)
      : error;
  } finally {
    clearTimeout(timer);
    left.removeEventListener('abort', abort);
    await thread.on('error', () => {}).terminate();
  }
}

/** Also ends the request of a client that has left, and will not read it. */
function tooLarge({ heapMb, seconds }: ThreadLimits): LimitError {
  const said = message('sheetTooLarge', {
    en: `The spreadsheet is past the limit of ${heapMb} MB of memory or ${seconds} seconds. Split it, or use CSV.`,
    zh: `处理此表格超过了 ${heapMb} MB 内存或 ${seconds} 秒的上限。请拆分文件或改用 CSV。`,
  });
  return new LimitError(said, { status: 413 });
}
