import { once } from 'node:events';
import { get } from 'node:http';
import { type AddressInfo, createServer } from 'node:net';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { loadConfig } from '../../apps/api/src/platform/config.ts';
import { createServices } from '../../apps/api/src/platform/services.ts';
import { metricsOf } from '../support/deployment.ts';
import { createDatabase } from '../support/postgres.ts';
import { runCommand, startServer, startWorker, stopAll } from '../support/processes.ts';

test('a database that is not there is one sentence, without its password', async () => {
  const vacated = createServer().listen(0, '127.0.0.1');
  await once(vacated, 'listening');
  const { port } = vacated.address() as AddressInfo;
  await once(vacated.close(), 'close');
  const DATABASE_URL = `postgres://paintloop:hunter2@127.0.0.1:${port}/paintloop`;
  expect(await runCommand(['serve'], { DATABASE_URL })).toEqual({
    status: 2,
    stdout: '',
    stderr: `Cannot connect to the database at 127.0.0.1:${port} that DATABASE_URL names: nothing is listening there.\n`,
  });
});

test.each([
  ['password', 'wrong', /: password authentication failed for user "paintloop"\.$/],
  ['pathname', '/absent', /: database "absent" does not exist\.$/],
])('a wrong %s in DATABASE_URL is named', async (part, value, sentence) => {
  const url = Object.assign(new URL(await createDatabase({ migrated: false })), { [part]: value });
  await expect(createServices(loadConfig({ DATABASE_URL: url.href }))).rejects.toThrow(sentence);
});

describe('once started', () => {
  const token = 'a-token-for-prometheus';
  let server: Awaited<ReturnType<typeof startServer>>;
  let workerUrl: string;
  beforeAll(async () => {
    const DATABASE_URL = await createDatabase();
    const starting = startWorker({
      DATABASE_URL,
      PAINTLOOP_WORKER_PORT: '0',
      PAINTLOOP_METRICS_TOKEN: token,
    });
    server = await startServer({ DATABASE_URL }, { dashboard: true, worker: false });
    workerUrl = /http\S+/.exec((await starting).stdout())![0];
  });
  afterAll(stopAll);

  test('a server prints its address first, and serves the dashboard there', async () => {
    expect(server.stdout()).toMatch(/^Paintloop is running at/);
    expect((await fetch(`${server.url}/sign-in`)).headers.get('content-type')).toContain('text/html');
  });

  test('a request that offers HTTP/2 is answered, also after a page has been served', async () => {
    await fetch(`${server.url}/sign-in`);
    const headers = { connection: 'Upgrade', upgrade: 'h2c' };
    const [response] = await once(get(`${server.url}/healthz`, { headers }), 'response');
    expect(response.resume().statusCode).toBe(200);
  });

  test('servers and workers answer probes', async () => {
    for (const url of [server.url, workerUrl]) {
      expect(await (await fetch(`${url}/healthz`)).text()).toBe('ok\n');
      expect(await (await fetch(`${url}/readyz`)).text()).toBe('ready\n');
    }
  });

  test('metrics count requests, and can be kept behind a token', async () => {
    await fetch(`${server.url}/graphql?query={__typename}`);
    expect(await metricsOf(server.url)).toMatchObject({
      paintloop_database_up: 1,
      paintloop_runs_queued: 0,
      'paintloop_request_seconds_count{route="graphql",status="200"}': 1,
      process_resident_memory_bytes: expect.any(Number),
    });
    const scrape = async (given: string) =>
      (await fetch(`${workerUrl}/metrics`, { headers: { authorization: `Bearer ${given}` } })).status;
    expect([await scrape('another'), await scrape(token)]).toEqual([401, 200]);
  });
});
