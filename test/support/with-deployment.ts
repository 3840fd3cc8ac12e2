import { startScratchPostgres } from '../../apps/api/src/platform/database/embedded/scratch.ts';
import { migrate } from '../../apps/api/src/platform/database/migrate.ts';
import { Deployment } from './deployment.ts';
import type { Environment } from './processes.ts';

/** One client stands in for many people here, so the limits on one key are lifted. */
const ROOMY = { PAINTLOOP_REQUESTS_PER_MINUTE: '1000000', PAINTLOOP_LOG_LEVEL: 'warn' };

/** A new installation on an embedded Postgres with its usual, durable settings. */
export async function withDeployment<T>(
  environment: Environment,
  use: (deployment: Deployment, databaseUrl: string) => Promise<T>,
): Promise<T> {
  const postgres = await startScratchPostgres();
  let deployment: Deployment | undefined;
  try {
    await migrate(postgres.url);
    deployment = await Deployment.on(postgres.url, { ...ROOMY, ...environment });
    return await use(deployment, postgres.url);
  } finally {
    await deployment?.close();
    await postgres.release();
  }
}
