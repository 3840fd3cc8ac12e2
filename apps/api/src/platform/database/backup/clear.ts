import pg from 'pg';
import { errorCode, installationError } from '../../installation-error.ts';
import { appliedMigrations, applyMigrations, readMigrations } from '../migrations.ts';
import { type OwnObjects, ownObjects } from './own-objects.ts';
import { NAMED_TABLES } from './tables.ts';

/** A privilege that someone has been given on a table of ours, or on one column of it. */
export interface Grant {
  table: string;
  column: string | null;
  statement: string;
}

const MOST_NAMED = 10;

/**
 * Drops our tables and types, in the caller's transaction, and returns what had been granted on them.
 * @throws InputError when that would discard plants unasked, or take anything of another's with it
 */
export async function clear(client: pg.ClientBase, replace: boolean): Promise<Grant[]> {
  const applied = await appliedMigrations(client);
  if (applied.length === 0) return [];
  const own = await ownObjects(client);
  const { rows } = await client.query(`select to_regclass('plants') is not null as found`);
  if (!replace && rows[0].found && (await client.query('select from plants limit 1')).rowCount) {
    throw installationError(
      'databaseNotEmpty',
      'The database already holds plants: add --replace to discard them for the backup.',
    );
  }
  const grants = await grantsOn(client, own);
  const parts = await partsOf(client, own);
  await drop(client, own);

  // What others have added to our tables is whatever the same migrations do not bring back.
  const same = readMigrations().filter(({ name }) => applied.some((done) => done.name === name));
  if (same.length === applied.length) {
    await client.query('savepoint rehearsal');
    await applyMigrations(client, same);
    const ours = new Set(await partsOf(client, own));
    await client.query('rollback to rehearsal');
    const added = parts.filter((part) => !ours.has(part));
    if (added.length > 0) throw wouldHarm(added);
  }
  return grants;
}

export async function grantAgain(client: pg.ClientBase, grants: readonly Grant[]): Promise<void> {
  for (const { table, column, statement } of grants) {
    const { rowCount } = await client.query(
      `select from pg_attribute where attrelid in (${NAMED_TABLES}) and attname = coalesce($2, attname)`,
      [[table], column],
    );
    if (rowCount) await client.query(statement);
  }
}

async function drop(client: pg.ClientBase, { tables, types }: OwnObjects): Promise<void> {
  try {
    await client.query(`drop table if exists ${['_prisma_migrations', ...tables].map(pg.escapeIdentifier)}`);
    if (types.length > 0) await client.query(`drop type if exists ${types.map(pg.escapeIdentifier)}`);
  } catch (error) {
    if (errorCode(error) !== '2BP01') throw error;
    const { detail = '' } = error as pg.DatabaseError;
    throw wouldHarm(detail.split('\n').map((line) => line.replace(/ depends on .*/, '')));
  }
}

/** All that a table takes with it unasked: columns, indexes, keys, triggers, policies, places in publications. */
async function partsOf(client: pg.ClientBase, { tables }: OwnObjects): Promise<string[]> {
  const { rows } = await client.query(
    `select pg_describe_object('pg_class'::regclass, attrelid, attnum) as part
     from pg_attribute where attrelid in (${NAMED_TABLES}) and attnum > 0 and not attisdropped
     union
     select pg_describe_object(classid, objid, 0)
     from pg_depend where refclassid = 'pg_class'::regclass and refobjid in (${NAMED_TABLES}) and deptype = 'a'
       -- Postgres 18 names these itself, and keeps the name when the column is renamed.
       and not exists (select from pg_constraint where oid = objid and contype = 'n')
     order by 1`,
    [tables],
  );
  return rows.map(({ part }) => part);
}

async function grantsOn(client: pg.ClientBase, { tables }: OwnObjects): Promise<Grant[]> {
  const { rows } = await client.query<Grant>(
    `select relname as table, attname as column, format('grant %s %s on %I to %s %s',
       privilege_type, '(' || quote_ident(attname) || ')', relname,
       case grantee when 0 then 'public' else grantee::regrole::text end,
       case when is_grantable then 'with grant option' end) as statement
     from pg_class,
       lateral (select null::name, relacl union all select attname, attacl from pg_attribute where attrelid = oid)
         as granted (attname, list),
       aclexplode(list)
     where oid in (${NAMED_TABLES}) and grantee <> relowner`,
    [tables],
  );
  return rows;
}

function wouldHarm(objects: readonly string[]): Error {
  const names = [...new Set(objects)];
  const more = names.length > MOST_NAMED ? `; and ${names.length - MOST_NAMED} more` : '';
  return installationError(
    'othersDepend',
    `Nothing was restored, because it would remove what is not Paintloop’s: ${names.slice(0, MOST_NAMED).join('; ')}${more}. ` +
      'Drop these and create them again afterwards, or restore into another schema or database.',
  );
}
