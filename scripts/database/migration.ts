import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { MIGRATIONS_FOLDER, readMigrations } from '../../apps/api/src/platform/database/migrations.ts';
import { sqlToReachSchema } from './schema-diff.ts';

const USAGE = `Usage: npm run db:migration -- NAME     write a migration for the changes in prisma/schema
       npm run db:migration -- --redo   write the latest one afresh, while it is still unreleased`;

const { values, positionals } = parseArgs({ allowPositionals: true, options: { redo: { type: 'boolean' } } });
const migrations = readMigrations();
const [title = ''] = positionals;
if (!values.redo && !/^\w+$/.test(title)) {
  console.error(USAGE);
  process.exit(2);
}

const name = values.redo
  ? (migrations.pop()?.name ?? '0001_initial')
  : `${String(migrations.length + 1).padStart(4, '0')}_${title}`;
const sql = await sqlToReachSchema(migrations);
if (sql) {
  const file = join(MIGRATIONS_FOLDER, name, 'migration.sql');
  mkdirSync(join(MIGRATIONS_FOLDER, name), { recursive: true });
  writeFileSync(file, `${sql.trimEnd()}\n`);
  writeFileSync(join(MIGRATIONS_FOLDER, 'migration_lock.toml'), 'provider = "postgresql"\n');
  console.log(`Wrote ${relative('.', file)}.`);
} else {
  console.log('prisma/schema has no changes to migrate.');
}
