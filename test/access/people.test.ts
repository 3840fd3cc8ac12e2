import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { type Client, cookiesOf, createClient, signIn } from '../support/client.ts';
import { type Installation, startInstallation, type TestPlant } from '../support/installation.ts';

const OUTCOME = '__typename ... on Error { code message }';
const account = { name: 'New planner', password: 'a password of my own' };

let site: Installation;
/** A second server on the same database. */
let other: Installation;

beforeAll(async () => {
  site = await startInstallation();
  other = await startInstallation({ env: { DATABASE_URL: site.databaseUrl } });
});
afterAll(() => Promise.all([site.close(), other.close()]));

async function plantWithAdmin(name = 'North') {
  const plant = await site.addPlant(name);
  return { plant, admin: await site.addMember(plant, 'ADMIN') };
}

/** Calls one mutation, with its arguments written in place. */
async function mutate(client: Client, call: string, selection = '') {
  return Object.values<any>(await client.query(`mutation { ${call} { ${OUTCOME} ${selection} } }`))[0];
}

const tokenOf = ({ url }: { url: string }) => url.split('/').at(-1)!;

async function invite(admin: Client, plant: TestPlant, email: string, role = 'PLANNER') {
  const call = `inviteMember(plantId: "${plant.id}", email: "${email}", role: ${role})`;
  return tokenOf(await mutate(admin, call, '... on OneTimeLink { url }'));
}

function accept(client: Client, token: string, withAccount = true) {
  const details = withAccount ? `account: { name: "${account.name}", password: "${account.password}" }` : '';
  return mutate(client, `acceptInvitation(token: "${token}" ${details})`);
}

const offerOf = async (token: string) =>
  (await site.stranger.query(`{ invitation(token: "${token}") { email role plantName hasAccount } }`))
    .invitation;
const resetLink = (admin: Client, memberId: string) =>
  mutate(admin, `createPasswordReset(memberId: "${memberId}")`, '... on OneTimeLink { url }');
const reset = (token: string) =>
  mutate(site.stranger, `resetPassword(token: "${token}", password: "${account.password}")`);
const remove = (admin: Client, memberId: string) => mutate(admin, `removeMember(memberId: "${memberId}")`);
const setRole = (admin: Client, memberId: string, role: string) =>
  mutate(admin, `changeMemberRole(memberId: "${memberId}", role: ${role})`);
const plantsOf = async (client: Client) =>
  (await client.query('{ viewer { plants { name viewerRole } } }')).viewer?.plants;

