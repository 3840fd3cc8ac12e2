import { createClient, type ExecutionResult, type RequestParams, type Sink } from 'graphql-sse';
import { createStore } from '../ui/store.ts';
import { lacksSession, sessionExpired } from './session.ts';

/** How many streams have lost their connection and are trying to get it back. */
export const brokenStreams = createStore(0);

/** The server pings every 12 s. A link that dies in silence, as wireless ones do, raises no error. */
const SILENCE_LIMIT_MS = 40_000;
const LONGEST_PAUSE_MS = 8_000;

/** Asking again would get the same answer. Any other refusal, such as a database outage, will pass. */
const LASTING_REFUSALS: unknown[] = ['NOT_FOUND', 'FORBIDDEN'];

type Headers = () => Record<string, string>;

/**
 * One connection, which reports silence as an error. Once closed, it reports nothing.
 * graphql-sse can retry too, but gives up on a connection that breaks while an event is being handled.
 */
function connect(request: RequestParams, headers: Headers, sink: Sink<ExecutionResult>): () => void {
  let isClosed = false;
  let silence: ReturnType<typeof setTimeout> | undefined;

  function hear(): void {
    clearTimeout(silence);
    if (!isClosed) silence = setTimeout(sink.error, SILENCE_LIMIT_MS);
  }

  async function fetchAndListen(url: string, init: RequestInit): Promise<Response> {
    hear();
    const response = await fetch(url, init);
    const listener = new TransformStream({
      transform(chunk, controller) {
        hear();
        controller.enqueue(chunk);
      },
    });
    return new Response(response.body?.pipeThrough(listener), response);
  }

  const client = createClient({ url: '/graphql', headers, fetchFn: fetchAndListen, retryAttempts: 0 });
  client.subscribe(request, {
    next: (result) => isClosed || sink.next(result as ExecutionResult),
    error: (error) => isClosed || sink.error(error),
    complete: () => isClosed || sink.complete(),
  });
  return () => {
    isClosed = true;
    clearTimeout(silence);
    client.dispose();
  };
}

/**
 * Follows a subscription until it completes, across dropped connections and sign-ins.
 * A hidden tab lets go of its stream, since a browser allows only six connections to one HTTP/1 server.
 * Returns a function that stops following.
 */
export function followStream(
  request: RequestParams,
  headers: Headers,
  sink: Sink<ExecutionResult>,
): () => void {
  let disconnect: (() => void) | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined;
  let failures = 0;

  function setFailures(count: number): void {
    brokenStreams.set(brokenStreams.get() + Math.sign(count) - Math.sign(failures));
    failures = count;
  }

  function close(): void {
    clearTimeout(pause);
    disconnect?.();
  }

  function retry(): void {
    close();
    // At random, so that a restarted server is not met by every screen at once.
    pause = setTimeout(reopen, Math.min(500 * 2 ** failures, LONGEST_PAUSE_MS) * (0.5 + Math.random() / 2));
    setFailures(failures + 1);
  }

  function next(result: ExecutionResult): void {
    const isLasting = result.errors?.some(({ extensions }) => LASTING_REFUSALS.includes(extensions?.code));
    if (lacksSession(result)) {
      sessionExpired.set(true);
    } else if (result.data || isLasting) {
      setFailures(0);
      sink.next(result);
    } else {
      retry();
    }
  }

  function reopen(): void {
    close();
    if (document.hidden || sessionExpired.get()) return;
    disconnect = connect(request, headers, { next, error: retry, complete: () => sink.complete() });
  }

  reopen();
  document.addEventListener('visibilitychange', reopen);
  const stopWatchingSession = sessionExpired.subscribe(reopen);
  return () => {
    document.removeEventListener('visibilitychange', reopen);
    stopWatchingSession();
    close();
    setFailures(0);
  };
}
