import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Services } from '../services.ts';

const ROUTES: [prefix: string, route: string][] = [
  ['/graphql', 'graphql'],
  ['/api/auth/', 'auth'],
  ['/downloads/', 'download'],
];

/** Records the kind of route and never the address: links that invite or reset carry their secret in it. */
export function measureRequest(
  { log, metrics }: Services,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  if (request.headers.accept?.includes('text/event-stream')) return;
  const route = ROUTES.find(([prefix]) => request.url?.startsWith(prefix))?.[1] ?? 'dashboard';
  const stopTimer = metrics.requestSeconds.startTimer({ route });
  response.once('finish', () => {
    const status = response.statusCode;
    const ms = Math.round(stopTimer({ status }) * 1000);
    log[status >= 500 ? 'warn' : 'debug'](
      { method: request.method, route, status, ms },
      'Answered a request.',
    );
  });
}
