import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { packageRoot } from '../../apps/api/src/platform/package-root.ts';

export type Environment = Record<string, string | undefined>;

export interface Paintloop {
  pid: number;
  stdout(): string;
  stderr(): string;
  signal(name: NodeJS.Signals): void;
  /** Sends the signal, SIGTERM unless given, and resolves with the exit status; null after SIGKILL. */
  stop(name?: NodeJS.Signals): Promise<number | null>;
}

const alive = new Map<ChildProcess, Paintloop>();

// The last resort, for a test that is cut off. SIGTERM lets an embedded Postgres be stopped too.
process.once('exit', () => {
  for (const child of alive.keys()) void (child.kill('SIGTERM') && child.kill('SIGCONT'));
});

/** The bundled command, with none of the Paintloop settings of whoever runs the tests. */
function launch(args: string[], environment: Environment): [Paintloop, ChildProcess] {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(PAINTLOOP_(?!WEB_DIST)|(DATABASE_URL|HOST|PORT|NODE_ENV|TEST|VITEST)$)/.test(name),
  );
  const child = spawn(process.execPath, [join(packageRoot, 'dist', 'cli.js'), ...args], {
    env: { ...Object.fromEntries(inherited), PORT: '0', ...environment },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  const closed = once(child, 'close').finally(() => alive.delete(child));
  const paintloop: Paintloop = {
    pid: child.pid!,
    stdout: () => output.stdout,
    stderr: () => output.stderr,
    signal: (name) => void child.kill(name),
    async stop(name = 'SIGTERM') {
      child.kill(name);
      child.kill('SIGCONT');
      return (await closed)[0];
    },
  };
  alive.set(child, paintloop);
  return [paintloop, child];
}

function printed([paintloop, child]: [Paintloop, ChildProcess], pattern: RegExp): Promise<RegExpExecArray> {
  return new Promise((resolve, reject) => {
    child.stdout!.on('data', () => {
      const match = pattern.exec(paintloop.stdout());
      if (match) resolve(match);
    });
    child.once('close', () =>
      reject(new Error(`Paintloop ended before it was ready:\n${paintloop.stderr()}`)),
    );
  });
}

export async function startServer(
  environment: Environment,
  { dashboard = false, worker = true } = {},
): Promise<Paintloop & { url: string }> {
  const flags = [...(dashboard ? [] : ['--no-dashboard']), ...(worker ? [] : ['--no-worker'])];
  const launched = launch(['serve', ...flags], environment);
  const [, url] = await printed(launched, /Paintloop is (?:running )?at (http\S+)\s/);
  return { ...launched[0], url };
}

export async function startWorker(environment: Environment): Promise<Paintloop> {
  const launched = launch(['worker'], environment);
  await printed(launched, /worker is ready/i);
  return launched[0];
}

export async function runCommand(
  args: string[],
  environment: Environment,
): Promise<{ status: number | null; stdout: string; stderr: string }> {
  const [paintloop, child] = launch(args, environment);
  const [status] = await once(child, 'close');
  return { status, stdout: paintloop.stdout(), stderr: paintloop.stderr() };
}

/** Stops every process that was started here and is still running. */
export async function stopAll(): Promise<void> {
  await Promise.all([...alive.values()].map((paintloop) => paintloop.stop()));
}
