import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Cluster } from '../../apps/api/src/platform/database/embedded/cluster.ts';
import { ADMIN, ENDLESS, example } from '../support/deployment.ts';
import { temporaryFolder } from '../support/folders.ts';
import { runCommand, startServer, stopAll } from '../support/processes.ts';
import { lastOf, nextWhere, RunClient } from '../support/run-client.ts';

test('with the embedded database, a second server does no harm and a SIGKILL loses nothing', async () => {
  const dataDir = join(temporaryFolder(), 'data');
  onTestFinished(stopAll);
  const environment = { PAINTLOOP_DATA_DIR: dataDir, PAINTLOOP_HEARTBEAT_TIMEOUT_SECONDS: '2' };
  const first = await startServer(environment);
  const who = ['--email', ADMIN.email, '--plant', ADMIN.plantName];
  await runCommand(['setup', ...who], { ...environment, PAINTLOOP_PASSWORD: ADMIN.password });
  const key = (await runCommand(['key', 'create', ...who, '--scope', 'write'], environment)).stdout.trim();
  const client = new RunClient(first.url, key);
  const id = await client.start(example('paper-64'), ENDLESS);

  const { port } = new URL(first.url);
  expect(await runCommand(['serve', '--no-dashboard'], { ...environment, PORT: port })).toMatchObject({
    status: 2,
    stderr: `Port ${port} on 127.0.0.1 is already in use: stop what is using it, or set PORT to another.\n`,
  });
  const second = await startServer(environment, { worker: false });
  const watched = new RunClient(second.url, key).follow(id);
  await nextWhere(watched, ({ cost }) => cost !== null);
  await watched.return();
  expect(await second.stop('SIGINT')).toBe(0);

  const before = client.follow(id);
  const saved = await nextWhere(before, ({ state }) => state === 'RUNNING');
  await before.return();
  await first.stop('SIGKILL');

  const restarted = await startServer(environment);
  const again = new RunClient(restarted.url, key);
  const events = again.follow(id);
  const frozen = await nextWhere(events, () => true);
  const resumed = await nextWhere(events, ({ generation }) => generation !== frozen.generation);
  expect(resumed.generation).toBeGreaterThan(saved.generation!);
  expect(resumed.cost).toBeLessThanOrEqual(saved.cost!);
  await again.cancel(id);
  expect((await lastOf(events)).state).toBe('CANCELLED');

  // The Postgres that the killed server left behind has been adopted, and goes with its last user.
  expect(await restarted.stop('SIGINT')).toBe(0);
  expect(new Cluster(dataDir).isRunning()).toBe(false);
});
