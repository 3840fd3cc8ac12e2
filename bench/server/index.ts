import { loadConfig } from '../../apps/api/src/platform/config.ts';
import { withDeployment } from '../../test/support/with-deployment.ts';
import type { BenchOptions, Table } from '../suite.ts';
import { killedWorkers } from './killed-workers.ts';
import { queriesWhileBusy, startToCompleted } from './latency.ts';
import { lineAtWork } from './line.ts';
import { manySubscribers } from './subscribers.ts';

export default async function server(options: BenchOptions): Promise<Table[]> {
  const onOneProcess = await withDeployment({}, async (deployment) => {
    const running = await deployment.server({ worker: true });
    return [
      await startToCompleted(deployment, running, options),
      await queriesWhileBusy(running, loadConfig({}).worker.solveSlots, options),
      await manySubscribers(running, options),
      await lineAtWork(running, options),
    ];
  });
  return [...onOneProcess, ...(await killedWorkers(options))];
}
