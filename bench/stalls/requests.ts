import { LIMITS } from '@paintloop/model';
import { example } from '../../test/support/deployment.ts';
import type { RunClient } from '../../test/support/run-client.ts';

const range = (length: number): number[] => [...new Array(length).keys()];
const longName = (prefix: string, index: number): string =>
  `${prefix.padEnd(LIMITS.nameLength - 5, '-')}${10_000 + index}`;
const aliases = (count: number, field: string): string =>
  range(count)
    .map((index) => `a${index}: ${field}`)
    .join(' ');

const colours = range(LIMITS.colours).map((index) => `Colour ${index}`);
const changeover = {
  costs: colours.flatMap((from, row) =>
    colours.flatMap((to, column) => (row === column ? [] : { from, to, cost: 1 + ((row * 7 + column) % 9) })),
  ),
};
const rows = range(LIMITS.items).map((index) => ({
  category: longName('Bumper', index % LIMITS.categories),
  colour: colours[index % colours.length],
  reference: longName('Part', index),
}));
const SKIDS_OF_ITEM = LIMITS.skids / LIMITS.items;
const problem = {
  kind: 'sequence',
  items: rows.map((row) => ({ ...row, skids: SKIDS_OF_ITEM })),
  changeover,
};
const items = rows.map((row) => ({ ...row, quantity: SKIDS_OF_ITEM }));
/** Every skid is a block of its own. */
const sequence = range(LIMITS.skids).map((skid) => {
  const item = skid % LIMITS.items;
  return { item, category: rows[item].category, colour: rows[item].colour, skids: 1 };
});

const PREVIEW =
  '... on ProblemPreview { skids problem warnings { message } } ... on InputError { __typename }';

/** The largest requests of each kind. Each yields its name once it is answered, and throws if it was not. */
export async function* largestRequests(client: RunClient): AsyncGenerator<string, void> {
  const { http } = client;
  const plant = await client.plant();

  async function ask(query: string, variables?: object): Promise<void> {
    const answer = await (await http.post('/graphql', { query, variables })).text();
    if (/^\{"errors"|"InputError"/.test(answer)) throw new Error(answer.slice(0, 500));
  }

  async function download(id: string, file: string): Promise<void> {
    const response = await http.fetch(`/downloads/${id}/${file}`);
    if (!response.ok) throw new Error(await response.text());
    await response.arrayBuffer();
  }

  await download(await client.start({ ...example('paper-293'), name: 'LP' }), 'programme.lp');
  yield 'programme.lp of paper-293';
  await ask(
    `query ($problem: JSON!) { previewProblem(plantId: "${plant}", problem: $problem) { ${PREVIEW} } }`,
    { problem },
  );
  yield 'previewProblem';
  const ruleSetId = await client.create(
    'createRuleSet(plantId: $plant, input: $input)',
    '$plant: ID!, $input: RuleSetInput!',
    {
      plant,
      input: { name: 'Matrix', changeover },
    },
  );
  yield 'createRuleSet';
  const input = { name: 'Largest', ruleSetId, items };
  await ask(
    `query ($input: OrderInput!) { previewOrder(plantId: "${plant}", input: $input) { ${PREVIEW} } }`,
    { input },
  );
  yield 'previewOrder';
  const orderId = await client.create(
    'createOrder(plantId: $plant, input: $input)',
    '$plant: ID!, $input: OrderInput!',
    { plant, input },
  );
  await ask(`{ order(id: "${orderId}") { items { ${aliases(99, 'colour')} } } }`);
  yield 'createOrder, then 99 aliases in each row';
  const parent = await client.create('startRun(source: { orderId: $orderId })', '$orderId: ID!', { orderId });
  await client.cancel(parent);
  yield 'startRun, cancelRun';
  const run = await client.create(
    'saveAdjustedRun(parentId: $parent, sequence: $sequence)',
    '$parent: ID!, $sequence: JSON!',
    { parent, sequence },
  );
  yield 'saveAdjustedRun';
  await ask(`{ run(id: "${run}") { problem result skidRows { position colour } } }`);
  yield "A run's problem, result and skids";
  const { errors } = await http.request(`{ run(id: "${run}") { progress { ${aliases(99, 'sequence')} } } }`);
  if (errors?.[0].extensions.code !== 'LIMIT_EXCEEDED')
    throw new Error('An answer past the limit was not refused.');
  yield '99 aliases of its sequence, refused';
  for (const [count, expected] of [
    [1, '"a0":['],
    [4, '"a3":['],
    [99, 'LIMIT_EXCEEDED'],
  ] as const) {
    const query = `subscription { runProgress(runId: "${run}") { ${aliases(count, 'sequence')} } }`;
    const events = await (await http.post('/graphql', { query }, { accept: 'text/event-stream' })).text();
    if (!events.includes(expected)) throw new Error(events.slice(0, 500));
  }
  yield 'Subscriptions: 1, 4 and 99 aliases of it';
  await ask(`mutation { cancelRun(id: "${run}") { ... on Run { problem result } } }`);
  yield 'A mutation that returns its documents';
  for (const file of ['problem.json', 'result.json', 'skids.csv', 'result.csv']) await download(run, file);
  await download(ruleSetId, 'rules.csv');
  yield 'Its JSON and CSV files, and the rules';
  const lines = range(100_000).map(
    (index) => `Bumper ${index % 50},Colour ${index % 100},1,${'-'.repeat(170)}`,
  );
  const file = Buffer.from(['Category,Colour,Skids,Remarks', ...lines].join('\n')).toString('base64');
  await ask(
    `query ($source: SheetInput!) { previewOrderImport(plantId: "${plant}", source: $source) { __typename } }`,
    { source: { file } },
  );
  yield 'previewOrderImport of 20 MB';
}
