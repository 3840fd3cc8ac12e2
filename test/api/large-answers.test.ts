import { expect, it } from 'vitest';
import { useWorkbench } from './workbench.ts';

const openPlant = useWorkbench({ env: { PAINTLOOP_MAX_ANSWER_MB: '1' } });

/** About 0.3 MB as text, and far less as Postgres stores it. */
const items = Array.from({ length: 1_200 }, () => ({
  category: 'Sill',
  colour: 'Red',
  quantity: 1,
  reference: '7'.repeat(200),
}));

it('refuses an answer that would read too much, however the documents are reached', async () => {
  const { call, client, plantId } = await openPlant();
  const order = await call('createOrder', { plantId, input: { name: 'Large', items } });
  for (let run = 0; run < 5; run++) await call('startRun', { source: { orderId: order.id } });
  const ask = (first: number, fields: string) =>
    client.request(`{ plant(id: "${plantId}") { runs(first: ${first}) { nodes { ${fields} } } } }`);

  const { data } = await ask(3, 'problem');
  expect(data.plant.runs.nodes.map(({ problem }: any) => problem.items.length)).toEqual([1200, 1200, 1200]);
  expect((await ask(5, 'number result order { name }')).errors).toBeUndefined();

  for (const [first, fields] of [
    [4, 'problem'],
    [5, 'skidRows(first: 1) { colour }'],
    [5, 'colours { name }'],
    [5, 'order { items { colour } }'],
    [1, 'a: problem b: problem c: problem d: problem'],
    [2, 'problem order { colourTotals { quantity } }'],
  ] as const) {
    expect((await ask(first, fields)).errors?.[0], fields).toMatchObject({
      message: expect.stringContaining('limit of 1 MB'),
      extensions: { code: 'LIMIT_EXCEEDED' },
    });
  }
});

it('gives each event of a subscription an allowance of its own', async () => {
  const { call, client, plantId } = await openPlant();
  const order = await call('createOrder', { plantId, input: { name: 'Large', items } });
  const { id } = await call('startRun', { source: { orderId: order.id } });
  const events = client.subscribe(
    `subscription { runProgress(runId: "${id}") { run { a: problem b: problem } } }`,
  );
  const first = await events.next();
  await call('cancelRun', { id });
  for (const { value } of [first, await events.next()]) {
    expect(value.errors).toBeUndefined();
    expect(value.data.runProgress.run.b.items).toHaveLength(1_200);
  }
  await events.return?.();
});
