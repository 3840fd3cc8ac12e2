import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { loadConfig } from '../../apps/api/src/platform/config.ts';
import { namespaceOf } from '../../apps/api/src/platform/database/namespace.ts';
import { follow } from '../../apps/api/src/platform/events/follow.ts';
import { notify } from '../../apps/api/src/platform/events/notify.ts';
import { createServices, type Services } from '../../apps/api/src/platform/services.ts';
import { createDatabase } from '../support/postgres.ts';

let services: Services;
beforeAll(async () => {
  services = await createServices(
    loadConfig({ DATABASE_URL: await createDatabase(), PAINTLOOP_LOG_LEVEL: 'silent' }),
  );
});
afterAll(() => services.close());

/** Notifications arrive in order, so once this one has, so have all before it. */
async function allDelivered() {
  const marker = services.events.watch('plant', 'marker', new AbortController().signal);
  await marker.next();
  await notify(services.db, 'plant', 'marker');
  await marker.next();
  await marker.return();
}

test('wake-ups merge while the consumer is busy, and an abort leaves nothing behind', async () => {
  const leaving = new AbortController();
  const wakeUps = services.events.watch('run', 'a', leaving.signal);
  await wakeUps.next();
  for (let count = 0; count < 20; count++) await notify(services.db, 'run', 'a');
  await allDelivered();
  expect((await wakeUps.next()).done).toBe(false);

  const waiting = wakeUps.next();
  await notify(services.db, 'run', 'another');
  await allDelivered();
  leaving.abort();
  expect((await waiting).done).toBe(true);
  expect(services.events.watcherCount()).toBe(0);
});

test('watchers are woken after a reconnection, since they may have missed something', async () => {
  const wakeUps = services.events.watch('run', 'b', new AbortController().signal);
  await wakeUps.next();
  await services.pool.query(
    'select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and application_name = $1',
    [namespaceOf(services.databaseUrl).listener],
  );
  expect((await wakeUps.next()).done).toBe(false);
  await wakeUps.return();
});

test('followers share one reading of each change', async () => {
  const read = vi.fn(async () => 'before');
  const followers = Array.from({ length: 50 }, () =>
    follow(services, 'run', 'c', read, new AbortController().signal),
  );
  await Promise.all(followers.map((follower) => follower.next()));
  read.mockClear().mockResolvedValue('after');

  await notify(services.db, 'run', 'c');
  const readings = await Promise.all(followers.map((follower) => follower.next()));
  expect(readings.map(({ value }) => value)).toEqual(Array(50).fill('after'));
  expect(read).toHaveBeenCalledTimes(1);
});
