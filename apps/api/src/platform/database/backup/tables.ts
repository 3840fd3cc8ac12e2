import pg from 'pg';
import type { Table } from './format.ts';
import { ownObjects } from './own-objects.ts';

/** The ids of the schema's tables that parameter 1 names. */
export const NAMED_TABLES = `
  select pg_class.oid from pg_class join pg_namespace on pg_namespace.oid = relnamespace
  where nspname = current_schema() and relname = any($1)`;

/** Our tables. The queue's are not among them: they are rebuilt from the runs. */
export async function describeTables(client: pg.ClientBase): Promise<Omit<Table, 'rows'>[]> {
  const { rows } = await client.query(
    `select relname as name, array_agg(attname::text order by attnum) as columns
     from pg_class join pg_attribute on attrelid = pg_class.oid
     where pg_class.oid in (${NAMED_TABLES}) and attnum > 0 and not attisdropped and attgenerated = ''
     group by relname order by relname`,
    [(await ownObjects(client)).tables],
  );
  return rows;
}

export async function listTables(client: pg.ClientBase): Promise<Table[]> {
  const tables: Table[] = [];
  for (const table of await describeTables(client)) {
    const counted = await client.query(`select count(*) from ${pg.escapeIdentifier(table.name)}`);
    tables.push({ ...table, rows: Number(counted.rows[0].count) });
  }
  return tables;
}

/** The sequences of our tables' columns. One that has never been used has no value. */
export async function listSequences(
  client: pg.ClientBase,
): Promise<{ name: string; value: string | null }[]> {
  const { rows } = await client.query(
    `select relname as name, pg_sequence_last_value(oid)::text as value
     from pg_class join pg_depend on objid = oid and classid = 'pg_class'::regclass
     where relkind = 'S' and refobjid in (${NAMED_TABLES})`,
    [(await ownObjects(client)).tables],
  );
  return rows;
}

/** A table and its columns as COPY names them. */
export function copyTarget({ name, columns }: Omit<Table, 'rows'>): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(', ')})`;
}
