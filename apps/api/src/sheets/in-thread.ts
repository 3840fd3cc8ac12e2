import { once } from 'node:events';
import { startThread } from '@paintloop/ga';
import { message } from '@paintloop/model';
import pLimit from 'p-limit';
import { LimitError } from '../graphql/refusals.ts';
import { type Jobs, runJob } from './jobs.ts';

const THREADS = 2;
/** Each may hold a file of 20 MB. */
const MAX_WAITING = 16;
const HEAP_MB = 768;
const TIME_LIMIT_MS = 120_000;
/** Pasted cells up to this long are read at once: starting a thread would take longer. */
const SMALL_TEXT = 16 * 1024;

const turn = pLimit(THREADS);

/**
 * Reads or writes a spreadsheet on a thread of its own, so that a large one neither holds up other
 * requests nor takes the server's memory with it.
 * @throws LimitError
 */
export async function inThread<Name extends keyof Jobs>(
  signal: AbortSignal,
  name: Name,
  ...args: Parameters<Jobs[Name]>
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  type Answer = Awaited<ReturnType<Jobs[Name]>>;
  const [source] = args;
  if (name.startsWith('read') && typeof source === 'string' && source.length <= SMALL_TEXT)
    return runJob(name, args) as Promise<Answer>;
  if (turn.pendingCount >= MAX_WAITING) {
    const busy = message('sheetsBusy', {
      en: 'The server is busy with other spreadsheets. Try again in a moment.',
      zh: '服务器正在处理其他表格，请稍后重试。',
    });
    throw new LimitError(busy, { retryAfterSeconds: 5 });
  }
  return turn(() => answerOf(name, args, signal)) as Promise<Answer>;
}

async function answerOf(name: keyof Jobs, args: unknown[], left: AbortSignal): Promise<unknown> {
  if (left.aborted) throw tooLarge();
  const thread = startThread('sheets', import.meta.url, {
    workerData: { name, args },
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
  });
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, TIME_LIMIT_MS);
  left.addEventListener('abort', abort);
  try {
    const [answer] = await once(thread, 'message', { signal: stop.signal });
    return answer;
  } catch (error) {
    throw stop.signal.aborted || (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY'
      ? tooLarge()
      : error;
  } finally {
    clearTimeout(timer);
    left.removeEventListener('abort', abort);
    await thread.on('error', () => {}).terminate();
  }
}

/** Also ends the request of a client that has left, and will not read it. */
function tooLarge(): LimitError {
  const said = message('sheetTooLarge', {
    en: `The spreadsheet is past the limit of ${HEAP_MB} MB of memory or ${TIME_LIMIT_MS / 1000} seconds. Split it, or use CSV.`,
    zh: `处理此表格超过了 ${HEAP_MB} MB 内存或 ${TIME_LIMIT_MS / 1000} 秒的上限。请拆分文件或改用 CSV。`,
  });
  return new LimitError(said, { status: 413 });
}
