import { startScratchPostgres } from '../../apps/api/src/platform/database/embedded/scratch.ts';
import { migrate } from '../../apps/api/src/platform/database/migrate.ts';
import { Deployment } from '../../test/support/deployment.ts';
import type { Environment } from '../../test/support/processes.ts';

/** One client stands in for many people here, so the limits on one key are lifted. */
const ROOMY = { PAINTLOOP_REQUESTS_PER_MINUTE: '1000000', PAINTLOOP_LOG_LEVEL: 'warn' };

/** A new installation on an embedded Postgres with its usual, durable settings. */
export async function withDeployment<T>(
  environment: Environment,
  use: (deployment: Deployment) => Promise<T>,
): Promise<T> {
  const postgres = await startScratchPostgres();
  let deployment: Deployment | undefined;
  try {
    await migrate(postgres.url);
    deployment = await Deployment.on(postgres.url, { ...ROOMY, ...environment });
    return await use(deployment);
  } finally {
    await deployment?.close();
    await postgres.release();
  }
}

/** The milliseconds that each of `count` calls took, one after another. */
export async function timeEach(count: number, call: (index: number) => Promise<unknown>): Promise<number[]> {
  const times: number[] = [];
  for (let index = 0; index < count; index++) {
    const startedAt = performance.now();
    await call(index);
    times.push(performance.now() - startedAt);
  }
  return times;
}

export const SPREAD_COLUMNS = ['Median ms', 'p95 ms', 'Worst ms'];

export function spreadOf(times: readonly number[]): number[] {
  const sorted = times.toSorted((a, b) => a - b);
  return [0.5, 0.95, 1].map((share) => Math.round(sorted[Math.ceil(share * sorted.length) - 1]));
}
