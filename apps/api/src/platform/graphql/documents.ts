import DataLoader from 'dataloader';
import type { GraphQLResolveInfo } from 'graphql';
import type { Context } from '../context.ts';
import type { Db, Transaction } from '../database/client.ts';
import { type Order, Prisma, type RuleSetVersion, type Run } from '../database/generated/client.ts';
import { answerTooLarge } from '../workload/call.ts';
import { weigh } from '../workload/weigh.ts';
import { rootOf } from './root-field.ts';

interface Rows {
  run: Run;
  order: Order;
  ruleSetVersion: RuleSetVersion;
}

/** The JSON columns that can hold megabytes. */
const DOCUMENTS: Record<keyof Rows, { table: string; columns: string[] }> = {
  run: { table: 'runs', columns: ['problem', 'result', 'progress', 'history'] },
  order: { table: 'orders', columns: ['items'] },
  ruleSetVersion: { table: 'rule_set_versions', columns: ['rules', 'changeover'] },
};

/** What one answer may still read, and the reads that it is gathering. */
interface Allowance {
  bytesLeft: number;
  loaders: Map<string, DataLoader<string, object>>;
}

const allowances = new WeakMap<object, Allowance>();

type ReadDocuments = <Model extends keyof Rows, Column extends keyof Rows[Model] & string>(
  model: Model,
  id: string,
  columns: readonly Column[],
) => Promise<Pick<Rows[Model], Column>>;

/**
 * How a field reads large columns, in place of a `select`. A query's cost cannot see their size, so
 * Postgres measures them first, and nothing past the limit reaches this process. The rows of a page
 * are read together, and a row counts each time that it is asked for. A read throws LimitError.
 */
export function documentReader(context: Context, info: GraphQLResolveInfo): ReadDocuments {
  const limitBytes = context.services.config.limits.documentBytes;
  // Each event of a subscription is an answer of its own.
  const answer = info.operation.operation === 'subscription' ? rootOf(info) : context;
  const allowance = allowances.get(answer) ?? { bytesLeft: limitBytes, loaders: new Map() };
  allowances.set(answer, allowance);

  return (model, id, columns) => {
    async function readAll(ids: readonly string[]): Promise<object[]> {
      const bytes = await measure(context.db, model, ids, columns, allowance.bytesLeft);
      allowance.bytesLeft -= bytes;
      if (allowance.bytesLeft < 0) throw answerTooLarge(limitBytes);
      // Rows are weighed once they are here, which is too late for large ones and misses repeats.
      weigh(bytes / 2);
      return readRows(context.db, model, ids, columns);
    }
    const key = `${model} ${columns}`;
    const loader = allowance.loaders.get(key) ?? new DataLoader(readAll, { cache: false });
    allowance.loaders.set(key, loader);
    return loader.load(id);
  };
}

/** The size of these rows' documents as text. Measuring stops as soon as it passes `enough`. */
export async function measure(
  db: Transaction,
  model: keyof Rows,
  ids: readonly string[],
  columns: readonly string[],
  enough: number,
): Promise<number> {
  const { table, columns: large } = DOCUMENTS[model];
  const sizes = large
    .filter((column) => columns.includes(column))
    .map((column) => `coalesce(octet_length(${column}::text), 0)::bigint`);
  const [{ bytes }] = await db.$queryRaw<{ bytes: number }[]>`
    SELECT bytes::float8 FROM (
      SELECT sum(uses * (${Prisma.raw(sizes.join(' + '))})) OVER so_far AS bytes, sum(uses) OVER so_far AS uses
      FROM (SELECT id, count(*) AS uses FROM unnest(${ids}::uuid[]) AS id GROUP BY id) asked
      JOIN ${Prisma.raw(table)} USING (id)
      WINDOW so_far AS (ROWS UNBOUNDED PRECEDING)
    ) running
    WHERE bytes > ${enough}::bigint OR uses = ${ids.length}::int
    LIMIT 1`;
  return bytes;
}

async function readRows(
  db: Db,
  model: keyof Rows,
  ids: readonly string[],
  columns: readonly string[],
): Promise<object[]> {
  const table = db[model] as unknown as { findMany(query: object): Promise<{ id: string }[]> };
  const select = Object.fromEntries(['id', ...columns].map((column) => [column, true]));
  const rows = await table.findMany({ where: { id: { in: [...new Set(ids)] } }, select });
  const byId = new Map(rows.map((row) => [row.id, row]));
  return ids.map((id) => byId.get(id) ?? new Error(`There is no ${model} ${id}.`));
}
