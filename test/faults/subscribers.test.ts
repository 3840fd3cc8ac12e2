import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { notify } from '../../apps/api/src/platform/events/notify.ts';
import { metricsOf, uuidOf } from '../support/deployment.ts';
import { nextWhere } from '../support/run-client.ts';
import { useDeployment } from './fixture.ts';

const site = useDeployment();

/** A subscription whose socket is not read until the caller does so. */
async function subscribeAndStall(id: string): Promise<IncomingMessage> {
  const headers = {
    ...site.api.client.http.headers,
    accept: 'text/event-stream',
    'content-type': 'application/json',
  };
  const query = `subscription { runProgress(runId: "${id}") { state generation sequence } }`;
  const asking = request(`${site.api.url}/graphql`, { method: 'POST', headers });
  const [response] = await once(asking.end(JSON.stringify({ query })), 'response');
  return response;
}

test('the server holds nothing back for a slow subscriber, which skips ahead to the present', async () => {
  const id = await site.startEndless();
  const stalled = await subscribeAndStall(id);
  const prompt = site.api.client.follow(id);
  await prompt.next();

  // A megabyte an event, of which the sockets between us can hold a few.
  const updates = 40;
  const block = { item: 0, category: 'c'.repeat(500), colour: 'k'.repeat(500), skids: 1 };
  const sequence = Array(1_000).fill(block);
  for (let generation = 1; generation <= updates; generation++) {
    const progress = { generation, elapsedMs: generation, lowerBound: 0, cost: 1_000 - generation, sequence };
    await site.deployment.change(id, { progress });
    await notify(site.deployment.db, 'run', uuidOf(id));
    await nextWhere(prompt, (event) => event.generation === generation);
  }
  await site.deployment.change(id, { progress: { generation: updates, elapsedMs: updates, lowerBound: 0 } });
  await site.api.client.cancel(id);

  const received = (await text(stalled)).match(/^data: .+/gm)!;
  expect(received.length).toBeLessThan(updates / 2);
  expect(received.at(-1)).toContain('CANCELLED');
});

test('subscribers that go away are forgotten, though their run says nothing', async () => {
  const watchers = async () => (await metricsOf(site.api.url)).paintloop_watchers;
  await expect.poll(watchers).toBe(0);
  const id = await site.startEndless();
  const streams = await Promise.all(Array.from({ length: 20 }, () => subscribeAndStall(id)));
  await expect.poll(watchers).toBeGreaterThanOrEqual(streams.length);
  for (const stream of streams) stream.destroy();
  await expect.poll(watchers).toBe(0);
});

test('SIGTERM does not wait for subscribers, and cuts them off so that they connect again', async () => {
  const events = site.api.client.follow(await site.startEndless());
  await events.next();
  const cutOff = expect(events.next()).rejects.toThrow();
  expect(await site.api.stop('SIGTERM')).toBe(0);
  await cutOff;
});
