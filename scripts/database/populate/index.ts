import { randomUUID } from 'node:crypto';
import { type Client, createClient, signIn } from '../../../test/support/client.ts';
import { ADMIN, type Deployment, ENDLESS, example } from '../../../test/support/deployment.ts';
import { nextWhere, type RunClient } from '../../../test/support/run-client.ts';
import { addLineDay } from './line-day.ts';
import { mutate } from './mutate.ts';

/** Uses an installation as its people would, until every table and every kind of run is in it. */
export async function populate(deployment: Deployment): Promise<void> {
  const { url, client } = await deployment.server();
  await addFailedRun(deployment, client);
  const worker = await deployment.worker();
  const admin = await signIn(url, ADMIN.email, ADMIN.password);
  const plant = await client.plant();
  await deployment.addPlant('南厂');
  await addPeople(url, admin, plant);
  // Only an identity provider could cause one of these.
  await deployment.db.verification.create({
    data: { identifier: randomUUID(), value: '{}', expiresAt: new Date() },
  });
  await addFinishedRuns(admin, client, await addOrders(admin, plant));
  await addLineDay(admin, client, plant);

  const running = await client.start(example('paper-93'), { ...ENDLESS, timeLimitSeconds: 1.5 });
  const events = client.follow(running);
  await nextWhere(events, ({ generation }) => Number(generation) > 0);
  await worker.stop('SIGKILL');
  await events.return();
  await client.start(example('paper-64'), {}, 'a key of its own');
  await client.cancel(await client.start(example('paper-64')));
}

async function addFailedRun(deployment: Deployment, client: RunClient): Promise<void> {
  const cramped = await deployment.worker({ PAINTLOOP_SOLVER_MEMORY_MB: '32', PAINTLOOP_MAX_ATTEMPTS: '1' });
  const items = [{ category: 'Sill', colour: 'Red', skids: 3_000 }];
  await client.ending(
    await client.start({ kind: 'sequence', items }, { algorithm: 'PAPER', population: 10_000 }),
  );
  await cramped.stop();
}

async function addPeople(url: string, admin: Client, plant: string): Promise<void> {
  const stranger = createClient(url);
  const invite = (role: string): Promise<{ url: string }> =>
    mutate(
      admin,
      `inviteMember(plantId: "${plant}", email: "${role.toLowerCase()}@example.com", role: ${role})`,
      '... on OneTimeLink { url }',
    );
  const token = (await invite('PLANNER')).url.split('/').at(-1);
  await mutate(
    stranger,
    `acceptInvitation(token: "${token}", account: { name: "计划员", password: "${ADMIN.password}" })`,
    '',
  );
  await invite('VIEWER');
  await invite('OPERATOR');
  const { members } = (await admin.query(`{ plant(id: "${plant}") { members { id role } } }`)).plant;
  const planner = members.find(({ role }: { role: string }) => role === 'PLANNER');
  await mutate(admin, `createPasswordReset(memberId: "${planner.id}")`, '');
  const { apiKey } = await mutate(
    admin,
    `createApiKey(plantId: "${plant}", name: "Reports", scope: READ)`,
    '... on CreatedApiKey { apiKey { id } }',
  );
  await mutate(admin, `revokeApiKey(id: "${apiKey.id}")`);
  await stranger.post('/api/auth/sign-in/email', {
    email: 'planner@example.com',
    password: 'not the password',
  });
}

/** Returns a sequence order and a plan order. */
async function addOrders(admin: Client, plant: string): Promise<[sequence: string, plan: string]> {
  const { orders } = await mutate(
    admin,
    `loadExample(plantId: "${plant}")`,
    '... on Example { orders { id kind } }',
  );
  const category = await mutate(admin, `createCategory(plantId: "${plant}", input: { name: "Mirror cap" })`);
  await mutate(
    admin,
    `createPart(plantId: "${plant}", input: { number: "007-100", categoryId: "${category.id}" })`,
  );
  const rules = await mutate(admin, `createRuleSet(plantId: "${plant}", input: { name: "Purges" })`);
  const costs = '{ default: 1, costs: [{ from: "Ruby red", to: "Polar white", cost: 2.5 }] }';
  await mutate(
    admin,
    `updateRuleSet(id: "${rules.id}", baseVersion: 1, input: { name: "Purges", changeover: ${costs} })`,
  );
  const copy = await mutate(admin, `duplicateOrder(id: "${orders[0].id}")`);
  await mutate(admin, `archiveOrder(id: "${copy.id}")`);
  return [orders[0].id, orders.find(({ kind }: { kind: string }) => kind === 'PLAN').id];
}

async function addFinishedRuns(
  admin: Client,
  client: RunClient,
  [order, planOrder]: string[],
): Promise<void> {
  async function ended(starting: Promise<string>, expected = 'COMPLETED'): Promise<string> {
    const id = await starting;
    const { state } = await client.ending(id);
    if (state !== expected) throw new Error(`A run that should be ${expected} is ${state}.`);
    return id;
  }
  const run = (field: string): Promise<string> => ended(mutate(admin, field).then(({ id }) => id));

  const solved = await run(`startRun(source: { orderId: "${order}" })`);
  await mutate(admin, `releaseRun(runId: "${solved}", note: "Early shift")`);
  await run(`rerun(parentId: "${solved}", settings: { algorithm: PAPER, generations: 20 })`);
  const replanned = await run(`replanRun(parentId: "${solved}", loadedSkids: 40)`);
  await mutate(admin, `releaseRun(runId: "${replanned}")`);
  await run(`startNextShift(parentId: "${solved}")`);
  const { sequence } = (await admin.query(`{ run(id: "${solved}") { result } }`)).run.result;
  for (const blocks of [
    sequence,
    sequence.toSorted((a: { item: number }, b: { item: number }) => a.item - b.item),
  ]) {
    await client.create(`saveAdjustedRun(parentId: "${solved}", sequence: $blocks)`, '$blocks: JSON!', {
      blocks,
    });
  }
  await run(
    `startRun(source: { orderId: "${planOrder}", fixtureChangeCost: 0.05 }, settings: { timeLimitSeconds: 3 })`,
  );
  await run(`startStudy(source: { orderId: "${order}" }, settings: { seeds: 2, generations: [10] })`);

  const paper = example('paper-293');
  const without = (colour: string): object[] =>
    paper.items.filter((item: { colour: string }) => item.colour !== colour);
  await ended(client.start({ ...paper, name: 'Impossible', items: without('Polar white') }));
  const stopped = await client.start(example('paper-64'), ENDLESS);
  const events = client.follow(stopped);
  await nextWhere(events, ({ cost }) => cost !== null);
  await events.return();
  await client.cancel(stopped);
  await ended(Promise.resolve(stopped), 'CANCELLED');
}
