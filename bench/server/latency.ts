import { type Deployment, example, type Server } from '../../test/support/deployment.ts';
import { nextWhere } from '../../test/support/run-client.ts';
import { judge } from '../judge.ts';
import type { BenchOptions, Table } from '../suite.ts';
import { SPREAD_COLUMNS, spreadOf, timeEach } from '../timing.ts';

const PAGE_OF_RUNS = `query ($plant: ID!) { plant(id: $plant) {
  runs(first: 20) { totalCount edges { node { id state cost colourChanges createdAt author { name } } } }
} }`;

export async function startToCompleted(
  deployment: Deployment,
  { client }: Server,
  options: BenchOptions,
): Promise<Table> {
  const problem = example('paper-293');
  const count = options.quick ? 20 : 200;
  const ids: string[] = [];
  await client.plant();
  const [first, ...rest] = await timeEach(count + 1, async (seed) => {
    const id = await client.start(problem, { seed });
    const { state, cost } = await client.ending(id);
    if (state !== 'COMPLETED' || cost !== 10) throw new Error(`A run ended ${state} at cost ${cost}.`);
    ids.push(id);
  });
  for (const id of ids) {
    const run = await deployment.row(id);
    await judge(run.problem, run.result, options);
  }
  return {
    title: 'From the start request to the completed event',
    method: `paper-293, one run after another on an idle \`paintloop serve\`, over loopback: the mutation, then a new subscription until its last event. The first run after start-up is shown apart.`,
    columns: ['Runs', ...SPREAD_COLUMNS, 'First run ms'],
    rows: [[count, ...spreadOf(rest), Math.round(first)]],
  };
}

export async function queriesWhileBusy(
  { client }: Server,
  solveSlots: number,
  { quick }: BenchOptions,
): Promise<Table> {
  const count = quick ? 50 : 500;
  const plant = await client.plant();
  const ask = (): Promise<unknown> => client.http.query(PAGE_OF_RUNS, { plant });
  await timeEach(10, ask);
  const idle = await timeEach(count, ask);

  const work = [await client.startStudy(example('paper-293'), { algorithms: ['PAPER'], seeds: 1_000 })];
  for (let seed = 1; seed <= solveSlots; seed++) {
    work.push(await client.start(example('plant-8-laps'), { seed, timeLimitSeconds: 600 }));
  }
  const streams = work.map((id) => client.follow(id));
  await Promise.all(streams.map((events) => nextWhere(events, ({ state }) => state === 'RUNNING')));
  await Promise.all(streams.slice(1).map((events) => nextWhere(events, ({ cost }) => cost !== null)));
  await Promise.all(streams.map((events) => events.return()));
  const busy = await timeEach(count, ask);
  for (const id of work) {
    await client.cancel(id);
    if ((await client.ending(id)).state !== 'CANCELLED')
      throw new Error('A slot fell idle during the measurement.');
  }
  return {
    title: 'Queries while every worker is busy',
    method: `A page of 20 runs with authors and a total, asked ${count} times in turn of one \`paintloop serve\`, first idle and then with plant-8-laps in all ${solveSlots} solve slots and a study in the study slot.`,
    columns: ['Worker', ...SPREAD_COLUMNS],
    rows: [
      ['idle', ...spreadOf(idle)],
      ['busy', ...spreadOf(busy)],
    ],
  };
}
