import type { Answer, Context } from '../context.ts';
import { LimitError, UnauthenticatedError } from '../refusals.ts';
import { readJsonBody } from './body.ts';
import { type Exchange, headersOf } from './exchange.ts';
import { setPagePolicy } from './security-headers.ts';
import { sendReply } from './send.ts';

const STRANGERS_BODY_BYTES = 64 * 1024;

export async function serveGraphql(exchange: Exchange, context: Context, answer: Answer): Promise<void> {
  const { request, response, url } = exchange;
  if (request.method !== 'GET' && request.method !== 'POST') {
    response.writeHead(405, { allow: 'GET, POST' }).end();
    return;
  }
  if (request.method === 'GET' && request.headers.accept?.includes('text/html'))
    return serveGraphiql(exchange);
  const body = request.method === 'POST' ? await readQuery(exchange, context) : undefined;
  const headers = [...headersOf(exchange, ['accept', 'content-type'])];
  const call = { route: 'graphql', url: url.href, method: request.method, headers, body } as const;
  await sendReply(response, await answer(call, context));
}

async function readQuery({ request }: Exchange, { actor, services }: Context): Promise<Buffer<ArrayBuffer>> {
  if (actor) return readJsonBody(request, services.config.limits.bodyBytes);
  // A large request from a stranger is most likely an edit whose session has expired.
  return readJsonBody(request, STRANGERS_BODY_BYTES).catch((error) => {
    throw error instanceof LimitError ? new UnauthenticatedError() : error;
  });
}

const FIRST_QUERY = `# Sign in to the dashboard first, or
# put this under Headers:
# { "Authorization": "Bearer KEY" }
query {
  viewer {
    plants {
      id
      name
    }
  }
}
`;

/** The whole editor is in the page, so it works without the internet. It is loaded on first use: 9 MB. */
async function serveGraphiql(exchange: Exchange): Promise<void> {
  const { renderGraphiQL } = await import('@graphql-yoga/render-graphiql');
  const page = renderGraphiQL({
    title: 'Paintloop API',
    endpoint: '/graphql',
    defaultQuery: FIRST_QUERY,
    subscriptionsProtocol: 'SSE',
    shouldPersistHeaders: false,
  });
  const { nonce } = setPagePolicy(exchange);
  exchange.response.setHeader('content-type', 'text/html; charset=utf-8');
  exchange.response.end(page.replace('<script>', `<script nonce="${nonce}">`));
}
