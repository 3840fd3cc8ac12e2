import { collectDefaultMetrics } from 'prom-client';
import { createSetupLink } from '../features/access/setup.ts';
import { startWorker } from '../features/worker/start-worker.ts';
import type { Config } from '../platform/config.ts';
import { listenOn } from '../platform/http/listen.ts';
import { createRequestHandler } from '../platform/http/request-handler.ts';
import { probing } from '../platform/observability/probes.ts';
import { createServices, type Services } from '../platform/services.ts';
import { openWhole } from '../platform/teardown.ts';
import { type DashboardMode, openDashboard } from './dashboard.ts';

export interface ServeOptions {
  /** `production` unless given; false serves the API alone. */
  dashboard?: DashboardMode | false;
  /** False leaves the solving to other processes. */
  worker?: boolean;
}

export interface RunningServer {
  /** Where it listens, with the port that it was given if it asked for 0. */
  url: string;
  /** The one-time link that creates the first admin, until there is one. */
  setupLink: string | null;
  services: Services;
  /** Hands running work back, finishes requests in progress, and lets go of the database. */
  close(): Promise<void>;
}

/**
 * Starts the API, the dashboard and a worker on one port, and resolves once they answer.
 * @throws InputError when the port or the database cannot be had
 */
export function serve(config: Config, options: ServeOptions = {}): Promise<RunningServer> {
  const { dashboard: mode = 'production', worker = true } = options;
  return openWhole(async (teardown) => {
    const http = await listenOn(config.host, config.port);
    teardown.add(http.close);
    const services = await createServices({ ...config, port: http.port });
    teardown.add(services.close);
    // Only now: the schema and its libraries take longer to load than a worker or a command takes to start.
    const { createApi } = await import('./routes.ts');
    const { adoptReleases } = await import('../features/releases/adopt-releases.ts');
    await adoptReleases(services);
    const { completeOldRuns } = await import('../features/reporting/old-runs.ts');
    await completeOldRuns(services);
    const dashboard = mode ? await openDashboard(mode, http.server, config.host, http.port) : undefined;
    teardown.add(() => dashboard?.close());
    const api = await createApi(services);
    teardown.add(api.close);
    const handle = createRequestHandler(services, api, dashboard?.handle);
    // Again, so that requests in progress finish while all that they need is still open.
    teardown.add(http.close);
    if (worker) teardown.add(startWorker(services).stop);

    const setupLink = await createSetupLink(services, config.publicUrl ?? http.url);
    collectDefaultMetrics({ register: services.metrics.registry });
    http.begin(probing(services, handle));
    services.log.info({ url: http.url }, 'Serving.');
    teardown.add(() => services.log.info('Stopping.'));
    return { url: http.url, setupLink, services, close: teardown.run };
  });
}
