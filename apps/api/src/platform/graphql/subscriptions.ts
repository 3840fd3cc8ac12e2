import { message } from '@paintloop/model';
import { createSourceEventStream, type ExecutionArgs, type ExecutionResult, execute } from 'graphql';
import { isAsyncIterable, mapAsyncIterator, type Plugin } from 'graphql-yoga';
import type { Context } from '../context.ts';
import { LimitError } from '../refusals.ts';
import { type Call, isStreamed, type Reply, VALID_SUBSCRIPTION } from '../workload/call.ts';
import { stayOnSharedThread, tryAsLight } from '../workload/weigh.ts';

/** Room for the longest query. The shared thread has to parse it. */
const LARGEST_BODY_BYTES = 4 * 2 ** 20;

const TOO_LARGE = message('subscriptionTooLarge', {
  en: 'The request is past the limit of 4 MB for a subscription.',
  zh: '订阅请求超过了 4 MB 的上限。',
});

/** Yoga can send only text, so it sends this in place of an event that a thread has written as bytes. */
const STAND_IN = 'heavy';
const STAND_IN_LINE = Buffer.from(`data: ${STAND_IN}\n\n`);

const heavyEvents = new WeakMap<Call, Reply['body'][]>();

/**
 * A stream lives on the shared thread, but each event is a request of its own, which moves if it is heavy.
 * So what a subscription's source yields must be small, plain data.
 */
export function useSubscriptions(
  finished: (result: ExecutionResult, context: Context) => ExecutionResult,
): Plugin<Context, Context> {
  async function subscribe(args: ExecutionArgs, asYoga: (args: ExecutionArgs) => unknown): Promise<unknown> {
    const context = args.contextValue as Required<Context>;
    const { call, answerHeavy } = context;
    const source = await createSourceEventStream(args);
    // Yoga's own refusals have a status and a code.
    if (!isAsyncIterable(source)) return asYoga(args);
    return mapAsyncIterator(source, async (value) => {
      const light = await tryAsLight(async () =>
        finished(await execute({ ...args, rootValue: value }), context),
      );
      if (light) return light;
      const headers = Object.entries({
        ...Object.fromEntries(call.headers ?? []),
        accept: 'application/json',
      });
      const { body } = await answerHeavy({ ...call, headers, resolved: { value } });
      heavyEvents.set(call, [...(heavyEvents.get(call) ?? []), body]);
      return { stringify: () => STAND_IN };
    });
  }

  return {
    onSubscribe({ context: { call, answerHeavy }, subscribeFn, setSubscribeFn, setResultAndStopExecution }) {
      if ((call?.body?.length ?? 0) > LARGEST_BODY_BYTES) throw new LimitError(TOO_LARGE, { status: 413 });
      if (answerHeavy) {
        stayOnSharedThread();
        setSubscribeFn((args) => subscribe(args, subscribeFn));
      } else if (call?.resolved) {
        setSubscribeFn((args) => execute({ ...args, rootValue: call.resolved?.value }));
      } else {
        setResultAndStopExecution({ extensions: { http: { status: VALID_SUBSCRIPTION } } });
      }
    },
  };
}

/** Puts each heavy event in the place of its stand-in. */
export function withHeavyEvents(reply: Reply, call: Call): Reply {
  async function* filled(chunks: AsyncIterable<Uint8Array | string>): AsyncGenerator<Uint8Array | string> {
    for await (const chunk of chunks) {
      if (typeof chunk === 'string' || !STAND_IN_LINE.equals(chunk)) yield chunk;
      else yield* ['data: ', heavyEvents.get(call)?.shift() as Uint8Array, '\n\n'];
    }
  }
  return isStreamed(reply.body) ? { ...reply, body: filled(reply.body) } : reply;
}
