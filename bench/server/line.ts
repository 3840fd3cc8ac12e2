import type { Server } from '../../test/support/deployment.ts';
import type { BenchOptions, Table } from '../suite.ts';
import { SPREAD_COLUMNS, spreadOf, timeEach } from '../timing.ts';

const SKIDS_A_REPORT = 10;

export async function lineAtWork({ client }: Server, { quick }: BenchOptions): Promise<Table> {
  const { loadExample } = await client.http.query(
    'mutation ($plant: ID!) { loadExample(plantId: $plant) { ... on Example { line { id } orders { id kind } } } }',
    { plant: await client.plant() },
  );
  const orderId = loadExample.orders.find(({ kind }: { kind: string }) => kind === 'PLAN').id;
  const runId = await client.create(
    'startRun(source: { orderId: $orderId }, settings: { timeLimitSeconds: 3 })',
    '$orderId: ID!',
    { orderId },
  );
  await client.ending(runId);
  const releaseId = await client.create('releaseRun(runId: $runId)', '$runId: ID!', { runId });

  const count = quick ? 10 : 100;
  const confirms = await timeEach(count, (report) =>
    client.create(
      'reportLoaded(releaseId: $releaseId, loadedSkids: $skids)',
      '$releaseId: ID!, $skids: Int!',
      { releaseId, skids: (report + 1) * SKIDS_A_REPORT },
    ),
  );
  const looks = await timeEach(count, () =>
    client.http.query('query ($id: ID!) { line(id: $id) { alerts { code } openDemand { open } } }', {
      id: loadExample.line.id,
    }),
  );
  return {
    title: 'A line at work',
    method: `The example's eight-lap order is solved and released. ${count} reports confirm ${SKIDS_A_REPORT} skids each, one after another. The line is then asked as often for its open demand and its alerts, which judge the rest of the list.`,
    columns: ['Request', ...SPREAD_COLUMNS],
    rows: [
      ['Confirm a lot', ...spreadOf(confirms)],
      ['Alerts and open demand', ...spreadOf(looks)],
    ],
  };
}
