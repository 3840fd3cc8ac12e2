import { collectDefaultMetrics } from 'prom-client';
import type { Config } from './config.ts';
import { listenOn } from './http-server.ts';
import { probing } from './observability/probes.ts';
import { createServices } from './services.ts';
import { openWhole } from './teardown.ts';
import { startWorker } from './worker/start-worker.ts';

export interface RunningWorker {
  /** Where /healthz, /readyz and /metrics are, if PAINTLOOP_WORKER_PORT is set. */
  url: string | undefined;
  /** Hands running work back and lets go of the database. */
  close(): Promise<void>;
}

/**
 * Starts a process that only solves.
 * @throws InputError when the port or the database cannot be had
 */
export function work(config: Config): Promise<RunningWorker> {
  return openWhole(async (teardown) => {
    const http = config.workerPort === undefined ? undefined : await listenOn(config.host, config.workerPort);
    teardown.add(() => http?.close());
    const services = await createServices(config);
    teardown.add(services.close);
    teardown.add(startWorker(services).stop);
    if (http) {
      collectDefaultMetrics({ register: services.metrics.registry });
      http.begin(probing(services, async (_request, response) => void response.writeHead(404).end()));
    }
    return { url: http?.url, close: teardown.run };
  });
}
