import type { IncomingMessage } from 'node:http';
import { HttpServer, OAuth2Issuer, OAuth2Service } from 'oauth2-mock-server';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { cookiesOf, createClient, signIn } from '../support/client.ts';
import {
  type Installation,
  startInstallation,
  type TestMember,
  type TestPlant,
} from '../support/installation.ts';
import { runCommand } from '../support/processes.ts';

const service = new OAuth2Service(new OAuth2Issuer());
let acceptsClient = (_request: IncomingMessage) => true;
// The mock takes any client, so they are judged in front of it.
const provider = new HttpServer((request, response) => {
  if (request.url !== '/token' || acceptsClient(request)) service.requestHandler(request, response);
  else response.writeHead(401, { 'content-type': 'application/json' }).end('{"error":"invalid_client"}');
});
let claims: object;
let site: Installation;
let plant: TestPlant;
let admin: TestMember;

function settingsFor(issuer: string) {
  return {
    PAINTLOOP_OIDC_ISSUER: issuer,
    PAINTLOOP_OIDC_CLIENT_ID: 'paintloop',
    PAINTLOOP_OIDC_CLIENT_SECRET: 'a secret for tests',
    PAINTLOOP_OIDC_NAME: 'Works account',
  };
}

beforeAll(async () => {
  await service.issuer.keys.generate('RS256');
  await provider.start(0, '127.0.0.1');
  service.issuer.url = `http://127.0.0.1:${provider.address().port}`;
  service.on('beforeTokenSigning', ({ payload }) => Object.assign(payload, claims));
  site = await startInstallation({ env: settingsFor(service.issuer.url) });
  plant = await site.addPlant();
  admin = await site.addMember(plant, 'ADMIN');
});
afterAll(() => Promise.all([site.close(), provider.stop()]));

const begin = (body = {}) =>
  site.stranger.post('/api/auth/sign-in/social', {
    provider: 'company',
    callbackURL: '/plants',
    errorCallbackURL: '/sign-in',
    ...body,
  });

/** What a browser does: off to the provider, and back with its code. */
async function signInAs(identity: object, { keepCookie = true } = {}) {
  claims = identity;
  const start = await begin();
  const consent = await fetch((await start.json()).url, { redirect: 'manual' });
  const browser = createClient(site.url, keepCookie ? { cookie: cookiesOf(start) } : {});
  const back = await browser.fetch(consent.headers.get('location')!);
  const person = createClient(site.url, { cookie: cookiesOf(back) });
  const { viewer } = await person.query('{ viewer { name email hasPassword plants { name } } }');
  return { landing: back.headers.get('location'), person, viewer };
}

test('the sign-in page learns of the provider, and is sent there with PKCE and a nonce', async () => {
  expect(await site.stranger.query('{ installation { companySignIn } }')).toEqual({
    installation: { companySignIn: 'Works account' },
  });
  expect(Object.fromEntries(new URL((await (await begin()).json()).url).searchParams)).toMatchObject({
    redirect_uri: `${site.url}/api/auth/callback/company`,
    code_challenge_method: 'S256',
    nonce: expect.any(String),
  });
  expect((await begin({ callbackURL: 'https://other.example.com/' })).status).toBe(400);
});

test('someone whom the provider knows needs an invitation, and then joins by its link', async () => {
  const identity = { sub: 'p-1', email: 'Planner@example.com', email_verified: true, name: 'Shift planner' };
  expect(await signInAs(identity)).toMatchObject({
    landing: expect.stringMatching(/^\/sign-in\?error=not_invited/),
    viewer: null,
  });

  const invitation = await admin.query(
    `mutation { inviteMember(plantId: "${plant.id}", email: "planner@example.com", role: PLANNER) { ... on OneTimeLink { url } } }`,
  );
  const { landing, person, viewer } = await signInAs(identity);
  expect(landing).toBe('/plants');
  expect(viewer).toEqual({
    name: 'Shift planner',
    email: 'planner@example.com',
    hasPassword: false,
    plants: [],
  });
  await person.query(
    `mutation { acceptInvitation(token: "${invitation.inviteMember.url.split('/').at(-1)}") { __typename } }`,
  );

  const renamed = await signInAs({ ...identity, email: 'renamed@example.com' });
  expect(renamed.viewer).toMatchObject({ email: 'planner@example.com', plants: [{ name: 'North' }] });
  const stored = await site.db.account.findMany({ where: { providerId: 'company' } });
  expect(stored).toMatchObject([{ accessToken: null, refreshToken: null, idToken: null }]);
});

test("a member's first company sign-in retires their password, and no admin can set another", async () => {
  const member = await site.addMember(plant, 'VIEWER');
  const { viewer } = await signInAs({ sub: 'p-2', email: member.email });
  expect(viewer).toMatchObject({ email: member.email, hasPassword: false, plants: [{ name: 'North' }] });
  expect(await member.query('{ viewer { id } }')).toEqual({ viewer: null });
  await expect(signIn(site.url, member.email, member.password)).rejects.toThrow('401');
  const reset = await admin.query(
    `mutation { createPasswordReset(memberId: "${member.memberId}") { ... on Error { code } } }`,
  );
  expect(reset.createPasswordReset.code).toBe('companyAccount');
});

