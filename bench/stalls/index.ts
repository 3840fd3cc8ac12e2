import { setTimeout as sleep } from 'node:timers/promises';
import { withDeployment } from '../../test/support/with-deployment.ts';
import type { Table } from '../suite.ts';
import { largestRequests } from './requests.ts';

export default function stalls(): Promise<Table[]> {
  const probe = new URL('./probe.mjs', import.meta.url);
  return withDeployment({ NODE_OPTIONS: `--import=${probe}` }, async (deployment) => {
    const server = await deployment.server();
    const readings = (): string[] => server.stdout().match(/^stall .*$/gm) ?? [];

    async function longestStall(): Promise<number[]> {
      const count = readings().length;
      server.signal('SIGUSR2');
      while (readings().length === count) await sleep(5);
      return readings()[count].split(' ').slice(1).map(Number);
    }

    await server.client.plant();
    await longestStall();
    const rows: Table['rows'] = [];
    let startedAt = performance.now();
    for await (const name of largestRequests(server.client)) {
      rows.push([name, ((performance.now() - startedAt) / 1000).toFixed(1), ...(await longestStall())]);
      startedAt = performance.now();
    }
    return [
      {
        title: 'The longest stall under the largest requests',
        method:
          '5,000 items with 2,000 long, similar names, 100,000 skids and a full matrix of 500 colours. A stall is the longest wait of a 2 ms timer in `paintloop serve`; beside it is the most processor time that the main thread spent in one wait.',
        columns: ['Request', 'Seconds', 'Stall ms', 'Processor ms'],
        rows,
      },
    ];
  });
}
