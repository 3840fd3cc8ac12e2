import { createStore } from '../ui/store.ts';

/** True from the first refused request until the person has signed in again. */
export const sessionExpired = createStore(false);

/** Asks for a sign-in, and resolves when there has been one. */
function renewSession(): Promise<void> {
  sessionExpired.set(true);
  return new Promise((resolve) => {
    const stop = sessionExpired.subscribe(() => {
      stop();
      resolve();
    });
  });
}

export function lacksSession(result: {
  errors?: readonly { extensions?: Record<string, unknown> }[];
}): boolean {
  return result.errors?.some((error) => error.extensions?.code === 'UNAUTHENTICATED') ?? false;
}

/** `fetch`, except that a request refused for want of a session waits for a sign-in and is sent again. */
export async function fetchSignedIn(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  for (;;) {
    const response = await fetch(input, init);
    if (!(await isRefused(response))) return response;
    await renewSession();
  }
}

async function isRefused(response: Response): Promise<boolean> {
  if (response.status === 401) return true;
  if (!response.headers.get('content-type')?.includes('json')) return false;
  const text = await response.clone().text();
  // The search spares nearly every response from being parsed twice.
  return text.includes('"UNAUTHENTICATED"') && lacksSession(JSON.parse(text));
}
