import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Services } from '../services.ts';

/** Records the kind of route and never the address: links that invite or reset carry their secret in it. */
export function measureRequest(
  { log, metrics }: Services,
  route: string,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  if (request.headers.accept?.includes('text/event-stream')) return;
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
