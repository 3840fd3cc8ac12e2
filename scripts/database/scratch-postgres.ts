import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pino } from 'pino';
import { type DatabaseLease, leaseEmbeddedPostgres } from '../../apps/api/src/database/embedded/lease.ts';

/** An empty Postgres in a temporary folder, which `release` removes. */
export async function startScratchPostgres(): Promise<DatabaseLease> {
  const folder = mkdtempSync(join(tmpdir(), 'paintloop-scratch-'));
  const { url, release } = await leaseEmbeddedPostgres(folder, pino({ level: 'silent' }));
  return {
    url,
    async release(): Promise<void> {
      await release();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** Another database on the same server. */
export function urlOfDatabase(serverUrl: string, name: string): string {
  return new URL(name, serverUrl).href;
}
