import { expect, it } from 'vitest';
import { arrangedRun, useWorkbench, type Workbench } from './workbench.ts';

const openPlant = useWorkbench();

/** About 2.5 MB as a result, which the shared thread does not read. */
async function largeRun({ call, plantId }: Workbench) {
  const items = ['Red', 'Blue'].map((colour) => ({ category: 'S'.repeat(200), colour, skids: 5_000 }));
  const sequence = Array.from({ length: 10_000 }, (_, at) => ({ ...items[at % 2], item: at % 2, skids: 1 }));
  const parent = await call('startRunFromProblem', { plantId, problem: { kind: 'sequence', items } });
  await call('cancelRun', { id: parent.id });
  return (await call('saveAdjustedRun', { parentId: parent.id, sequence })).id;
}

async function eventsOf(events: AsyncIterable<any>) {
  const all = [];
  for await (const event of events) all.push(event);
  return all;
}

it('sends a heavy event whole, and makes a change once though its answer is heavy', async () => {
  const bench = await openPlant();
  const { call, client, installation, plant, plantId } = bench;
  const runId = await largeRun(bench);
  const events = await eventsOf(
    client.subscribe(`subscription { runProgress(runId: "${runId}") { state cost sequence run { id } } }`),
  );
  expect(events).toMatchObject([
    {
      data: {
        runProgress: { state: 'COMPLETED', cost: 10_000, run: { id: runId } },
      },
    },
  ]);
  expect(events[0].data.runProgress.sequence).toHaveLength(10_000);

  const line = await call('createLine', { plantId, input: { name: 'One' } });
  const release = await call(
    'releaseRun',
    { runId, lineId: line.id },
    'createdAt line { name } run { result }',
  );
  expect(release).toMatchObject({ line: { name: 'One' } });
  expect(release.run.result.sequence).toHaveLength(10_000);
  expect(await installation.db.release.findMany({ where: { plantId: plant.databaseId } })).toMatchObject([
    { createdAt: new Date(release.createdAt) },
  ]);
}, 120_000);

it('follows a subscription whose query is heavy to check', async () => {
  const bench = await openPlant();
  const { id } = await arrangedRun(bench);
  const query = `subscription { runProgress(runId: "${id}") { ${'state '.repeat(600)} } }`;
  expect(await eventsOf(bench.client.subscribe(query))).toEqual([
    { data: { runProgress: { state: 'COMPLETED' } } },
  ]);
}, 120_000);
