import { expect, onTestFinished, test } from 'vitest';
import { createDatabase } from '../support/postgres.ts';
import { startServer } from '../support/processes.ts';

// No browser is needed, but the built dashboard is.
test.each([
  ['exception', 'throw new Error("Planted.")'],
  ['rejection', 'Promise.reject(new Error("Planted."))'],
])('an uncaught %s ends a server that has loaded the dashboard', async (_kind, fault) => {
  const preload = encodeURIComponent(`process.on('SIGUSR2', () => { ${fault}; })`);
  const server = await startServer(
    { DATABASE_URL: await createDatabase(), NODE_OPTIONS: `--import="data:text/javascript,${preload}"` },
    { dashboard: true, worker: false },
  );
  onTestFinished(async () => void (await server.stop()));
  expect((await fetch(`${server.url}/sign-in`)).status).toBe(200);
  server.signal('SIGUSR2');
  await expect.poll(server.stderr, { timeout: 30_000 }).toMatch(/uncaught exception.*Planted/);
  expect(await server.stop('SIGCONT')).toBe(1);
});
