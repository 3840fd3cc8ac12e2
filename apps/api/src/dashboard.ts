import { existsSync } from 'node:fs';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { operatorError } from './operator-error.ts';
import { packageRoot } from './package-root.ts';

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
    throw operatorError('dashboardNotBuilt', 'The dashboard has not been built: run npm run build.');
  }
  // React chooses its build by NODE_ENV as it loads, so Next is loaded only after this.
  Object.assign(process.env, { NODE_ENV: mode, NEXT_TELEMETRY_DISABLED: '1' });
  const createApp: CreateApp = require('next');
  const app = createApp({ dev, dir, httpServer: server, hostname: host, port });
  await app.prepare();
  return { handle: app.getRequestHandler(), close: () => app.close() };
}
