import type pg from 'pg';
import type { Transaction } from './client.ts';
import { Prisma } from './generated/client.ts';

export type Sql = Prisma.Sql;
export const sql = Prisma.sql;

/** Runs a statement on the worker's own connections, or inside a request's transaction. */
export type Execute = <Row>(statement: Sql) => Promise<Row[]>;

export function onPool(pool: pg.Pool): Execute {
  return async ({ text, values }) => (await pool.query(text, values)).rows;
}

export function inTransaction(tx: Transaction): Execute {
  return (statement) => tx.$queryRaw(statement);
}

export function json(value: unknown): Sql {
  return sql`${value === undefined ? null : JSON.stringify(value)}::text::jsonb`;
}
