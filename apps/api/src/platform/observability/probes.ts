import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { READ_ONLY } from '../database/outage.ts';
import type { Handler } from '../http/listen.ts';
import type { Services } from '../services.ts';

interface Answer {
  status: number;
  body: string;
  contentType?: string;
}

type Probe = (services: Services, request: IncomingMessage) => Promise<Answer>;

const READINESS_TIMEOUT_MS = 3_000;

const PROBES = new Map<string, Probe>([
  // Alive even without the database: restarting the process would not bring that back.
  ['/healthz', async () => ({ status: 200, body: 'ok\n' })],
  ['/readyz', readiness],
  ['/metrics', scrape],
]);

/** Answers /healthz, /readyz and /metrics, and leaves every other request to `otherwise`. */
export function probing(services: Services, otherwise: Handler): Handler {
  return async (request, response) => {
    const probe = PROBES.get(request.url?.split('?')[0] ?? '');
    try {
      if (probe) send(response, await probe(services, request));
      else await otherwise(request, response);
    } catch (err) {
      services.log.error({ err }, 'A request failed.');
      if (response.headersSent) response.destroy();
      else send(response, { status: 500, body: 'Something went wrong on the server.\n' });
    }
  };
}

function send(
  response: ServerResponse,
  { status, body, contentType = 'text/plain; charset=utf-8' }: Answer,
): void {
  response.writeHead(status, {
    'content-type': contentType,
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
  });
  response.end(body);
}

async function readiness({ pool, events, writeRefusal }: Services): Promise<Answer> {
  const asked = pool.query(`select current_setting('transaction_read_only')::bool as "isReadOnly"`).then(
    ({ rows }) => rows[0],
    () => undefined,
  );
  const answer = await Promise.race([asked, setTimeout(READINESS_TIMEOUT_MS, undefined, { ref: false })]);
  const trouble = answer?.isReadOnly ? READ_ONLY.message : writeRefusal();
  if (trouble) return { status: 503, body: `${trouble}\n` };
  return answer && events.isConnected()
    ? { status: 200, body: 'ready\n' }
    : { status: 503, body: 'The database is not answering.\n' };
}

async function scrape({ config, metrics }: Services, request: IncomingMessage): Promise<Answer> {
  const digest = (text = ''): Buffer => createHash('sha256').update(text).digest();
  const { metricsToken } = config;
  if (
    metricsToken &&
    !timingSafeEqual(digest(request.headers.authorization), digest(`Bearer ${metricsToken}`))
  ) {
    return { status: 401, body: 'Send PAINTLOOP_METRICS_TOKEN as a bearer token.\n' };
  }
  return { status: 200, body: await metrics.registry.metrics(), contentType: metrics.registry.contentType };
}
