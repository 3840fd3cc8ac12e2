import { createClient as createSseClient } from 'graphql-sse';

export interface Answer {
  data?: any;
  errors?: readonly { message: string; path?: readonly (string | number)[]; extensions?: any }[];
}

/** Talks to a server over HTTP as one person, key or stranger. */
export function createClient(url: string, headers: Record<string, string> = {}): Client {
  function send(path: string, init: RequestInit = {}) {
    return fetch(new URL(path, url), {
      redirect: 'manual',
      ...init,
      headers: { ...headers, ...init.headers },
    });
  }

  function post(path: string, body: unknown, more: Record<string, string> = {}) {
    const json = { 'content-type': 'application/json', ...more };
    return send(path, { method: 'POST', headers: json, body: JSON.stringify(body) });
  }

  async function request(query: string, variables?: object, more?: Record<string, string>) {
    const response = await post('/graphql', { query, variables }, more);
    return { ...((await response.json()) as Answer), status: response.status };
  }

  return {
    headers,
    fetch: send,
    post,
    request,
    async query(query: string, variables?: object): Promise<any> {
      const { data, errors } = await request(query, variables);
      if (errors) throw new Error(JSON.stringify(errors));
      return data;
    },
    subscribe(query: string, variables?: Record<string, unknown>): AsyncIterableIterator<Answer> {
      return createSseClient({ url: `${url}/graphql`, headers, retryAttempts: 0 }).iterate({
        query,
        variables,
      });
    },
    at: (otherUrl: string): Client => createClient(otherUrl, headers),
  };
}

export interface Client {
  headers: Record<string, string>;
  fetch(path: string, init?: RequestInit): Promise<Response>;
  post(path: string, body: unknown, headers?: Record<string, string>): Promise<Response>;
  request(
    query: string,
    variables?: object,
    headers?: Record<string, string>,
  ): Promise<Answer & { status: number }>;
  /** Gives the data, and throws if there are errors. */
  query(query: string, variables?: object): Promise<any>;
  /** Through the stock graphql-sse client. */
  subscribe(query: string, variables?: Record<string, unknown>): AsyncIterableIterator<Answer>;
  /** The same credential at another process. */
  at(url: string): Client;
}

/** The Cookie header that a browser would send after this response. */
export function cookiesOf(response: Response): string {
  const pairs = response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
  return pairs.filter((pair) => !pair.endsWith('=')).join('; ');
}

export async function signIn(url: string, email: string, password: string): Promise<Client> {
  const response = await createClient(url).post('/api/auth/sign-in/email', { email, password });
  if (!response.ok) throw new Error(`Sign-in failed with ${response.status}: ${await response.text()}`);
  return createClient(url, { cookie: cookiesOf(response) });
}
