import { createClient, type RequestParams, type Sink } from 'graphql-sse';
import type { ExecutionResult } from 'urql';
import { createStore } from '../ui/store.ts';
import { lacksSession, sessionExpired } from './session.ts';

/** How many streams have lost their connection and are trying to get it back. */
export const brokenStreams = createStore(0);

/** The server pings every 12 s. A link that dies in silence, as wireless ones do, raises no error. */
const SILENCE_LIMIT_MS = 40_000;

async function fetchUntilSilent(url: string, init: RequestInit): Promise<Response> {
  const response = await fetch(url, init);
  if (!response.ok || !response.body) return response;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function listen(controller: TransformStreamDefaultController): void {
    clearTimeout(timer);
    timer = setTimeout(() => controller.error(new Error('The stream fell silent.')), SILENCE_LIMIT_MS);
  }
  const watchdog = new TransformStream({
    start: listen,
    transform(chunk, controller) {
      listen(controller);
      controller.enqueue(chunk);
    },
  });
  return new Response(response.body.pipeThrough(watchdog), response);
}

function backOff(retries: number): Promise<void> {
  const delay = Math.min(500 * 2 ** retries, 8_000) * (0.5 + Math.random() / 2);
  return new Promise((resolve) => setTimeout(resolve, delay));
}

/**
 * Follows a subscription until it completes, across dropped connections and sign-ins.
 * A hidden tab lets go of its stream, since a browser allows only six connections to one HTTP/1 server.
 * Returns a function that stops following.
 */
export function followStream(
  request: RequestParams,
  headers: () => Record<string, string>,
  sink: Sink<ExecutionResult>,
): () => void {
  const client = createClient({
    url: '/graphql',
    headers,
    fetchFn: fetchUntilSilent,
    retryAttempts: Number.POSITIVE_INFINITY,
    retry: (retries) => {
      setBroken(true);
      return backOff(retries);
    },
  });
  let close: (() => void) | undefined;
  let isBroken = false;

  function setBroken(broken: boolean): void {
    if (broken !== isBroken) brokenStreams.set(brokenStreams.get() + (broken ? 1 : -1));
    isBroken = broken;
  }

  function open(): () => void {
    // Closing a stream completes it, which must not end the subscription.
    let isClosed = false;
    const unsubscribe = client.subscribe(
      request,
      {
        next: (result) =>
          lacksSession(result) ? sessionExpired.set(true) : sink.next(result as ExecutionResult),
        error: (error) => isClosed || sink.error(error),
        complete: () => isClosed || sink.complete(),
      },
      { connected: () => setBroken(false) },
    );
    return () => {
      isClosed = true;
      setBroken(false);
      unsubscribe();
    };
  }

  function openOrClose(): void {
    if (document.hidden || sessionExpired.get()) {
      close?.();
      close = undefined;
    } else {
      close ??= open();
    }
  }

  openOrClose();
  document.addEventListener('visibilitychange', openOrClose);
  const stopWatchingSession = sessionExpired.subscribe(openOrClose);
  return () => {
    document.removeEventListener('visibilitychange', openOrClose);
    stopWatchingSession();
    close?.();
  };
}
