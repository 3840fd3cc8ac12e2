import type { Context } from '../context.ts';
import { explain } from '../explain.ts';
import { measureRequest } from '../observability/measure-request.ts';
import { NotFoundError } from '../refusals.ts';
import type { Services } from '../services.ts';
import { allowListedOrigin } from './cross-origin.ts';
import { type Exchange, openExchange } from './exchange.ts';
import type { Handler } from './listen.ts';
import { setPagePolicy, setSecurityHeaders } from './security-headers.ts';
import { sendJson } from './send.ts';

/**
 * Finds out who is asking, and counts the request against their rate.
 * @throws UnauthenticatedError for a bad key, ForbiddenError for a forged request, or LimitError
 */
export type Admit = (exchange: Exchange) => Promise<Context>;

interface Route {
  /** Its label in metrics and the log. */
  name: string;
  /** One that ends in a slash takes all the paths beneath it. */
  path: string;
  serve(exchange: Exchange, context: Context): Promise<void>;
}

export interface Api {
  admit: Admit;
  routes: readonly Route[];
  close(): Promise<unknown>;
}

/**
 * Answers every request but the probes, and never rejects. There is no routing library because there is
 * next to no routing: each route hands a whole path to something that reads the rest, as Yoga and Next do.
 */
export function createRequestHandler(
  services: Services,
  { admit, routes }: Api,
  dashboard?: Handler,
): Handler {
  const { config, log } = services;

  function routeAt({ pathname }: URL): Route | undefined {
    return routes.find(({ path }) => (path.endsWith('/') ? pathname.startsWith(path) : pathname === path));
  }

  async function answer(exchange: Exchange): Promise<void> {
    const { request, response, url } = exchange;
    const route = routeAt(url);
    measureRequest(services, route?.name ?? 'dashboard', request, response);
    if (route) {
      response.setHeader('cache-control', 'no-store');
      allowListedOrigin(exchange, config.corsOrigins);
      if (request.method === 'OPTIONS') response.writeHead(204).end();
      else await route.serve(exchange, await admit(exchange));
    } else if (dashboard) {
      // Next finds the nonce in the request's headers, and puts it on its scripts.
      const { policy, nonce } = setPagePolicy(exchange);
      Object.assign(request.headers, { 'content-security-policy': policy, 'x-nonce': nonce });
      await dashboard(request, response);
    } else {
      throw new NotFoundError();
    }
  }

  function fail({ request, response, url, locale, signal }: Exchange, error: unknown): void {
    if (signal.aborted || (request.destroyed && !request.complete)) return;
    const { status, code, message, retryAfterSeconds } = explain(error, locale, log);
    if (response.headersSent) {
      response.destroy();
      return;
    }
    if (retryAfterSeconds) response.setHeader('retry-after', retryAfterSeconds);
    if (status === 401) response.setHeader('www-authenticate', 'Bearer');
    request.resume();
    const body =
      url.pathname === '/graphql' ? { errors: [{ message, extensions: { code } }] } : { code, message };
    sendJson(response, status, body);
  }

  return async (request, response) => {
    const exchange = openExchange(request, response, config);
    setSecurityHeaders(exchange);
    await answer(exchange).catch((error) => fail(exchange, error));
  };
}
