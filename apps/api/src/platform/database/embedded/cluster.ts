import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  appendFileSync,
  existsSync,
  lchownSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { installationError } from '../../installation-error.ts';
import { type Account, accountFor } from './account.ts';
import { locateBinaries, packagedPostgres } from './binaries.ts';
import { createAtomically, pathsUnder } from './folders.ts';

const PASSWORD_FILE = 'paintloop-password';
const STARTUP_LOG = 'startup.log';

const SETTINGS = `
listen_addresses = '127.0.0.1'
unix_socket_directories = ''
max_connections = 200
timezone = 'UTC'
# One log file for each day of the week, so that they never fill the disk.
logging_collector = on
log_filename = '%a.log'
log_truncate_on_rotation = on
log_checkpoints = off
`;

/** The files and the server process of the embedded Postgres, in `<dataDir>/postgres`. */
export class Cluster {
  readonly folder: string;
  private readonly account: Account | undefined;
  private binaries: Promise<string> | undefined;

  constructor(dataDir: string) {
    this.folder = join(dataDir, 'postgres');
    this.account = accountFor(this.folder);
  }

  async createIfMissing(): Promise<void> {
    if (existsSync(join(this.folder, 'PG_VERSION'))) return;
    mkdirSync(dirname(this.folder), { recursive: true });
    await createAtomically(this.folder, async (draft) => {
      const data = join(draft, 'data');
      mkdirSync(data, { mode: 0o700 });
      writeFileSync(join(draft, PASSWORD_FILE), randomBytes(24).toString('hex'), { mode: 0o600 });
      this.handOver(draft);
      const locale = [
        '--encoding=UTF8',
        '--locale=C',
        '--locale-provider=builtin',
        '--builtin-locale=C.UTF-8',
      ];
      // On Windows only initdb and pg_ctl shed an administrator's rights, which `postgres` itself refuses.
      const user = ['--username=paintloop', `--pwfile=${join('..', PASSWORD_FILE)}`, '--auth=reject'];
      await this.run('initdb', [...user, '--no-sync', ...locale], data);
      renameSync(join(draft, PASSWORD_FILE), join(data, PASSWORD_FILE));
      writeFileSync(join(data, 'pg_hba.conf'), 'host all all 127.0.0.1/32 scram-sha-256\n');
      appendFileSync(join(data, 'postgresql.conf'), SETTINGS);
      this.handOver(data);
      await this.run('initdb', ['--sync-only'], data);
      return data;
    });
  }

  /** Where the server listens, if its lock file says that there is one. The file may be stale. */
  url(): string | undefined {
    const port = this.read('postmaster.pid').split('\n')[3]?.trim();
    if (!port) return undefined;
    const password = readFileSync(join(this.folder, PASSWORD_FILE), 'utf8');
    return `postgres://paintloop:${password}@127.0.0.1:${port}/postgres`;
  }

  /** Whether the lock file names a live process. */
  isRunning(): boolean {
    const pid = this.serverPid();
    if (!pid) return false;
    try {
      process.kill(pid, 0);
    } catch {
      return false;
    }
    return !isImpostor(pid);
  }

  /** Starts on the port used last if it is free, so that processes waiting for a restart find it. */
  async start(): Promise<void> {
    this.assertSameMajor();
    // Files that were put here by root, from an archive say, would be closed to the server.
    if (statSync(this.folder).uid === 0) this.handOver(this.folder);
    const pid = this.serverPid();
    if (pid && isImpostor(pid)) rmSync(join(this.folder, 'postmaster.pid'), { force: true });
    const lastPort = Number(/"-p" "(\d+)"/.exec(this.read('postmaster.opts'))?.[1] ?? 0);
    const port = await freePort(lastPort).catch(() => freePort(0));
    rmSync(join(this.folder, STARTUP_LOG), { force: true });
    try {
      await this.run('pg_ctl', ['start', '--timeout=600', `--log=${STARTUP_LOG}`, `--options=-p ${port}`]);
    } catch (error) {
      const fatal = /FATAL: +(.*)/.exec(this.read(STARTUP_LOG));
      throw fatal ? new Error(fatal[1]) : error;
    }
  }

  async stop(): Promise<void> {
    await this.run('pg_ctl', ['stop', '--mode=fast']);
  }

  /** NaN when there is no lock file. */
  serverPid(): number {
    return Number.parseInt(this.read('postmaster.pid'), 10);
  }

  /** Postgres opens only the files of its own major version. */
  private assertSameMajor(): void {
    const written = this.read('PG_VERSION').trim();
    const [packaged] = packagedPostgres().version.split('.');
    if (!written || written === packaged) return;
    throw installationError(
      'otherPostgresVersion',
      `${this.folder} was written by Postgres ${written}, and this Paintloop has Postgres ${packaged}. Nothing was changed. ` +
        `Run paintloop backup with the release that wrote it, or with this one after starting the folder with Postgres ${written}'s own pg_ctl. ` +
        'Then move the folder aside and run paintloop restore.',
    );
  }

  private read(file: string): string {
    return readIfThere(join(this.folder, file));
  }

  private handOver(folder: string): void {
    const { account } = this;
    if (account) for (const path of pathsUnder(folder)) lchownSync(path, account.uid, account.gid);
  }

  private async run(program: string, args: string[], folder = this.folder): Promise<void> {
    this.binaries ??= locateBinaries(dirname(this.folder), this.account);
    // The child enters the folder before it gives up root. Naming it as "where I am" spares the
    // account the way there, which may lead through a closed folder such as /root.
    const PGDATA = this.account && process.platform === 'linux' ? '/proc/self/cwd' : folder;
    const child = spawn(join(await this.binaries, program), args, {
      ...this.account,
      cwd: folder,
      env: { PGDATA, LC_ALL: 'C', PATH: process.env.PATH, SystemRoot: process.env.SystemRoot },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    let complaint = '';
    child.stderr.on('data', (chunk) => {
      complaint += chunk;
    });
    const [status] = await once(child, 'exit');
    child.stderr.destroy();
    if (status !== 0) throw new Error(complaint.trim().split('\n')[0] || `${program} failed`);
  }
}

/**
 * Postgres believes its lock file for as long as the process id is in use. In a container that id
 * may be a server that was killed and never reaped, or after a reboot some other program.
 */
function isImpostor(pid: number): boolean {
  const [, name, state] = /\((.*)\) (\S)/.exec(readIfThere(`/proc/${pid}/stat`)) ?? [];
  return name !== undefined && (name !== 'postgres' || state === 'Z');
}

function readIfThere(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

async function freePort(wanted: number): Promise<number> {
  const server = createServer().listen(wanted, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}
