import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pino } from 'pino';
import { Cluster } from './cluster.ts';
import { type DatabaseLease, leaseEmbeddedPostgres } from './lease.ts';

/** An empty Postgres in a temporary folder. Both go on `release`, or when this process is interrupted. */
export async function startScratchPostgres(): Promise<DatabaseLease> {
  const folder = mkdtempSync(join(tmpdir(), 'paintloop-scratch-'));
  const cluster = new Cluster(folder);
  const exit = (): never => process.exit(1);
  function discard(): void {
    process.off('exit', discard).off('SIGINT', exit).off('SIGTERM', exit);
    if (cluster.isRunning()) process.kill(cluster.serverPid(), 'SIGQUIT');
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  process.on('exit', discard).on('SIGINT', exit).on('SIGTERM', exit);
  const { url, release } = await leaseEmbeddedPostgres(folder, pino({ level: 'silent' }));
  return { url, release: () => release().then(discard) };
}
