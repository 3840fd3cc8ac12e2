import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ordersOnLine } from '../../apps/api/src/features/from-line/open-orders.ts';
import { adoptReleases } from '../../apps/api/src/features/releases/adopt-releases.ts';
import { completeOldRuns } from '../../apps/api/src/features/reporting/old-runs.ts';
import { loadConfig } from '../../apps/api/src/platform/config.ts';
import { backup } from '../../apps/api/src/platform/database/backup/backup.ts';
import { restore } from '../../apps/api/src/platform/database/backup/restore.ts';
import { withConnection } from '../../apps/api/src/platform/database/connection.ts';
import { migrate } from '../../apps/api/src/platform/database/migrate.ts';
import { readMigrations } from '../../apps/api/src/platform/database/migrations.ts';
import { planOf } from '../api/line-bench.ts';
import { temporaryFolder } from '../support/folders.ts';
import { startInstallation } from '../support/installation.ts';
import { createDatabase } from '../support/postgres.ts';

/** Runs in the order of their making. Each is released at its `hours`. */
const HISTORY = [
  { letters: 'rrrrbbbb', order: 0, hours: [0] },
  { letters: 'rrrrbbbR', order: 0, parent: 0, derivation: 'REPLAN', frozen: 3, hours: [] },
  { letters: 'rrrrbbRR', order: 0, parent: 1, derivation: 'ADJUSTMENT', frozen: 3, hours: [1] },
  { letters: 'rrrrbbRB', order: 0, parent: 2, derivation: 'REPLAN', frozen: 6, hours: [2] },
  { letters: 'BBBB', order: 0, parent: 3, derivation: 'NEXT_SHIFT', hours: [8, 10] },
  { letters: 'BBB.', order: 0, parent: 4, derivation: 'RERUN', hours: [9] },
  // One order is solved again at once to correct it, and again the next day to repeat it.
  { letters: 'bbbb', order: 1, hours: [24] },
  { letters: 'rrbb', order: 1, hours: [25] },
  { letters: 'rrbb', order: 1, hours: [48] },
  { letters: 'rrrb', order: 1, parent: 8, derivation: 'REPLAN', frozen: 2, hours: [49] },
];

async function databaseBeforeTheLog() {
  const url = await createDatabase({ migrated: false });
  await migrate(url, readMigrations().slice(0, 4));
  const [plant_id, line_id, ...orders] = Array.from({ length: 4 }, () => randomUUID());
  const runs = HISTORY.map(() => randomUUID());
  await withConnection(url, async (client) => {
    function insert(table: string, row: object) {
      const places = Object.keys(row).map((_, index) => `$${index + 1}`);
      return client.query(
        `insert into ${table} (${Object.keys(row)}) values (${places})`,
        Object.values(row),
      );
    }
    await insert('plants', { id: plant_id, name: 'North' });
    await insert('lines', { id: line_id, plant_id, name: 'One' });
    const items = JSON.stringify([{ category: 'Sill', colour: 'Red', quantity: 100 }]);
    for (const id of orders) {
      await insert('orders', { id, plant_id, name: id, kind: 'PLAN', items, item_count: 1, quantity: 100 });
    }
    for (const [index, { letters, frozen, order, parent, derivation, hours }] of HISTORY.entries()) {
      const { problem, sequence } = planOf(letters, { frozen });
      await insert('runs', {
        ...{ id: runs[index], plant_id, line_id, order_id: orders[order], derivation, state: 'COMPLETED' },
        ...{ problem, result: { sequence }, settings: {}, solver_version: '0', skids: letters.length },
        parent_id: parent === undefined ? null : runs[parent],
      });
      for (const hour of hours) {
        const [id, created_at] = [randomUUID(), new Date(Date.UTC(2026, 0, 5, hour))];
        await insert('releases', { id, plant_id, line_id, run_id: runs[index], created_at });
        await client.query('update lines set current_release_id = $1', [id]);
      }
    }
  });
  return { url, lineId: line_id, orders };
}

async function serve(DATABASE_URL: string) {
  const installation = await startInstallation({ env: { DATABASE_URL } });
  onTestFinished(installation.close);
  return installation;
}

test('releases from before the log enter it once, and a backup carries it', async () => {
  const { url, lineId, orders } = await databaseBeforeTheLog();
  const { db, services } = await serve(url);
  await adoptReleases(services);
  const releases = await db.release.findMany({ orderBy: { createdAt: 'asc' } });
  expect(releases.map(({ ownFrom, ownTo }) => `${ownFrom}-${ownTo}`).join(' ')).toBe(
    '0-3 3-6 6-8 8-8 8-8 8-12 12-12 12-16 16-18 18-20',
  );
  expect(releases.filter(({ state }) => state !== 'ENDED')).toMatchObject([
    { id: releases.at(-1)?.id, state: 'CURRENT', loadedSkids: 2 },
  ]);
  // rrrrbbRB BBBB rrbb rr, and rb to come.
  const { _sum } = await db.lineEvent.aggregate({
    _sum: { skids: true, colourChanges: true, plannedSkids: true, plannedColourChanges: true },
    where: { occurredAt: { lt: new Date(Date.UTC(2026, 0, 8)) } },
  });
  expect(_sum).toEqual({ skids: 18, colourChanges: 6, plannedSkids: 20, plannedColourChanges: 7 });
  await completeOldRuns(services);
  const counted = await db.run.aggregate({ _sum: { countedSkids: true } });
  expect(counted._sum.countedSkids).toBe(20);
  const line = await db.line.findUniqueOrThrow({ where: { id: lineId } });
  const progress = await ordersOnLine(db, line, line.position);
  expect(progress).toMatchObject([{ order: { id: orders[1] }, beganAt: 16, rows: [{ good: 4 }] }]);

  const file = join(temporaryFolder(), 'with-log.backup');
  await backup(loadConfig({ DATABASE_URL: url }), file);
  const copyUrl = await createDatabase({ migrated: false });
  await restore(loadConfig({ DATABASE_URL: copyUrl }), file);
  const copy = (await serve(copyUrl)).db;
  const inOrder = { orderBy: { number: 'asc' } } as const;
  expect(await copy.lineEvent.findMany(inOrder)).toEqual(await db.lineEvent.findMany(inOrder));
  expect(await ordersOnLine(copy, line, line.position)).toEqual(progress);
});

test('a damaged run keeps its release, and holds up none of the others', async () => {
  const { url } = await databaseBeforeTheLog();
  await withConnection(url, (client) =>
    client.query(`update runs set problem_kind = 'PLAN', cost = 1;
      update runs set problem = '{}' where derivation = 'RERUN'`),
  );
  const { db, services } = await serve(url);
  await adoptReleases(services);
  await completeOldRuns(services);
  expect(await db.release.count({ where: { number: null } })).toBe(0);
  expect(await db.release.findMany({ where: { skids: 0 }, select: { run: true } })).toMatchObject([
    { run: { derivation: 'RERUN', countedSkids: 0, enteredColourChanges: null } },
  ]);
  expect(await db.run.count({ where: { enteredColourChanges: null } })).toBe(1);
});
