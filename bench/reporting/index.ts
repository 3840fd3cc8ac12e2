import { grouped } from '@paintloop/model';
import { withDeployment } from '../../test/support/with-deployment.ts';
import type { BenchOptions, Table } from '../suite.ts';
import { SPREAD_COLUMNS, spreadOf, timeEach } from '../timing.ts';
import { storeRuns, YEAR } from './store-runs.ts';

interface Case {
  name: string;
  /** A field of the plant. `turn` varies the filter, so that no two requests in a row are the same. */
  field(turn: number): string;
}

const WARM_UPS = 3;
const RUN_FIELDS = 'id number name state cost colourChanges createdAt line { name } author { name }';
const IN_YEAR = `from: "${YEAR.from}", to: "${YEAR.to}"`;

function casesFor(lineIds: string[]): Case[] {
  const line = (turn: number): string => `lineId: "${lineIds[turn % lineIds.length]}"`;
  const page = (size: number, filter: string): string =>
    `runs(first: ${size}, filter: { ${filter} }) { totalCount nodes { ${RUN_FIELDS} } }`;
  const month = (turn: number): string => {
    const start = `${YEAR.from.slice(0, 5)}${String(1 + (turn % 12)).padStart(2, '0')}`;
    return `from: "${start}-01", to: "${start}-28"`;
  };
  const sums = 'start runs colourChanges cost colourChangesSaved skids solveMs';
  return [
    {
      name: 'Page of 50 by month, line and state',
      field: (turn) => page(50, `${month(turn)}, ${line(turn)}, states: [COMPLETED]`),
    },
    {
      name: 'Page of 50 by year, line and state',
      field: (turn) => page(50, `${IN_YEAR}, ${line(turn)}, states: [COMPLETED]`),
    },
    { name: 'Page of 50 released runs', field: () => page(50, 'released: true') },
    { name: 'Page of 1,000 by month', field: (turn) => page(1_000, month(turn)) },
    {
      name: 'A year of monthly totals',
      field: () => `totals(period: MONTH, filter: { ${IN_YEAR} }) { ${sums} }`,
    },
    {
      name: 'A year of daily totals',
      field: () => `totals(period: DAY, filter: { ${IN_YEAR} }) { ${sums} }`,
    },
    {
      name: 'A year of planned against done, by day',
      field: () => `lineTotals(period: DAY, filter: { ${IN_YEAR} }) { start skids plannedSkids }`,
    },
    {
      name: 'A month of colour transitions',
      field: (turn) => `colourTransitions(filter: { ${month(turn)} }) { from to count }`,
    },
  ];
}

export default function reporting({ quick }: BenchOptions): Promise<Table[]> {
  const [runs, requests] = quick ? [5_000, 5] : [100_000, 60];
  return withDeployment({}, async (deployment) => {
    const server = await deployment.server({ worker: true });
    await storeRuns(deployment, server, runs);
    const plantId = await server.client.plant();
    const ask = async <Answer>(field: string): Promise<Answer> =>
      (await server.client.http.query(`{ plant(id: "${plantId}") { answer: ${field} } }`)).plant.answer;

    const months = await ask<{ runs: number }[]>(`totals(period: MONTH, filter: { ${IN_YEAR} }) { runs }`);
    const counted = months.reduce((sum, month) => sum + month.runs, 0);
    if (counted !== runs) throw new Error(`The totals count ${counted} of ${runs} runs.`);

    const rows: Table['rows'] = [];
    const lines = await ask<{ id: string }[]>('lines { id }');
    for (const { name, field } of casesFor(lines.map(({ id }) => id))) {
      const times = await timeEach(WARM_UPS + requests, (turn) => ask(field(turn)));
      rows.push([name, ...spreadOf(times.slice(WARM_UPS))]);
    }
    return [
      {
        title: `Reporting over ${grouped(runs)} runs`,
        method: `One plant holds every run, spread over one year and four lines. They are copies of real solves of the paper's three orders, with their problems and results. The lines have planned and loaded in every quarter of an hour. Each query is sent ${requests} times, one after another, over loopback with an API key, after ${WARM_UPS} warm-ups, to a server on the embedded Postgres. Pages include totalCount and each run's line and author.`,
        columns: ['Query', ...SPREAD_COLUMNS],
        rows,
      },
    ];
  });
}
