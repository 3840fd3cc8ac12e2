import type { Socket } from 'node:net';
import pLimit from 'p-limit';
import pg from 'pg';

/*
 * After a failover, or behind a firewall that has forgotten them, connections fall silent without
 * closing. A time limit on queries would also cut off a long report or migration. So a connection
 * that has waited in silence asks, over a new one, whether Postgres is really working for it.
 */

/** The server's end of a connection. A process id alone may have been reused. */
export interface Backend {
  pid: number;
  started: string | null;
}

export const OWN_BACKEND = `pg_backend_pid() as pid,
  (select extract(epoch from backend_start)::text from pg_stat_get_activity(pg_backend_pid())) as started`;

/** `stalled`: it waits for us in mid-statement, as it also does on a slow link. */
type Finding = 'working' | 'stalled' | 'lost' | 'unreachable';

const SILENCE_MS = 3_000;
/** Findings in a row after which a doubtful connection is given up. */
const DOUBTS = 10;

const ASK = `
  select case
      when state like 'idle%' and state_change < now() - interval '2 seconds' then 'lost'
      when state = 'active' and wait_event_type = 'Client' then 'stalled'
      else 'working'
    end as finding
  from pg_stat_activity where pid = $1 and coalesce(extract(epoch from backend_start)::text = $2, true)`;

const END = `
  select pg_terminate_backend(pid) from pg_stat_activity
  where pid = $1 and extract(epoch from backend_start)::text = $2`;

/** Watches connections to one database, with at most one more of its own at a time. */
export class SilenceWatch {
  private readonly settings: pg.ClientConfig;
  private readonly inTurn = pLimit(1);
  private failures = 0;

  constructor(settings: pg.ClientConfig) {
    this.settings = { ...settings, query_timeout: settings.connectionTimeoutMillis };
  }

  /**
   * Fails the connection, and so its queries, once it is found dead.
   * @param patient for work that is costly to repeat, which outlasts a short break in the network
   */
  watch(client: pg.Client, backend: Backend, patient: boolean): void {
    const socket = client.connection.stream as Socket;
    let doubts = 0;
    let lastTraffic = 0;
    const traffic = (): number => socket.bytesRead + socket.bytesWritten;

    const inquire = async (): Promise<void> => {
      if (lastTraffic !== traffic()) doubts = 0;
      lastTraffic = traffic();
      const isSilent = (): boolean => traffic() === lastTraffic && !socket.destroyed;
      const isDead = (finding: Finding): boolean => {
        doubts = finding === 'working' ? 0 : doubts + 1;
        return (
          isSilent() && (finding === 'lost' || (finding === 'unreachable' && !patient) || doubts >= DOUBTS)
        );
      };
      if (await this.judge(backend, isDead)) {
        socket.destroy(new Error('Connection terminated: the database fell silent'));
      }
    };

    socket.setTimeout(SILENCE_MS).on('timeout', async () => {
      // Its goodbye has gone unanswered.
      if (socket.writableEnded) return void socket.destroy();
      if (!Reflect.get(client, 'readyForQuery')) {
        // With data unread it is we who are behind, as when a backup goes to a slow disk.
        if (socket.readableLength === 0) await inquire();
      } else if (client.getTransactionStatus() === 'I') {
        // A listener would never notice by itself, and an idle connection only at a request's expense.
        client.query('select').catch(() => {});
      }
      socket.setTimeout(SILENCE_MS);
    });
  }

  private judge({ pid, started }: Backend, isDead: (finding: Finding) => boolean): Promise<boolean> {
    const failuresBefore = this.failures;
    return this.inTurn(async () => {
      if (this.failures > failuresBefore) return isDead('unreachable');
      let inquirer: pg.Client | undefined;
      try {
        inquirer = new pg.Client(this.settings).on('error', () => {});
        await inquirer.connect();
        const { rows } = await inquirer.query<{ finding: Finding }>(ASK, [pid, started]);
        if (!isDead(rows[0]?.finding ?? 'lost')) return false;
        // Left alive, it would keep its locks.
        await inquirer.query(END, [pid, started]).catch(() => {});
        return true;
      } catch (error) {
        // A refusal, as when every connection is taken, says nothing about the one in question.
        if (error instanceof pg.DatabaseError) return false;
        this.failures++;
        return isDead('unreachable');
      } finally {
        void inquirer?.end();
        inquirer?.connection.stream.destroy();
      }
    });
  }
}
