import { collectDefaultMetrics } from 'prom-client';
import { startWorker } from '../features/worker/start-worker.ts';
import type { Config } from '../platform/config.ts';
import { listenOn } from '../platform/http/listen.ts';
import { probing } from '../platform/observability/probes.ts';
import { createServices } from '../platform/services.ts';
import { openWhole } from '../platform/teardown.ts';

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