describe('invitations', () => {
  test('a link lets one new person in, once, and the trail records it without the link', async () => {
    const { plant, admin } = await plantWithAdmin();
    const token = await invite(admin, plant, 'New@Example.com');
    expect(await offerOf(token)).toEqual({
      email: 'new@example.com',
      role: 'PLANNER',
      plantName: 'North',
      hasAccount: false,
    });
    expect(
      JSON.stringify([await site.db.invitation.findMany(), await site.db.auditEntry.findMany()]),
    ).not.toContain(token);

    expect((await accept(site.stranger, token, false)).__typename).toBe('InputError');
    expect((await accept(site.stranger, token)).__typename).toBe('AcceptedInvitation');
    const person = await signIn(site.url, 'new@example.com', account.password);
    expect(await plantsOf(person)).toEqual([{ name: 'North', viewerRole: 'PLANNER' }]);
    expect((await accept(site.stranger, token)).code).toBe('deadLink');

    const { plant: seen } = await admin.query(
      `{ plant(id: "${plant.id}") { invitations { id } auditTrail { nodes { action } } } }`,
    );
    expect(seen).toEqual({
      invitations: [],
      auditTrail: { nodes: [{ action: 'member.joined' }, { action: 'invitation.created' }] },
    });
    const again = await mutate(
      admin,
      `inviteMember(plantId: "${plant.id}", email: "new@example.com", role: ADMIN)`,
    );
    expect(again.message).toBe('email: new@example.com is a member already.');
  });

  test('a link dies when it is replaced, withdrawn or old, or when its maker is no longer an admin', async () => {
    const { plant, admin } = await plantWithAdmin();
    const replaced = await invite(admin, plant, 'a@example.com');
    const withdrawn = await invite(admin, plant, 'a@example.com');
    expect([await offerOf(replaced), (await offerOf(withdrawn)).email]).toEqual([null, 'a@example.com']);
    const { plant: seen } = await admin.query(`{ plant(id: "${plant.id}") { invitations { id } } }`);
    await mutate(admin, `revokeInvitation(id: "${seen.invitations[0].id}")`);

    const old = await invite(admin, plant, 'b@example.com');
    await site.db.invitation.updateMany({
      where: { email: 'b@example.com' },
      data: { expiresAt: new Date(0) },
    });

    const leaver = await site.addMember(plant, 'ADMIN');
    const wayBack = await invite(leaver, plant, 'c@example.com', 'ADMIN');
    await setRole(admin, leaver.memberId, 'VIEWER');
    expect(await Promise.all([withdrawn, old, wayBack].map(offerOf))).toEqual([null, null, null]);
  });

  test("an admin cannot take another plant's member by inviting them, and they can join by signing in", async () => {
    const { plant, admin } = await plantWithAdmin();
    const member = await site.addMember(await site.addPlant('South'), 'ADMIN');
    const token = await invite(admin, plant, member.email, 'VIEWER');
    expect((await offerOf(token)).hasAccount).toBe(true);
    expect([(await accept(site.stranger, token)).code, (await accept(admin, token)).code]).toEqual([
      'signInFirst',
      'signInFirst',
    ]);
    await expect(signIn(site.url, member.email, account.password)).rejects.toThrow('401');

    await accept(member, token, false);
    expect(await plantsOf(member)).toEqual([
      { name: 'North', viewerRole: 'VIEWER' },
      { name: 'South', viewerRole: 'ADMIN' },
    ]);
  });

  test('a former member may start afresh in their old plant, and no other plant may claim their account', async () => {
    const [north, south] = [await plantWithAdmin(), await plantWithAdmin('South')];
    const member = await site.addMember(north.plant, 'PLANNER');
    await mutate(member, `createLine(plantId: "${north.plant.id}", input: { name: "Line 1" })`);
    await remove(north.admin, member.memberId);
    expect((await offerOf(await invite(south.admin, south.plant, member.email))).hasAccount).toBe(true);
    expect((await offerOf(await invite(north.admin, north.plant, member.email))).hasAccount).toBe(false);
  });
});

describe('passwords', () => {
  test('a reset link sets the password once, and signs the person out', async () => {
    const { plant, admin } = await plantWithAdmin();
    const member = await site.addMember(plant, 'PLANNER');
    const token = tokenOf(await resetLink(admin, member.memberId));
    expect(await site.stranger.query(`{ passwordReset(token: "${token}") { email } }`)).toEqual({
      passwordReset: { email: member.email },
    });
    expect((await reset(token)).__typename).toBe('PasswordReset');
    expect(await plantsOf(member)).toBeUndefined();
    await signIn(site.url, member.email, account.password);
    expect((await reset(token)).code).toBe('deadLink');
  });

  test('an admin cannot reset the password of someone in another plant, even by an earlier link', async () => {
    const { plant, admin } = await plantWithAdmin();
    const member = await site.addMember(plant, 'VIEWER');
    const earlier = tokenOf(await resetLink(admin, member.memberId));
    const south = await site.addPlant('South');
    await site.addMember(south, 'VIEWER', member);
    await site.addMember(south, 'PLANNER', admin);
    expect((await resetLink(admin, member.memberId)).code).toBe('memberElsewhere');
    expect((await reset(earlier)).code).toBe('deadLink');

    await site.db.membership.updateMany({ where: { userId: admin.userId }, data: { role: 'ADMIN' } });
    expect((await resetLink(admin, member.memberId)).__typename).toBe('OneTimeLink');
  });

  test('changing a password needs the old one, and ends the other sessions', async () => {
    const { plant, admin } = await plantWithAdmin();
    const elsewhere = await site.addMember(await site.addPlant(), 'VIEWER', admin);
    const change = (currentPassword: string, newPassword: string) =>
      admin.post(
        '/api/auth/change-password',
        { currentPassword, newPassword },
        { 'accept-language': 'zh-CN' },
      );
    expect(await (await change('not my password', account.password)).json()).toMatchObject({
      message: '当前密码不正确。',
    });
    expect((await change(admin.password, 'short')).status).toBe(400);

    const stream = await watch(elsewhere, plant);
    const changed = await change(admin.password, account.password);
    expect(await plantsOf(createClient(site.url, { cookie: cookiesOf(changed) }))).toHaveLength(2);
    expect(await stream.ending()).toBe('UNAUTHENTICATED');
    const where = { action: 'member.passwordChanged', authorId: admin.userId };
    expect(await site.db.auditEntry.count({ where })).toBe(2);
  });

  test("a change of one's own name is in the trail of each plant", async () => {
    const admin = await site.addMember(await site.addPlant(), 'ADMIN', { name: 'Before' });
    await site.addMember(await site.addPlant(), 'VIEWER', admin);
    for (const _ of [1, 2]) await admin.query('mutation { updateProfile(name: "After") { __typename } }');
    const entry = {
      action: 'member.renamed',
      details: [{ field: 'name', before: 'Before', after: 'After' }],
    };
    expect(await site.db.auditEntry.findMany({ where: { authorId: admin.userId } })).toMatchObject([
      entry,
      entry,
    ]);
  });
});

