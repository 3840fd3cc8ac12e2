import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import copyStreams from 'pg-copy-streams';
import type { BackupReader } from './backup-reader.ts';
import { type BackupSummary, type Header, NEWLINE, summarise, type Table } from './format.ts';
import { copyTarget, describeTables, listSequences, NAMED_TABLES } from './tables.ts';

export interface Loaded extends BackupSummary {
  /** The tables and columns in the backup that are not Paintloop's. */
  skipped: string[];
}

const TAB = 0x09;

/**
 * Fills the tables that the backup's migrations have just made. Release 0.1.0 saved every table of the
 * schema, and any backup has the columns that others have added to ours: neither has a place to go.
 */
export async function load(client: pg.ClientBase, header: Header, reader: BackupReader): Promise<Loaded> {
  const own = new Map((await describeTables(client)).map(({ name, columns }) => [name, columns]));
  for (const [name, columns] of own) {
    const saved = header.tables.find((table) => table.name === name);
    if (!saved) throw reader.damaged(`it lacks the table ${name}`);
    const lacking = columns.find((column) => !saved.columns.includes(column));
    if (lacking) throw reader.damaged(`it lacks the column ${name}.${lacking}`);
  }
  const skipped: string[] = [];
  await withoutForeignKeys(client, [...own.keys()], async () => {
    for (const table of header.tables) {
      const columns = own.get(table.name);
      if (columns) {
        const added = table.columns.filter((column) => !columns.includes(column));
        for (const column of added) skipped.push(`${table.name}.${column}`);
        await loadTable(client, table, columns, reader);
      } else {
        skipped.push(table.name);
        for await (const _ of reader.rows(table));
      }
    }
    await reader.finish();
  });
  for (const { name } of await listSequences(client)) {
    const saved = header.sequences.find((sequence) => sequence.name === name);
    if (saved) await client.query('select setval($1, $2)', [pg.escapeIdentifier(name), saved.value]);
  }
  return { ...summarise({ tables: header.tables.filter(({ name }) => own.has(name)) }), skipped };
}

async function loadTable(
  client: pg.ClientBase,
  table: Table,
  ownColumns: readonly string[],
  reader: BackupReader,
): Promise<void> {
  const isKept = table.columns.map((column) => ownColumns.includes(column));
  const target = copyTarget({ name: table.name, columns: table.columns.filter((_, at) => isKept[at]) });
  // The backup has the last word, also over rows that a migration put there.
  await client.query(`truncate ${pg.escapeIdentifier(table.name)}`);
  const copy = client.query(copyStreams.from(`copy ${target} from stdin`));
  const rows = reader.rows(table);
  await pipeline(isKept.includes(false) ? keepFields(rows, isKept) : rows, copy);
  if (copy.rowCount !== table.rows) throw reader.damaged();
}

/** COPY escapes the tabs and line ends within a field, so each one here is a boundary. */
async function* keepFields(rows: AsyncIterable<Buffer>, isKept: readonly boolean[]): AsyncIterable<Buffer> {
  const firstKept = isKept.indexOf(true);
  let field = 0;
  for await (const piece of rows) {
    const kept = Buffer.allocUnsafe(piece.length);
    let length = 0;
    for (const byte of piece) {
      if (byte === TAB) field++;
      if (byte === NEWLINE) field = 0;
      // A surplus field is passed on, for Postgres to refuse.
      const isWanted = isKept[field] !== false && !(byte === TAB && field === firstKept);
      if (isWanted || byte === NEWLINE) kept[length++] = byte;
    }
    if (length > 0) yield kept.subarray(0, length);
  }
}

/** Tables refer to each other in rings, so no order of loading would do. Adding a key back checks it. */
async function withoutForeignKeys(
  client: pg.ClientBase,
  tables: readonly string[],
  use: () => Promise<void>,
): Promise<void> {
  const { rows: keys } = await client.query(
    `select conrelid::regclass::text as owner, quote_ident(conname) as name, pg_get_constraintdef(oid) as definition
     from pg_constraint where contype = 'f' and conrelid in (${NAMED_TABLES})`,
    [tables],
  );
  for (const { owner, name } of keys) await client.query(`alter table ${owner} drop constraint ${name}`);
  await use();
  for (const { owner, name, definition } of keys) {
    await client.query(`alter table ${owner} add constraint ${name} ${definition}`);
  }
}
