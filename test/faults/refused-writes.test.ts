import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { example, uuidOf } from '../support/deployment.ts';
import { type Installation, startInstallation } from '../support/installation.ts';
import { query } from '../support/postgres.ts';
import { RunClient } from '../support/run-client.ts';

let solving: Installation;
let serving: Installation;
let client: RunClient;
beforeAll(async () => {
  const env = { PAINTLOOP_LOG_LEVEL: 'silent' };
  solving = await startInstallation({ worker: true, env });
  serving = await startInstallation({ env: { ...env, DATABASE_URL: solving.databaseUrl } });
  client = new RunClient(serving.url, (await serving.addKey(await serving.addPlant(), 'write')).secret);
  await query(
    serving.databaseUrl,
    `create function refuse() returns trigger language plpgsql as
     $$ begin raise 'refused' using errcode = tg_argv[0]; end $$`,
  );
});
afterAll(() => Promise.all([solving.close(), serving.close()]));

async function refuse(condition: string, sqlState: string) {
  await query(
    serving.databaseUrl,
    `create trigger refusing before insert or update on runs for each row
     when (${condition}) execute function refuse('${sqlState}')`,
  );
  return () => query(serving.databaseUrl, 'drop trigger refusing on runs');
}

const rowOf = (id: string) => serving.db.run.findUniqueOrThrow({ where: { id: uuidOf(id) } });
const readiness = async () => {
  const response = await fetch(`${serving.url}/readyz`);
  return `${response.status} ${await response.text()}`;
};

test('on a full disk a solved result is kept until there is room, and every process says why', async () => {
  const makeRoom = await refuse('new.result is not null or new.idempotency_key is not null', '53100');
  const id = await client.start(example('paper-64'));
  await expect.poll(readiness).toMatch(/^503 .*disk is full/);
  const { heartbeatAt } = await rowOf(id);
  await expect.poll(async () => (await rowOf(id)).heartbeatAt).not.toEqual(heartbeatAt);
  await expect(client.start(example('paper-64'), {}, 'refused')).rejects.toThrow(/disk is full.*UNAVAILABLE/);

  await makeRoom();
  expect(await client.ending(id)).toMatchObject({ state: 'COMPLETED', cost: 5 });
  expect((await rowOf(id)).attempt).toBe(1);
  await expect.poll(readiness).toBe('200 ready\n');
});

test('a result that will never be taken fails its run at once, with that cause', async () => {
  const relent = await refuse('new.result is not null', '22P02');
  const id = await client.start(example('paper-64'));
  await client.ending(id);
  expect(await rowOf(id)).toMatchObject({ state: 'FAILED', attempt: 1, failure: { code: 'resultRefused' } });
  await relent();
});

test('an explanation that is shortened among emoji is stored', async () => {
  const problem = JSON.parse(readFileSync(new URL('../cases/cut-emoji.json', import.meta.url), 'utf8'));
  const id = await client.start(problem);
  await client.ending(id);
  expect(await rowOf(id)).toMatchObject({ state: 'COMPLETED', status: 'INFEASIBLE' });
});
