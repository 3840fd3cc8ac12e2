import { once } from 'node:events';
import type { Worker, WorkerOptions } from 'node:worker_threads';
import { grouped, message } from '@paintloop/model';
import pLimit, { type LimitFunction } from 'p-limit';
import { callerOf } from '../authorisation/actor.ts';
import type { Answer, Context } from '../context.ts';
import { ExplainedError } from '../explain.ts';
import { LimitError } from '../refusals.ts';
import type { Services } from '../services.ts';
import { type Reply, VALID_SUBSCRIPTION } from './call.ts';
import type { Job, Outcome, ThreadSettings } from './serve-jobs.ts';
import { tryAsLight } from './weigh.ts';

export const THREAD_LIMITS = {
  threads: 2,
  heapMb: 1_024,
  seconds: 120,
  requestsOfCaller: 64,
  /** The bodies of all that wait. */
  waitingMb: 512,
};

/** A thread that has had no work for this long gives its memory back. */
const IDLE_MS = 10 * 60_000;

/**
 * Answers light requests on the shared thread. One that proves heavy starts again on a thread that it has
 * to itself, where it neither holds up the others nor takes the server's memory with it. A caller has one
 * such thread at a time, which leaves the other for everyone else.
 */
export function withHeavyThreads(
  answer: Answer,
  { config, databaseUrl, log }: Services,
  start: (options: WorkerOptions) => Worker,
  limits = THREAD_LIMITS,
): { answer: Answer; close(): Promise<unknown> } {
  const turn = pLimit(limits.threads);
  const callers = new Map<string, { turn: LimitFunction; requests: number }>();
  const threads = new Set<Worker>();
  const idle = new Map<Worker, NodeJS.Timeout>();
  let waitingBytes = 0;

  function wake(thread: Worker): void {
    clearTimeout(idle.get(thread));
    idle.delete(thread);
  }

  function end(thread: Worker): Promise<unknown> {
    wake(thread);
    threads.delete(thread);
    return thread.terminate();
  }

  function newThread(): Worker {
    const workerData: ThreadSettings = { config, databaseUrl };
    const thread = start({ workerData, resourceLimits: { maxOldGenerationSizeMb: limits.heapMb } });
    threads.add(thread);
    return thread.on('error', (err) => {
      log.warn({ err }, 'A thread for heavy requests ended.');
      void end(thread);
    });
  }

  async function run(job: Job): Promise<Reply> {
    const [thread = newThread()] = idle.keys();
    wake(thread);
    const signal = AbortSignal.timeout(limits.seconds * 1000);
    thread.postMessage(job);
    const [outcome]: Outcome[] = await once(thread, 'message', { signal }).catch(async (error) => {
      await end(thread);
      throw signal.aborted || error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? tooHeavy(limits) : error;
    });
    idle.set(thread, setTimeout(end, IDLE_MS, thread).unref());
    if ('error' in outcome) throw new ExplainedError(outcome.error);
    return outcome.reply;
  }

  const answerHeavy: Answer = async (call, { actor, locale, origin, signal }) => {
    const name = actor ? callerOf(actor) : 'strangers';
    const caller = callers.get(name) ?? { turn: pLimit(1), requests: 0 };
    const bytes = call.body?.length ?? 0;
    const isFull = caller.requests >= limits.requestsOfCaller || waitingBytes > limits.waitingMb * 2 ** 20;
    // Told to try again, a caller whose change has been made would make it twice.
    if (isFull && !call.resolved) throw busy();
    callers.set(name, caller);
    caller.requests++;
    waitingBytes += bytes;
    try {
      return await caller.turn(turn, () => {
        signal.throwIfAborted();
        return run({ call, actor, locale, origin });
      });
    } finally {
      waitingBytes -= bytes;
      if (--caller.requests === 0) callers.delete(name);
    }
  };

  return {
    async answer(call, context) {
      const shared: Context = { ...context, answerHeavy: (part) => answerHeavy(part, context) };
      const reply = (await tryAsLight(() => answer(call, shared))) ?? (await answerHeavy(call, context));
      return reply.status === VALID_SUBSCRIPTION ? answer({ ...call, isValid: true }, shared) : reply;
    },
    close: () => Promise.all([...threads].map(end)),
  };
}

function busy(): LimitError {
  const said = message('serverBusy', {
    en: 'Too many large requests are waiting. Try again in a moment.',
    zh: '等待处理的大型请求过多，请稍后重试。',
  });
  return new LimitError(said, { retryAfterSeconds: 5 });
}

function tooHeavy({ heapMb, seconds }: typeof THREAD_LIMITS): LimitError {
  const said = message('requestTooHeavy', {
    en: `The request is past the limit of ${grouped(heapMb)} MB of memory or ${seconds} seconds. Ask for less at a time; split a spreadsheet, or use CSV.`,
    zh: `处理此请求超过了 ${grouped(heapMb)} MB 内存或 ${seconds} 秒的上限。请减少单次请求的内容；表格可拆分或改用 CSV。`,
  });
  return new LimitError(said, { status: 413 });
}
