import { afterAll, beforeAll, expect, test } from 'vitest';
import { createKeyFor, resetPasswordOf, setUp } from '../../apps/api/src/index.ts';
import { createClient, signIn } from '../support/client.ts';
import { type Installation, startInstallation } from '../support/installation.ts';

const SET_UP = `mutation ($token: String!, $input: SetupInput!) {
  completeSetup(token: $token, input: $input) {
    __typename
    ... on Plant { name timeZone viewerRole }
    ... on InputError { faults { path code } }
  }
}`;
const admin = { email: 'Admin@Example.com', password: 'the first password', plantName: 'North' };

let site: Installation;
let token: string;

beforeAll(async () => {
  site = await startInstallation();
  token = new URL(site.setupLink!).searchParams.get('token')!;
});
afterAll(() => site.close());

test('a new installation has no account, and every process prints the same link', async () => {
  const second = await startInstallation({ env: { DATABASE_URL: site.databaseUrl } });
  expect(second.setupLink).toBe(`${second.url}/setup?token=${token}`);
  await second.close();

  const query = `query ($token: String!) {
    viewer { id }
    installation { needsSetup companySignIn right: setupLinkWorks(token: $token) wrong: setupLinkWorks(token: "") }
  }`;
  expect(await site.stranger.query(query, { token })).toEqual({
    viewer: null,
    installation: { needsSetup: true, companySignIn: null, right: true, wrong: false },
  });
  const key = createKeyFor(site.db, { ...admin, scope: 'read' });
  await expect(key).rejects.toThrow('run paintloop setup first');
});

test('a wrong token or bad input creates nothing, and leaves the link working', async () => {
  const wrong = await site.stranger.query(SET_UP, { token: 'guess', input: admin });
  expect(wrong.completeSetup.__typename).toBe('NotFoundError');
  for (const [path, value] of Object.entries({
    email: 'admin',
    password: 'short',
    plantName: ' ',
    timeZone: 'Mars',
  })) {
    const { completeSetup } = await site.stranger.query(SET_UP, {
      token,
      input: { ...admin, [path]: value },
    });
    expect(completeSetup.faults).toMatchObject([{ path }]);
  }
  expect(await site.db.user.count()).toBe(0);
});

test('the link works once, even when it is used twice at the same moment', async () => {
  const input = { ...admin, timeZone: 'asia/shanghai' };
  const answers = await Promise.all([1, 2].map(() => site.stranger.query(SET_UP, { token, input })));
  expect(answers.map(({ completeSetup }) => completeSetup).filter(({ name }) => name)).toEqual([
    { __typename: 'Plant', name: 'North', timeZone: 'Asia/Shanghai', viewerRole: 'ADMIN' },
  ]);
  expect(await site.db.plant.count()).toBe(1);
  await expect(setUp(site.db, { ...admin, email: 'other@example.com' })).rejects.toThrow(
    'first admin already',
  );
});

test('the admin signs in at either name of the loopback host, and a second process knows the session', async () => {
  const second = await startInstallation({ env: { DATABASE_URL: site.databaseUrl } });
  expect(second.setupLink).toBeNull();
  for (const url of [site.url, site.url.replace('127.0.0.1', 'localhost')]) {
    const person = await signIn(url, ' ADMIN@example.com', admin.password);
    const expected = { viewer: { name: 'admin', email: 'admin@example.com', plants: [{ name: 'North' }] } };
    const query = '{ viewer { name email plants { name } } }';
    expect((await person.request(query, {}, { origin: url })).data).toEqual(expected);
    expect(await person.at(second.url).query(query)).toEqual(expected);
  }
  await second.close();
});

test('the command makes a key, and says what is wrong with a request for one', async () => {
  const secret = await createKeyFor(site.db, { email: admin.email, plantName: ' north', scope: 'write' });
  const key = createClient(site.url, { authorization: `Bearer ${secret}` });
  expect(await key.query('{ viewer { plants { name viewerRole } } }')).toEqual({
    viewer: { plants: [{ name: 'North', viewerRole: 'PLANNER' }] },
  });

  const south = await site.addPlant('South');
  const viewer = await site.addMember(south, 'VIEWER');
  const request = (email: string, plantName: string) =>
    createKeyFor(site.db, { email, plantName, scope: 'write' });
  await expect(request('nobody@example.com', 'North')).rejects.toThrow('Nobody here has the address');
  await expect(request(admin.email, 'South')).rejects.toThrow('Their plants: "North"');
  await expect(request(viewer.email, 'South')).rejects.toThrow('only a read key');

  const twin = await site.addPlant('North');
  await site.addMember(twin, 'ADMIN', { email: 'admin@example.com' });
  await expect(request(admin.email, 'North')).rejects.toThrow(twin.id);
  expect(await request(admin.email, twin.id)).toMatch(/^plk_/);
});

test('the command resets a password, which signs its owner out', async () => {
  const before = await signIn(site.url, admin.email, admin.password);
  await resetPasswordOf(site.db, { email: admin.email, password: 'the second password' });
  expect(await before.query('{ viewer { id } }')).toEqual({ viewer: null });
  await expect(signIn(site.url, admin.email, admin.password)).rejects.toThrow('401');
  await signIn(site.url, admin.email, 'the second password');
});
