import { type Deployment, example, type Server } from '../../test/support/deployment.ts';

export const YEAR = { from: '2025-01-01', to: '2025-12-31' };

const EXAMPLES = ['paper-64', 'paper-93', 'paper-293'];
const LINES = 4;

/** Each copy takes these from its place `n` in the year, and every other column from a real run. */
const VARIED: Record<string, string> = {
  id: 'gen_random_uuid()',
  number: 'n + 10',
  created_at: 'at',
  started_at: 'at',
  finished_at: 'at',
  released_at: 'case when n % 5 = 0 then at end',
  state: `(case when n % 11 = 0 then 'CANCELLED' else 'COMPLETED' end)::run_state`,
  line_id: `($2::uuid[])[1 + n % ${LINES}]`,
};

/** Solves the examples, then spreads copies of their rows evenly over a year, all in the one plant. */
export async function storeRuns({ db, pool }: Deployment, { client }: Server, count: number): Promise<void> {
  for (const name of EXAMPLES) await client.ending(await client.start(example(name)));
  const [plant] = await db.plant.updateManyAndReturn({ data: { timeZone: 'Europe/Berlin' } });
  const lines = await db.line.createManyAndReturn({
    data: Array.from({ length: LINES }, (_, index) => ({ plantId: plant.id, name: `Line ${index + 1}` })),
  });
  const { fields } = await pool.query('select * from runs limit 0');
  const columns = fields.map(({ name }) => VARIED[name] ?? `"${name}"`);
  await pool.query(
    `insert into runs select ${columns.join(', ')}
     from generate_series(0, $1 - 1) as n
     cross join lateral (select '${YEAR.from}'::timestamptz + n * interval '364 days' / $1 as at) as moment
     join runs on runs.number = 1 + n % ${EXAMPLES.length}
     order by n`,
    [count, lines.map(({ id }) => id)],
  );
  const quarters = `from lines, generate_series(0, 365 * 96 - 1) as n,
    lateral (select '${YEAR.from}'::timestamptz + n * interval '15 minutes' as at) as moment order by n`;
  await pool.query(
    `insert into line_quarters select id, plant_id, at, 9, 1, 2, 52, 52, 50, 1, 1, 0, 0, 0 ${quarters}`,
  );
  await pool.query(
    `insert into planned_slots select id, plant_id, 9 * n, 9 * n + 9, at, true, 9, 1, 2, 54, 54, 54 ${quarters}`,
  );
  // What autovacuum would long since have done to a table that took a year to fill.
  await pool.query('vacuum analyze runs, line_quarters, planned_slots');
}
