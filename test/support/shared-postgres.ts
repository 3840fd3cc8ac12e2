import type { TestProject } from 'vitest/node';
import { withConnection } from '../../apps/api/src/platform/database/connection.ts';
import { startScratchPostgres } from '../../apps/api/src/platform/database/embedded/scratch.ts';
import { migrate } from '../../apps/api/src/platform/database/migrate.ts';

declare module 'vitest' {
  interface ProvidedContext {
    postgres: { url: string; template: string };
  }
}

/** Vitest's global setup: one Postgres for the whole run, with a migrated database to copy. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const { url, release } = await startScratchPostgres();
  const template = 'migrated';
  try {
    await withConnection(url, async (client) => {
      await client.query('alter system set fsync = off');
      await client.query('select pg_reload_conf()');
      await client.query(`create database ${template}`);
    });
    await migrate(new URL(template, url).href);
  } catch (error) {
    await release();
    throw error;
  }
  project.provide('postgres', { url, template });
  return release;
}
