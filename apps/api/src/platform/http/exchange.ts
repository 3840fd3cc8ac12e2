import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Locale } from '@paintloop/model';
import type { Config } from '../config.ts';
import { localeOf } from './locale.ts';

/** One request and its response, with what every route needs to know of the caller. */
export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  /** As the caller sees it: its origin is the public one. */
  url: URL;
  address: string;
  locale: Locale;
  /** Aborts when the response has been sent, or the client has left. */
  signal: AbortSignal;
}

export function openExchange(request: IncomingMessage, response: ServerResponse, config: Config): Exchange {
  // A proxy appends what it saw, so only the last entry is its own.
  const forwarded = (name: string): string | undefined =>
    config.trustProxy
      ? request.headers[`x-forwarded-${name}`]?.toString().split(',').at(-1)?.trim()
      : undefined;
  const scheme = forwarded('proto') === 'https' ? 'https' : 'http';
  const origin =
    config.publicUrl ?? URL.parse(`${scheme}://${request.headers.host}`)?.origin ?? 'http://localhost';
  const url = new URL(origin + (request.url?.startsWith('/') ? request.url : '/'));
  const closed = new AbortController();
  if (response.closed) closed.abort();
  response.once('close', () => closed.abort());
  return {
    request,
    response,
    url,
    address: forwarded('for') || request.socket.remoteAddress || '',
    locale: localeOf(url.searchParams.get('lang') ?? request.headers['accept-language']),
    signal: closed.signal,
  };
}

/** The headers of these names, in the form that fetch-style handlers take. */
export function headersOf({ request }: Exchange, names: readonly string[]): Headers {
  const headers = new Headers();
  for (const name of names) {
    const value = request.headers[name];
    if (value !== undefined) headers.set(name, value.toString());
  }
  return headers;
}
