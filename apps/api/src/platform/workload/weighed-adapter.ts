import type { PrismaPg } from '@prisma/adapter-pg';
import { noteChange, weigh } from './weigh.ts';

type Queryable = Pick<Awaited<ReturnType<PrismaPg['connect']>>, 'queryRaw' | 'executeRaw'>;

const CELL_BYTES = 4;

/** Weighs all that Prisma reads while JSON is still text, and notes when a change is about to last. */
export function weighed(factory: PrismaPg): PrismaPg {
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = watch(await connect(), (sql) => !/^\s*SELECT\b/i.test(sql));
    const start = adapter.startTransaction.bind(adapter);
    adapter.startTransaction = async (level) => watch(await start(level), (sql) => sql === 'COMMIT');
    return adapter;
  };
  return factory;
}

function watch<T extends Queryable>(queryable: T, mayLast: (sql: string) => boolean): T {
  const [query, execute] = [queryable.queryRaw.bind(queryable), queryable.executeRaw.bind(queryable)];
  queryable.executeRaw = async (statement) => {
    try {
      if (mayLast(statement.sql)) noteChange();
    } catch (error) {
      // After a commit that fails, Prisma gives the connection back as it is.
      if (statement.sql === 'COMMIT') await execute({ ...statement, sql: 'ROLLBACK' });
      throw error;
    }
    return execute(statement);
  };
  queryable.queryRaw = async (statement) => {
    if (mayLast(statement.sql)) noteChange();
    const answer = await query(statement);
    weigh(bytesOf(answer.rows));
    return answer;
  };
  return queryable;
}

function bytesOf(cells: unknown): number {
  if (Array.isArray(cells)) return cells.reduce((sum, cell) => sum + bytesOf(cell), 0);
  return typeof cells === 'string' ? cells.length : CELL_BYTES;
}
