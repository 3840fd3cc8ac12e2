import type pg from 'pg';
import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Events } from '../events/events.ts';

export interface Metrics {
  registry: Registry;
  requestSeconds: Histogram<'route' | 'status'>;
  runsFinished: Counter<'kind' | 'state'>;
  runsInterrupted: Counter<'reason'>;
  queueSeconds: Histogram<'kind'>;
  attemptSeconds: Histogram<'kind'>;
}

const RUN_BUCKETS = [0.01, 0.05, 0.25, 1, 5, 15, 60, 300, 1_800];

/** No label names a plant, a person or a run. */
export function createMetrics(pool: pg.Pool, events: Events): Metrics {
  const registry = new Registry();
  const registers = [registry];
  registerReadings(registry, pool, events);
  return {
    registry,
    requestSeconds: new Histogram({
      name: 'paintloop_request_seconds',
      help: 'Time to answer an HTTP request. Subscriptions are not counted.',
      labelNames: ['route', 'status'],
      registers,
    }),
    runsFinished: new Counter({
      name: 'paintloop_runs_finished_total',
      help: 'Runs that the worker of this process brought to a final state.',
      labelNames: ['kind', 'state'],
      registers,
    }),
    runsInterrupted: new Counter({
      name: 'paintloop_runs_interrupted_total',
      help: 'Attempts that ended without finishing their run.',
      labelNames: ['reason'],
      registers,
    }),
    queueSeconds: new Histogram({
      name: 'paintloop_queue_wait_seconds',
      help: 'Time from the start request to the first attempt.',
      labelNames: ['kind'],
      buckets: RUN_BUCKETS,
      registers,
    }),
    attemptSeconds: new Histogram({
      name: 'paintloop_attempt_seconds',
      help: 'Time for which an attempt held a slot.',
      labelNames: ['kind'],
      buckets: RUN_BUCKETS,
      registers,
    }),
  };
}

/** Gauges that are read at each scrape. */
function registerReadings(registry: Registry, pool: pg.Pool, events: Events): void {
  function gauge(name: string, help: string, read: () => number | Promise<number>): void {
    new Gauge({
      name,
      help,
      registers: [registry],
      async collect(): Promise<void> {
        this.set(await read());
      },
    });
  }

  // The other metrics matter most while the database is away, so its absence must not fail the scrape.
  function ofRuns(figure: string, state: string): () => Promise<number> {
    return () =>
      pool.query(`select (${figure})::float8 as figure from runs where state = $1`, [state]).then(
        ({ rows }) => rows[0].figure ?? 0,
        () => Number.NaN,
      );
  }

  gauge('paintloop_runs_queued', 'Runs waiting, in the whole installation.', ofRuns('count(*)', 'QUEUED'));
  gauge(
    'paintloop_runs_running',
    'Runs in progress, in the whole installation.',
    ofRuns('count(*)', 'RUNNING'),
  );
  gauge(
    'paintloop_oldest_queued_run_seconds',
    'The age of the oldest waiting run, in the whole installation.',
    ofRuns('extract(epoch from now() - min(created_at))', 'QUEUED'),
  );
  gauge('paintloop_database_up', '1 while this process hears from Postgres.', () =>
    Number(events.isConnected()),
  );
  gauge('paintloop_database_waiting_queries', 'Queries waiting for a connection.', () => pool.waitingCount);
  gauge('paintloop_watchers', 'Subscriptions and attempts waiting for a change.', events.watcherCount);
}
