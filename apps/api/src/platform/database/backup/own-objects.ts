import type pg from 'pg';
import { appliedMigrations, readMigrations } from '../migrations.ts';

/** The names of what migrations leave behind. Indexes, keys and sequences go with their tables. */
export interface OwnObjects {
  tables: string[];
  types: string[];
}

const STATEMENT =
  /^\s*(create|drop|alter) (table|type) (?:if (?:not )?exists )?"?(\w+)"?(?: rename to "?(\w+))?/gim;

/**
 * Read from the migrations' text, which needs no privilege and works on a standby. A test holds this
 * against what they really create.
 */
export function objectsMadeBy(migrations: readonly { sql: string }[]): OwnObjects {
  const made = { table: new Set<string>(), type: new Set<string>() };
  for (const { sql } of migrations) {
    for (const [, verb, kind, name, renamed] of sql.matchAll(STATEMENT)) {
      const names = made[kind.toLowerCase() as keyof typeof made];
      if (/create/i.test(verb)) names.add(name);
      if (/drop/i.test(verb) || renamed) names.delete(name);
      if (renamed) names.add(renamed);
    }
  }
  return { tables: [...made.table].sort(), types: [...made.type].sort() };
}

/** What is ours in the schema. The text of a later release's migrations is in the ledger. */
export async function ownObjects(client: pg.ClientBase): Promise<OwnObjects> {
  const shipped = readMigrations();
  return objectsMadeBy(
    (await appliedMigrations(client)).map(
      ({ name, sql }) => shipped.find((migration) => migration.name === name) ?? { sql: sql ?? '' },
    ),
  );
}
