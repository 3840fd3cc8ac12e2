import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import {
  bindMigrationAwareSqlAdapterFactory,
  ColumnTypeEnum,
  type SqlDriverAdapter,
  type SqlQuery,
} from '@prisma/driver-adapter-utils';
import * as wasmBindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';
import { startScratchPostgres } from '../../apps/api/src/platform/database/embedded/scratch.ts';
import { migrate } from '../../apps/api/src/platform/database/migrate.ts';
import type { Migration } from '../../apps/api/src/platform/database/migrations.ts';
import { packageRoot } from '../../apps/api/src/platform/package-root.ts';

const SCHEMA_FOLDER = join(packageRoot, 'prisma', 'schema');

/** Catalogue types that the engine selects and Prisma's adapter cannot read, with stand-ins that it can. */
const OID = { char: 18, name: 19, nameArray: 1003, text: 25, textArray: 1009 };
const STAND_INS: Record<number, number> = {
  [OID.char]: OID.text,
  [OID.name]: OID.text,
  [OID.nameArray]: OID.textArray,
};

/** The SQL that takes a database from `migrations` to prisma/schema; undefined when they agree. */
export async function sqlToReachSchema(migrations: readonly Migration[]): Promise<string | undefined> {
  const files = readdirSync(SCHEMA_FOLDER)
    .filter((path) => path.endsWith('.prisma'))
    .sort()
    .map((path) => ({ path, content: readFileSync(join(SCHEMA_FOLDER, path), 'utf8') }));
  await loadEngine();
  const postgres = await startScratchPostgres();
  const pool = new pg.Pool({ connectionString: postgres.url });
  try {
    await migrate(postgres.url, migrations);
    const factory = new PrismaPg(pool);
    const adapter = readingCatalogue(await factory.connect());
    const engine = await wasmBindings.SchemaEngine.new(
      { datamodels: files.map(({ path, content }) => [path, content]) },
      () => {},
      bindMigrationAwareSqlAdapterFactory(Object.assign(factory, { connect: async () => adapter })),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: SCHEMA_FOLDER },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? undefined : (stdout ?? undefined);
  } finally {
    await pool.end();
    await postgres.release();
  }
}

/** Prisma's schema engine as WebAssembly, which npm delivers. The native one is a separate download. */
async function loadEngine(): Promise<void> {
  const folder = dirname(createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm'));
  // The package expects a bundler to do this, and so neither it nor Node declares these types.
  const bindings = wasmBindings as unknown as { __wbg_set_wasm(exports: object): void };
  const { instance } = await Reflect.get(globalThis, 'WebAssembly').instantiate(
    readFileSync(join(folder, 'schema_engine_bg.wasm')),
    { './schema_engine_bg.js': bindings },
  );
  bindings.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
}

function readingCatalogue(adapter: SqlDriverAdapter): SqlDriverAdapter {
  const internals = adapter as unknown as { performIO(query: SqlQuery): Promise<pg.QueryResult> };
  const performIO = internals.performIO.bind(adapter);
  const queryRaw = adapter.queryRaw.bind(adapter);
  const trueTypes = new WeakMap<SqlQuery, number[]>();
  internals.performIO = async (query) => {
    const result = await performIO(query);
    const fields = result.fields ?? [];
    trueTypes.set(
      query,
      fields.map((field) => field.dataTypeID),
    );
    for (const field of fields) field.dataTypeID = STAND_INS[field.dataTypeID] ?? field.dataTypeID;
    return result;
  };
  adapter.queryRaw = async (query) => {
    const result = await queryRaw(query);
    const columnTypes = result.columnTypes.map((type, column) =>
      trueTypes.get(query)?.[column] === OID.char ? ColumnTypeEnum.Character : type,
    );
    return { ...result, columnTypes };
  };
  return adapter;
}
