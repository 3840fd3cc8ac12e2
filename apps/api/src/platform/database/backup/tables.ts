import pg from 'pg';
import type { Table } from './format.ts';

/** Every table of ours. The queue's are elsewhere, and are rebuilt from the runs. */
export async function listTables(client: pg.ClientBase): Promise<Table[]> {
  const { rows } = await client.query<Omit<Table, 'rows'>>(`
    select relname as name, array_agg(attname::text order by attnum) as columns
    from pg_class join pg_attribute on attrelid = pg_class.oid
    where relnamespace = current_schema()::regnamespace and relkind = 'r' and relname <> '_prisma_migrations'
      and attnum > 0 and not attisdropped and attgenerated = ''
    group by relname order by relname`);
  const tables: Table[] = [];
  for (const table of rows) {
    const counted = await client.query(`select count(*) from ${pg.escapeIdentifier(table.name)}`);
    tables.push({ ...table, rows: Number(counted.rows[0].count) });
  }
  return tables;
}

/** A table and its columns as COPY names them. */
export function copyTarget({ name, columns }: Table): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(', ')})`;
}
