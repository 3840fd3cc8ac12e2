import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type pg from 'pg';
import { pino } from 'pino';
import { createKeyFor } from '../../apps/api/src/features/access/commands.ts';
import { setUp } from '../../apps/api/src/features/access/setup.ts';
import { createDb, type Db } from '../../apps/api/src/platform/database/client.ts';
import { createPool } from '../../apps/api/src/platform/database/connection.ts';
import { namespaceOf } from '../../apps/api/src/platform/database/namespace.ts';
import { packageRoot } from '../../apps/api/src/platform/package-root.ts';
import { type Environment, type Paintloop, startServer, startWorker, stopAll } from './processes.ts';
import { RunClient } from './run-client.ts';

export const ADMIN = { email: 'admin@example.com', password: 'a long test password', plantName: 'North' };

export function example(name: string): any {
  return JSON.parse(readFileSync(join(packageRoot, 'examples', `${name}.json`), 'utf8'));
}

/** A solve that makes steady progress and does not end by itself. */
export const ENDLESS = { algorithm: 'PAPER', generations: 1_000_000_000, timeLimitSeconds: 600 };

export type Server = Paintloop & { url: string; client: RunClient };

/** Real `serve` and `worker` processes round one migrated database, which has an admin and a plant. */
export class Deployment {
  readonly pool: pg.Pool;
  readonly db: Db;
  key = '';
  private readonly environment: Environment;

  private constructor(databaseUrl: string, environment: Environment) {
    this.pool = createPool(databaseUrl, 4, pino({ level: 'silent' }));
    this.db = createDb(this.pool, namespaceOf(databaseUrl).schema);
    this.environment = { DATABASE_URL: databaseUrl, ...environment };
  }

  static async on(databaseUrl: string, environment: Environment = {}): Promise<Deployment> {
    const deployment = new Deployment(databaseUrl, environment);
    await setUp(deployment.db, ADMIN);
    deployment.key = await createKeyFor(deployment.db, { ...ADMIN, scope: 'write' });
    return deployment;
  }

  /** Returns a key to the new plant. */
  async addPlant(name: string): Promise<string> {
    const user = { connect: { email: ADMIN.email } };
    await this.db.plant.create({ data: { name, memberships: { create: { role: 'ADMIN', user } } } });
    return createKeyFor(this.db, { email: ADMIN.email, plantName: name, scope: 'write' });
  }

  async server({ worker = false, dashboard = false } = {}, environment: Environment = {}): Promise<Server> {
    const server = await startServer({ ...this.environment, ...environment }, { worker, dashboard });
    return { ...server, client: new RunClient(server.url, this.key) };
  }

  worker(environment: Environment = {}): Promise<Paintloop> {
    return startWorker({ ...this.environment, ...environment });
  }

  /** The stored row of a run, by its public id. */
  row(id: string): Promise<any> {
    return this.db.run.findUniqueOrThrow({ where: { id: uuidOf(id) } });
  }

  async change(id: string, data: object): Promise<void> {
    await this.db.run.update({ where: { id: uuidOf(id) }, data, select: { id: true } });
  }

  async close(): Promise<void> {
    await stopAll();
    await this.pool.end();
  }
}

export function uuidOf(publicId: string): string {
  return publicId.slice(publicId.indexOf('_') + 1);
}

/** The samples that a process shows at /metrics, by name and labels. */
export async function metricsOf(url: string): Promise<Record<string, number>> {
  const text = await (await fetch(`${url}/metrics`)).text();
  return Object.fromEntries(
    [...text.matchAll(/^([^#\s]+) (\S+)$/gm)].map(([, name, value]) => [name, Number(value)]),
  );
}
