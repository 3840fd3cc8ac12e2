import type { Execute } from '../../platform/database/sql.ts';
import type { Services } from '../../platform/services.ts';
import type { ThreadPool } from './thread/thread-pool.ts';

/** What the parts of one process's worker share. */
export interface WorkerContext extends Pick<Services, 'config' | 'log' | 'events' | 'metrics'> {
  /** On connections of the worker's own, so that a rush of requests cannot delay a heartbeat. */
  execute: Execute;
  threads: ThreadPool;
  /** How often heartbeats are sent and looked for. */
  tickMs: number;
  /** The runs that this process is working on now. */
  activeRuns: Set<string>;
  stopping: AbortSignal;
}