describe('roles', () => {
  test('the last admin can neither leave nor step down', async () => {
    const { admin } = await plantWithAdmin();
    expect((await remove(admin, admin.memberId)).code).toBe('lastAdmin');
    expect((await setRole(admin, admin.memberId, 'PLANNER')).code).toBe('lastAdmin');
  });

  test('two admins who remove each other at the same moment leave one', async () => {
    const { plant, admin } = await plantWithAdmin();
    const rival = await site.addMember(plant, 'ADMIN');
    await Promise.allSettled([remove(admin, rival.memberId), remove(rival.at(other.url), admin.memberId)]);
    expect(await site.db.membership.count({ where: { plantId: plant.databaseId } })).toBe(1);
  });

  test('an admin adds a plant, and is its only member', async () => {
    const { admin } = await plantWithAdmin();
    const selection = '... on Plant { timeZone members { role person { email } } }';
    expect(
      await mutate(admin, 'createPlant(name: "East", timeZone: "Europe/Berlin")', selection),
    ).toMatchObject({
      timeZone: 'Europe/Berlin',
      members: [{ role: 'ADMIN', person: { email: admin.email } }],
    });
  });
});

describe('keys', () => {
  const refusalOf = async (key: Client) => {
    const { status, errors } = await key.request('{ viewer { id } }');
    return `${status} ${errors?.[0].message}`;
  };

  test('a key is shown once, stored hashed, and refused with the reason once expired or revoked', async () => {
    const { plant, admin } = await plantWithAdmin();
    const create = (expiresAt: string) =>
      mutate(
        admin,
        `createApiKey(plantId: "${plant.id}", name: "Grafana", scope: READ, expiresAt: "${expiresAt}")`,
        '... on CreatedApiKey { secret apiKey { id prefix } }',
      );
    expect((await create('2020-01-01T00:00:00Z')).message).toBe('expiresAt: Must be in the future.');
    const { secret, apiKey } = await create('2999-01-01T00:00:00+08:00');
    expect(JSON.stringify(await site.db.apiKey.findMany())).not.toContain(secret.slice(apiKey.prefix.length));

    const key = createClient(site.url, { authorization: `Bearer ${secret}` });
    expect(await plantsOf(key)).toEqual([{ name: 'North', viewerRole: 'VIEWER' }]);
    const { plant: seen } = await admin.query(`{ plant(id: "${plant.id}") { apiKeys { lastUsedAt } } }`);
    expect(seen.apiKeys).toEqual([{ lastUsedAt: expect.any(String) }]);

    await site.db.apiKey.updateMany({
      where: { plantId: plant.databaseId },
      data: { expiresAt: new Date(0) },
    });
    expect(await refusalOf(key)).toBe('401 This API key has expired.');
    await mutate(admin, `revokeApiKey(id: "${apiKey.id}")`);
    expect(await refusalOf(key)).toBe('401 This API key has been revoked.');
    const wrong = createClient(site.url, { ...admin.headers, authorization: `Bearer ${secret}x` });
    expect(await refusalOf(wrong)).toBe('401 This API key is not known here.');
  });

  test('a key can do no more than its owner, and does not return when they do', async () => {
    const { plant, admin } = await plantWithAdmin();
    const owner = await site.addMember(plant, 'PLANNER');
    const key = await site.addKey(plant, 'write', owner);
    await setRole(admin, owner.memberId, 'VIEWER');
    expect(await plantsOf(key)).toEqual([{ name: 'North', viewerRole: 'VIEWER' }]);
    await remove(admin, owner.memberId);
    await site.addMember(plant, 'PLANNER', owner);
    expect(await refusalOf(key)).toBe('401 This API key has been revoked.');
  });
});

