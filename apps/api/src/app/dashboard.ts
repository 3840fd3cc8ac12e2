import { AsyncLocalStorage } from 'node:async_hooks';
import { existsSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { installationError } from '../platform/installation-error.ts';
import { packageRoot } from '../platform/package-root.ts';

/** `development` compiles pages on demand and reloads them on edit. */
export type DashboardMode = 'production' | 'development';

export interface Dashboard {
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  close(): Promise<void>;
}

/** The little of Next that is used. Its own types would redeclare `process.env` for the whole API. */
type CreateApp = (options: {
  dev: boolean;
  dir: string;
  httpServer: Server;
  hostname: string;
  port: number;
}) => {
  prepare(): Promise<void>;
  getRequestHandler(): Dashboard['handle'];
  close(): Promise<void>;
};

const require = createRequire(import.meta.url);

/** Mounts Next. In development it takes the `upgrade` requests of `server` for its reloading. */
export async function openDashboard(
  mode: DashboardMode,
  server: Server,
  host: string,
  port: number,
): Promise<Dashboard> {
  const dir = join(packageRoot, 'apps', 'web');
  const dev = mode === 'development';
  if (!dev && !existsSync(resolve(dir, process.env.PAINTLOOP_WEB_DIST || '.next', 'BUILD_ID'))) {
    throw installationError('dashboardNotBuilt', 'The dashboard has not been built: run npm run build.');
  }
  // React chooses its build by NODE_ENV as it loads, so Next is loaded only after this.
  Object.assign(process.env, { NODE_ENV: mode, NEXT_TELEMETRY_DISABLED: '1' });
  const createApp: CreateApp = require('next');
  // Otherwise it gets a server that never listens: it would leave unanswered every request that
  // offers an upgrade to HTTP/2, as Java's client does.
  const app = createApp({ dev, dir, httpServer: dev ? server : createServer(), hostname: host, port });
  await (dev ? app.prepare() : withoutChatter(() => app.prepare()));
  const handle = app.getRequestHandler();
  return { handle: dev ? handle : raisingOtherRejections(handle), close: () => app.close() };
}

/**
 * Next silences every unhandled rejection in the process, because a page that is abandoned leaves some.
 * Those from outside a page become uncaught exceptions again, as they are without the dashboard.
 */
function raisingOtherRejections(handle: Dashboard['handle']): Dashboard['handle'] {
  const inPage = new AsyncLocalStorage<true>();
  process.on('unhandledRejection', (reason) => {
    if (!inPage.getStore()) throw reason;
  });
  return (request, response) => inPage.run(true, handle, request, response);
}

/** Next reports on standard output how long its start took, and has no setting against that. */
async function withoutChatter(start: () => Promise<void>): Promise<void> {
  const { log } = console;
  console.log = () => {};
  await start().finally(() => {
    console.log = log;
  });
}
