import type pg from 'pg';
import type { Logger } from 'pino';
import type { Config } from './config.ts';
import { createDb, type Db } from './database/client.ts';
import { createPool } from './database/connection.ts';
import { migrate } from './database/migrate.ts';
import { namespaceOf } from './database/namespace.ts';
import { openDatabase } from './database/open-database.ts';
import { hearRefusedWrites } from './database/write-refusals.ts';
import { createEvents, type Events } from './events/events.ts';
import { createLog } from './observability/log.ts';
import { createMetrics, type Metrics } from './observability/metrics.ts';
import { openWhole } from './teardown.ts';

/** What one process shares among all its requests and runs. */
export interface Services {
  config: Config;
  log: Logger;
  /** Where the database is, embedded or not. It holds a password. */
  databaseUrl: string;
  db: Db;
  /** The connections beneath `db`. */
  pool: pg.Pool;
  events: Events;
  /** Why Postgres has just refused a write of any process, as on a full disk. */
  writeRefusal(): string | undefined;
  metrics: Metrics;
  close(): Promise<void>;
}

/**
 * Opens the database, starting the embedded one if need be, and migrates it.
 * @throws InputError when the database cannot be used
 */
export function createServices(config: Config): Promise<Services> {
  return openWhole(async (teardown) => {
    const log = createLog(config.logLevel);
    const { url, release } = await openDatabase(config, log);
    teardown.add(release);
    const migrations = await migrate(url);
    if (migrations.length > 0) log.info({ migrations }, 'Migrated the database.');
    const pool = createPool(url, config.databaseConnections, log);
    teardown.add(() => pool.end());
    const db = createDb(pool, namespaceOf(url).schema);
    teardown.add(() => db.$disconnect());
    const events = await createEvents(url, log);
    teardown.add(events.close);
    const writeRefusal = hearRefusedWrites(events.onNotice, log);
    const metrics = createMetrics(pool, events);
    return { config, log, databaseUrl: url, db, pool, events, writeRefusal, metrics, close: teardown.run };
  });
}

/** For a command that does one thing and ends. It works whether or not a server is running. */
export async function withServices<T>(config: Config, use: (services: Services) => Promise<T>): Promise<T> {
  const services = await createServices({
    ...config,
    logLevel: config.logLevel === 'info' ? 'warn' : config.logLevel,
  });
  try {
    return await use(services);
  } finally {
    await services.close();
  }
}