/** Opens a subscription at the second server, and waits until it is live. */
async function watch(client: Client, plant: TestPlant) {
  const events = client
    .at(other.url)
    .subscribe(`subscription { plantActivity(plantId: "${plant.id}") { __typename } }`);
  expect((await events.next()).value.errors).toBeUndefined();
  return {
    events,
    /** The error code with which the server ended it. */
    async ending() {
      const rest = [];
      for await (const event of events) rest.push(event);
      return rest.at(-1)?.errors?.[0].extensions.code;
    },
  };
}

describe('a stream at another server ends when', () => {
  test("its member is removed, while their other plant's stream goes on", async () => {
    const { plant, admin } = await plantWithAdmin();
    const south = await site.addPlant('South');
    const member = await site.addMember(plant, 'PLANNER');
    await site.addMember(south, 'PLANNER', member);
    const key = await site.addKey(plant, 'read', member);
    const [own, byKey, kept] = [
      await watch(member, plant),
      await watch(key, plant),
      await watch(member, south),
    ];
    await remove(admin, member.memberId);
    expect([await own.ending(), await byKey.ending()]).toEqual(['NOT_FOUND', 'UNAUTHENTICATED']);

    const problem = '{ kind: "sequence", items: [{ category: "Sill", colour: "Red", skids: 1 }] }';
    await mutate(member, `startRunFromProblem(plantId: "${south.id}", problem: ${problem})`);
    expect(await kept.events.next()).toEqual({ done: false, value: { data: expect.anything() } });
    await kept.events.return!();
  });

  test('its key is revoked', async () => {
    const { plant, admin } = await plantWithAdmin();
    const key = await site.addKey(plant, 'read');
    const stream = await watch(key, plant);
    await mutate(admin, `revokeApiKey(id: "${key.keyId}")`);
    expect(await stream.ending()).toBe('UNAUTHENTICATED');
  });

  test('its key expires', async () => {
    const { plant, admin } = await plantWithAdmin();
    const owner = await site.addMember(plant, 'PLANNER');
    const stream = await watch(await site.addKey(plant, 'read', owner), plant);
    await site.db.apiKey.updateMany({
      where: { ownerId: owner.userId },
      data: { expiresAt: new Date(Date.now() + 500) },
    });
    // Any change to the owner has the server read the new date. Nothing tells it of the expiry itself.
    await setRole(admin, owner.memberId, 'VIEWER');
    expect(await stream.ending()).toBe('UNAUTHENTICATED');
  });

  test('its person signs out', async () => {
    const { plant, admin } = await plantWithAdmin();
    const stream = await watch(admin, plant);
    expect(cookiesOf(await admin.post('/api/auth/sign-out', {}))).toBe('');
    expect(await stream.ending()).toBe('UNAUTHENTICATED');
    expect(await plantsOf(admin)).toBeUndefined();
  });

  test('its client leaves, and nothing of it stays behind', async () => {
    const { plant, admin } = await plantWithAdmin();
    const { events } = await watch(admin, plant);
    expect(other.services.events.watcherCount()).toBeGreaterThan(0);
    await events.return!();
    await expect.poll(other.services.events.watcherCount).toBe(0);
  });
});
