import type { IncomingMessage, ServerResponse } from 'node:http';
import { createAdmit } from '../features/access/admit.ts';
import { createAuth } from '../features/access/auth.ts';
import { serveAuth } from '../features/access/auth-routes.ts';
import type { Context } from '../platform/context.ts';
import { explain } from '../platform/graphql/explain.ts';
import { createGraphqlServer } from '../platform/graphql/server.ts';
import { allowListedOrigin } from '../platform/http/cross-origin.ts';
import { serveDownload } from '../platform/http/download-route.ts';
import { type Exchange, openExchange } from '../platform/http/exchange.ts';
import { serveGraphql } from '../platform/http/graphql-route.ts';
import { setPagePolicy, setSecurityHeaders } from '../platform/http/security-headers.ts';
import { sendJson } from '../platform/http/send.ts';
import { NotFoundError } from '../platform/refusals.ts';
import type { Services } from '../platform/services.ts';

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;
type Route = (exchange: Exchange, context: Context) => Promise<void>;

/** Answers every request but the probes, and never rejects. */
export async function createRequestHandler(
  services: Services,
  { dashboard }: { dashboard?: Handler },
): Promise<Handler> {
  const { config, log } = services;
  const authAt = await createAuth(services);
  const admit = createAdmit(services, authAt);
  const graphql = createGraphqlServer();

  function apiRouteAt(path: string): Route | undefined {
    if (path === '/graphql') return (exchange, context) => serveGraphql(exchange, context, graphql);
    if (path.startsWith('/api/auth/')) return (exchange, context) => serveAuth(exchange, context, authAt);
    return path.startsWith('/downloads/') ? serveDownload : undefined;
  }

  async function answer(exchange: Exchange): Promise<void> {
    const { request, response, url } = exchange;
    const route = apiRouteAt(url.pathname);
    if (route) {
      response.setHeader('cache-control', 'no-store');
      allowListedOrigin(exchange, config.corsOrigins);
      if (request.method === 'OPTIONS') response.writeHead(204).end();
      else await route(exchange, await admit(exchange));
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