test.each([
  ['an address that the provider has not verified', { email_verified: false }, true],
  ['an address that Entra has not verified', { xms_edov: false }, true],
  ['the same, said as text', { email_verified: true, xms_edov: '0' }, true],
  ['a token without an address', { email: undefined }, true],
  ['a token that is meant for another client', { aud: 'another-client' }, true],
  ['a token that has expired', { exp: 1 }, true],
  ['a return to a browser that did not set out', {}, false],
])('%s signs nobody in', async (_case, flaw, keepCookie) => {
  const { landing, viewer } = await signInAs({ sub: 'p-3', email: admin.email, ...flaw }, { keepCookie });
  expect([landing?.split('=')[0], viewer]).toEqual(['/sign-in?error', null]);
  expect(await admin.query('{ viewer { hasPassword } }')).toEqual({ viewer: { hasPassword: true } });
});

const unlink = async (by: TestMember, { memberId }: TestMember) =>
  (
    await by.query(`mutation { unlinkCompanySignIn(memberId: "${memberId}") {
      ... on Error { code } ... on Member { usesCompanySignIn }
    } }`)
  ).unlinkCompanySignIn;

test('a person has one subject, until an admin of all their plants unlinks it', async () => {
  const member = await site.addMember(plant, 'PLANNER');
  const { email } = member;
  const south = await site.addPlant('South');
  await site.addMember(south, 'ADMIN', { email });
  expect(await unlink(admin, admin)).toEqual({ code: 'notLinked' });
  const { person } = await signInAs({ sub: 'old', email });
  const refused = { landing: expect.stringContaining('error=already_linked'), viewer: null };
  expect(await signInAs({ sub: 'new', email })).toMatchObject(refused);
  // As release 0.1.0 would have stored it.
  await site.db.account.create({ data: { userId: member.userId, providerId: 'company', accountId: 'new' } });
  expect(await signInAs({ sub: 'new', email })).toMatchObject(refused);

  expect(await unlink(admin, member)).toEqual({ code: 'memberElsewhere' });
  expect(await unlink(await site.addMember(south, 'ADMIN', admin), member)).toEqual({
    usesCompanySignIn: false,
  });
  expect(await person.query('{ viewer { id } }')).toEqual({ viewer: null });
  expect((await signInAs({ sub: 'new', email })).viewer.email).toBe(email);
  expect(await signInAs({ sub: 'old', email })).toMatchObject(refused);
  for (const { databaseId: plantId } of [plant, south]) {
    const trail = await site.db.auditEntry.findMany({
      where: { plantId, subjectId: member.userId },
      orderBy: { id: 'asc' },
    });
    expect(trail).toMatchObject([
      { action: 'member.linked' },
      { action: 'member.unlinked', authorId: admin.userId },
      { action: 'member.linked' },
    ]);
  }
});

test('the command unlinks anyone', async () => {
  const { email } = await site.addMember(plant, 'ADMIN');
  const { person } = await signInAs({ sub: 'before', email });
  const unlinkByCommand = () =>
    runCommand(['unlink', '--email', email], { DATABASE_URL: site.services.databaseUrl });
  expect(await unlinkByCommand()).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('is unlinked'),
  });
  expect(await unlinkByCommand()).toMatchObject({ status: 2, stderr: expect.stringContaining('not linked') });
  expect(await person.query('{ viewer { id } }')).toEqual({ viewer: null });
  expect((await signInAs({ sub: 'after', email })).viewer.email).toBe(email);
});

test('an address may come from user info, and a linked person needs none', async () => {
  const { email } = await site.addMember(plant, 'VIEWER');
  const withUserInfo = (body: object, identity: object) => {
    service.once('beforeUserinfo', (response) => Object.assign(response, { body }));
    return signInAs(identity);
  };
  expect((await withUserInfo({ sub: 'other', email }, { sub: 'p-4' })).viewer).toBeNull();
  expect((await withUserInfo({ sub: 'p-4', email }, { sub: 'p-4', xms_edov: false })).viewer).toBeNull();
  expect((await withUserInfo({ sub: 'p-4', email }, { sub: 'p-4' })).viewer.email).toBe(email);
  expect((await signInAs({ sub: 'p-4' })).viewer.email).toBe(email);
});

test('the secret is sent in whichever way the provider requires, and a refusal is logged with its cause', async () => {
  // The mock takes the audience from the form, where Basic authentication does not put it.
  const identity = { sub: 'p-5', aud: 'paintloop', email: (await site.addMember(plant, 'VIEWER')).email };
  const warn = vi.spyOn(site.services.log, 'warn');
  acceptsClient = ({ headers }) => headers.authorization === `Basic ${btoa('paintloop:a+secret+for+tests')}`;
  expect((await signInAs(identity)).viewer?.email).toBe(identity.email);
  acceptsClient = ({ headers }) => !headers.authorization;
  expect((await signInAs(identity)).viewer?.email).toBe(identity.email);
  acceptsClient = () => false;
  expect((await signInAs(identity)).viewer).toBeNull();
  expect(JSON.stringify(warn.mock.calls)).toContain('client_secret_basic: 401 invalid_client');
});

test('a provider that is down stops only company sign-in, and is found when it is back', async () => {
  const { port } = provider.address();
  const issuer = service.issuer.url!;
  await provider.stop();
  const second = await startInstallation({ env: { ...settingsFor(issuer), DATABASE_URL: site.databaseUrl } });
  const attempt = () => second.stranger.post('/api/auth/sign-in/social', {});
  expect(await (await attempt()).json()).toMatchObject({
    message: "The company's identity provider is not answering.",
  });
  await signIn(second.url, admin.email, admin.password);
  await provider.start(port, '127.0.0.1');
  expect((await attempt()).status).toBe(200);
  await second.close();
});
