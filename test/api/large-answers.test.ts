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

it('counts a document each time that it stands in the answer, though it is read once', async () => {
  const { call, client, plantId } = await openPlant();
  const order = await call('createOrder', { plantId, input: { name: 'Large', items } });
  const ask = (fields: string) =>
    client.request(
      `{ previewRun(source: { orderId: "${order.id}" }) { ... on ProblemPreview { ${fields} } } }`,
    );
  expect((await ask('a: problem b: problem')).errors).toBeUndefined();
  expect((await ask('a: problem b: problem c: problem d: problem')).errors).toMatchObject([
    { message: expect.stringContaining('limit of 1 MB'), extensions: { code: 'LIMIT_EXCEEDED' } },
  ]);
});

it('makes a change once, whether it proves heavy before or after it is made', async () => {
  const { call, installation, plant, plantId } = await openPlant();
  const order = await call('createOrder', { plantId, input: { name: 'Large', items: [...items, ...items] } });
  const { id, number } = await call('startRun', { source: { orderId: order.id } }, 'id number');
  const renamed = await call(
    'updatePlant',
    { id: plantId, input: { name: 'New' } },
    'runs(first: 1) { nodes { problem } }',
  );
  expect([number, renamed.runs.nodes[0].problem.items.length]).toEqual([1, 2_400]);
  const trail = await installation.db.auditEntry.findMany({
    where: { plantId: plant.databaseId },
    orderBy: { id: 'asc' },
  });
  expect(trail.map(({ action }) => action)).toEqual(['order.created', 'run.started', 'plant.updated']);
  expect(id).toContain(trail[1].subjectId);
});

it('refuses deep nesting wherever JSON is sent', async () => {
  const { client, plantId } = await openPlant();
  const nested = (levels: number) => '['.repeat(levels) + ']'.repeat(levels);
  const start = (problem: string) =>
    `startRunFromProblem(plantId: "${plantId}", idempotencyKey: "a", problem: ${problem}) { __typename }`;
  const post = (path: string, body: string) =>
    client.fetch(path, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
  const query = JSON.stringify(`mutation ($problem: JSON!) { ${start('$problem')} }`);
  const withVariable = (problem: string) =>
    post('/graphql', `{"query":${query},"variables":{"problem":${problem}}}`);
  for (const response of await Promise.all([
    withVariable(nested(20_000)),
    client.post('/graphql', { query: `mutation { ${start(nested(500))} }` }),
    client.fetch(`/graphql?query={__typename}&variables={"a":${nested(500)}}`),
    post('/api/auth/sign-in/email', nested(500)),
  ])) {
    expect(await response.text()).toMatch(/limit of 64 levels/);
  }
  expect((await withVariable(JSON.stringify(`"${'['.repeat(100)}`))).status).toBe(200);
});
