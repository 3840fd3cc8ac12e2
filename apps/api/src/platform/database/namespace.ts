import { createHash } from 'node:crypto';
import { parameterOf } from './database-url.ts';

/** The names that keep one installation apart from others in the same database. */
export interface Namespace {
  schema: string;
  /** Where graphile-worker's tables are. */
  queueSchema: string;
  /** For notifications. SQL reads it as `current_setting('paintloop.channel')`. */
  channel: string;
  /** How the connection that listens shows in `pg_stat_activity`. */
  listener: string;
  /** The key of an advisory lock. */
  migrationLock: number;
}

const PUBLIC: Namespace = {
  schema: 'public',
  queueSchema: 'graphile_worker',
  channel: 'paintloop',
  listener: 'paintloop listener',
  // Prisma's own key, so that its command line takes turns with ours.
  migrationLock: 72_707_369,
};

/** @param url as `openDatabase` returns it, with the schema settled */
export function namespaceOf(url: string): Namespace {
  const schema = parameterOf(url, 'schema') ?? PUBLIC.schema;
  if (schema === PUBLIC.schema) return PUBLIC;
  // Postgres cuts names at 63 bytes, which the schema's alone may fill.
  const tag = createHash('sha256').update(schema).digest('hex').slice(0, 12);
  return {
    schema,
    // Whoever is given one schema may have no right to create a second.
    queueSchema: schema,
    channel: `${PUBLIC.channel}_${tag}`,
    listener: `${PUBLIC.listener} ${tag}`,
    migrationLock: Number.parseInt(tag, 16),
  };
}
