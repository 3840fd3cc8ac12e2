import { setTimeout } from 'node:timers/promises';
import { Random } from '../../packages/ga/src/search/random.ts';
import { type Deployment, example, metricsOf } from '../../test/support/deployment.ts';
import { withDeployment } from '../../test/support/with-deployment.ts';
import { judge } from '../judge.ts';
import type { BenchOptions, Table } from '../suite.ts';

const RUNS_IN_FLIGHT = 12;
const VICTIMS = 2;
const MEMORY_SAMPLES = 5;
const HEARTBEAT_SECONDS = 3;

/** The database itself notes every write that leaves a run in a final state, so a second one would show. */
const RECORD_ENDINGS = `
  create table endings (run_id uuid);
  create function record_ending() returns trigger language plpgsql as
    'begin insert into endings values (new.id); return null; end';
  create trigger record_ending after update on runs for each row
    when (new.state not in ('QUEUED', 'RUNNING') or old.state not in ('QUEUED', 'RUNNING'))
    execute function record_ending()`;

export function killedWorkers(options: BenchOptions): Promise<Table[]> {
  const count = options.quick ? 100 : 1_000;
  const environment = {
    PAINTLOOP_HEARTBEAT_TIMEOUT_SECONDS: String(HEARTBEAT_SECONDS),
    PAINTLOOP_SOLVE_SLOTS: '1',
  };
  return withDeployment(environment, async (deployment) => {
    await deployment.pool.query(RECORD_ENDINGS);
    const { client, url } = await deployment.server();
    const survivor = await deployment.worker({ PAINTLOOP_WORKER_PORT: '0' });
    const watched = [url, /http\S+/.exec(survivor.stdout())?.[0] ?? ''];
    const finished = new AbortController();
    const killing = Array.from({ length: VICTIMS }, (_, seed) =>
      keepKilling(deployment, seed, finished.signal),
    );

    const problem = example('paper-293');
    const ids: string[] = [];
    const memory: number[][] = [];
    let [started, ended] = [0, 0];
    async function keepStarting(): Promise<void> {
      while (started < count) {
        const seed = started++;
        const id = await client.start(
          problem,
          seed % 2 ? { seed } : { seed, algorithm: 'PAPER', timeLimitSeconds: 0.2 },
        );
        ids.push(id);
        await Promise.race([client.ending(id), setTimeout(120_000, undefined, { ref: false })]);
        if (++ended % (count / MEMORY_SAMPLES) === 0)
          memory.push([ended, ...(await Promise.all(watched.map(residentMb)))]);
      }
    }
    await Promise.all(Array.from({ length: RUNS_IN_FLIGHT }, keepStarting)).finally(() => finished.abort());
    const kills = (await Promise.all(killing)).reduce((sum, each) => sum + each);

    const runs = await Promise.all(ids.map((id) => deployment.row(id)));
    for (const run of runs) if (run.result) await judge(run.problem, run.result, options);
    const inState = (...states: string[]): number =>
      runs.filter(({ state }) => states.includes(state)).length;
    const doubled = await deployment.pool.query('select from endings group by run_id having count(*) > 1');
    const resumed = runs.filter(({ attempt }) => attempt > 1).length;
    return [
      {
        title: 'Workers killed at random',
        method: `paper-293, by turns with \`memetic\` and with 0.2 s of \`paper\`, ${RUNS_IN_FLIGHT} runs in flight, on one API process and ${VICTIMS + 1} workers with a ${HEARTBEAT_SECONDS} s heartbeat timeout. ${VICTIMS} of the workers get SIGKILL up to 3 s after each start and are started again. A trigger counts each run's endings.`,
        columns: ['Runs', 'Kills', 'Taken up again', 'Completed', 'Failed', 'Lost', 'Ended twice'],
        rows: [
          [
            count,
            kills,
            resumed,
            inState('COMPLETED'),
            inState('FAILED'),
            inState('QUEUED', 'RUNNING'),
            doubled.rows.length,
          ],
        ],
      },
      {
        title: 'Memory over those runs',
        method: 'Resident memory from /metrics, of the API process and of the worker that is never killed.',
        columns: ['Runs ended', 'API MB', 'Worker MB'],
        rows: memory,
      },
    ];
  });
}

async function keepKilling(deployment: Deployment, seed: number, finished: AbortSignal): Promise<number> {
  const random = new Random(seed);
  let kills = 0;
  for (;;) {
    const worker = await deployment.worker();
    await setTimeout(random.below(3_000));
    if (finished.aborted) return kills;
    await worker.stop('SIGKILL');
    kills++;
  }
}

async function residentMb(url: string): Promise<number> {
  return Math.round((await metricsOf(url)).process_resident_memory_bytes / 2 ** 20);
}
