import { request as httpRequest } from 'node:http';
import {
  buildClientSchema,
  getIntrospectionQuery,
  isEnumType,
  isIntrospectionType,
  isSpecifiedScalarType,
} from 'graphql';
import { auditServer } from 'graphql-http';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { type Client, createClient } from '../support/client.ts';
import {
  type Installation,
  startInstallation,
  type TestMember,
  type TestPlant,
} from '../support/installation.ts';

const PARTNER = 'https://reports.example.com';
const PUBLIC_URL = 'https://paintloop.example.com';
const VIEWER = '{ viewer { email } }';

/** With the limits as they come. */
let site: Installation;
/** The same database behind a proxy, with low limits. */
let strict: Installation;
let plant: TestPlant;
let planner: TestMember;
let key: Client & { secret: string };

beforeAll(async () => {
  site = await startInstallation();
  strict = await startInstallation({
    env: {
      DATABASE_URL: site.databaseUrl,
      PAINTLOOP_PUBLIC_URL: PUBLIC_URL,
      PAINTLOOP_TRUST_PROXY: 'true',
      PAINTLOOP_CORS_ORIGINS: PARTNER,
      PAINTLOOP_MAX_BODY_MB: '1',
      PAINTLOOP_REQUESTS_PER_MINUTE: '60',
      PAINTLOOP_MAX_STREAMS: '2',
      PAINTLOOP_SIGN_IN_ATTEMPTS: '2',
      PAINTLOOP_MAX_SOLVE_SECONDS: '30',
      PAINTLOOP_MAX_QUEUED_RUNS: '3',
    },
  });
  plant = await site.addPlant();
  planner = await site.addMember(plant, 'PLANNER');
  key = await site.addKey(plant, 'write');
});
afterAll(() => Promise.all([site.close(), strict.close()]));

const strictKey = async (of = plant) => (await site.addKey(of, 'write')).at(strict.url);
const get = (client: Client, query: string, headers = {}) =>
  client.fetch(`/graphql?${new URLSearchParams({ query })}`, { headers });

describe('the protocol', () => {
  test('passes every audit of graphql-http', async () => {
    const results = await auditServer({ url: `${site.url}/graphql` });
    expect(results.length).toBeGreaterThan(50);
    expect(results.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
  });

  test('introspection passes the limits, and shows a description of every type and field', async () => {
    const everything = {
      specifiedByUrl: true,
      directiveIsRepeatable: true,
      inputValueDeprecation: true,
      oneOf: true,
    };
    const schema = buildClientSchema(await site.stranger.query(getIntrospectionQuery(everything)));
    const types = Object.values(schema.getTypeMap()).filter(
      (type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type),
    );
    const undescribed = types.flatMap((type) => {
      const parts = isEnumType(type)
        ? type.getValues()
        : 'getFields' in type
          ? Object.values(type.getFields())
          : [];
      return [type, ...parts]
        .filter(({ description }) => !description)
        .map(({ name }) => `${type.name}.${name}`);
    });
    expect(types.length).toBeGreaterThan(100);
    expect(undescribed).toEqual([]);
  });

  test('GET serves queries, by bearer key or Basic password, and never a mutation', async () => {
    const basic = createClient(site.url, { authorization: `Basic ${btoa(`excel:${key.secret}`)}` });
    for (const client of [key, basic]) {
      const response = await get(client, '{ viewer { plants { name } } }');
      expect(await response.json()).toEqual({ data: { viewer: { plants: [{ name: 'North' }] } } });
      expect(response.headers.get('cache-control')).toBe('no-store');
    }
    expect(await basic.query(VIEWER)).toEqual({ viewer: null });
    expect((await get(planner, 'mutation { updateProfile(name: "x") { __typename } }')).status).toBe(405);
  });

  test("variables that are not JSON are the caller's fault", async () => {
    const response = await key.fetch('/graphql?query={__typename}&variables={plant');
    expect([response.status, (await response.json()).errors[0].message]).toEqual([
      400,
      'variables: This is not valid JSON.',
    ]);
  });

  test('a defect is logged and masked, and a refusal is in the language asked for', async () => {
    const logged = vi.spyOn(site.services.log, 'error').mockImplementation(() => {});
    await site.services.pool.query('alter table colours rename to hidden');
    const { errors } = await key.request(`{ plant(id: "${plant.id}") { colours { name } } }`);
    await site.services.pool.query('alter table hidden rename to colours');
    expect(errors).toMatchObject([{ extensions: { code: 'INTERNAL_SERVER_ERROR' } }]);
    expect(JSON.stringify(errors)).not.toMatch(/prisma|table|exist/i);
    expect(String((logged.mock.calls[0][0] as any).err)).toContain('does not exist');

    const refused = await site.stranger.request(
      `{ plant(id: "${plant.id}") { id } }`,
      {},
      { 'accept-language': 'de, zh-CN;q=0.8, en;q=0.5' },
    );
    expect(refused.errors?.[0].message).toMatch(/^请先登录/);
  });
});

describe('other sites', () => {
  const RENAME = 'mutation { updateProfile(name: "Forged") { __typename } }';

  test.each([
    { origin: 'https://other.example.com' },
    { origin: 'null' },
    { origin: 'http://127.0.0.1:1', 'sec-fetch-site': 'same-site' },
    { 'sec-fetch-site': 'cross-site' },
  ] as Record<string, string>[])(
    "cannot act by a visitor's cookie, or sign them in or out: %o",
    async (headers) => {
      expect((await planner.request(RENAME, {}, headers)).status).toBe(403);
      expect((await planner.post('/api/auth/sign-out', {}, headers)).status).toBe(403);
      expect((await site.stranger.post('/api/auth/sign-in/email', planner, headers)).status).toBe(403);
      expect((await planner.query('{ viewer { name } }')).viewer.name).not.toBe('Forged');
    },
  );

  test.each(['text/plain', 'application/x-www-form-urlencoded', 'multipart/form-data; boundary=x'])(
    'cannot post a form as %s',
    async (type) => {
      expect((await planner.request(RENAME, {}, { 'content-type': type })).status).toBe(415);
    },
  );

  test('may read only if they are listed, and then only by key', async () => {
    const allowed = async (url: string, origin: string) => {
      const { headers } = await createClient(url).fetch('/graphql', {
        method: 'OPTIONS',
        headers: { origin },
      });
      return [headers.get('access-control-allow-origin'), headers.get('access-control-allow-credentials')];
    };
    expect(await allowed(site.url, PARTNER)).toEqual([null, null]);
    expect(await allowed(strict.url, 'https://other.example.com')).toEqual([null, null]);
    expect(await allowed(strict.url, PARTNER)).toEqual([PARTNER, null]);
    expect((await (await strictKey()).request(VIEWER, {}, { origin: PARTNER })).status).toBe(200);
    expect((await planner.at(strict.url).request(VIEWER, {}, { origin: PARTNER })).status).toBe(403);
  });

  test('cannot sign anyone up', async () => {
    const person = { name: 'x', email: 'x@example.com', password: 'a long password' };
    expect((await site.stranger.post('/api/auth/sign-up/email', person)).status).toBe(404);
  });
});

describe('headers', () => {
  test('cookies are hidden from scripts, and secure behind TLS', async () => {
    const [plain, secure] = await Promise.all(
      [site, strict].map(({ stranger }) => stranger.post('/api/auth/sign-in/email', planner)),
    );
    expect(plain.headers.get('set-cookie')).toMatch(
      /^paintloop\.session_token=[^,]*; HttpOnly; SameSite=Lax$/,
    );
    expect(await plain.json()).toEqual({ success: true });
    expect(secure.headers.get('set-cookie')).toMatch(
      /^__Secure-paintloop\.session_token=[^,]*; HttpOnly; Secure; SameSite=Lax$/,
    );
    expect([plain, secure].map(({ headers }) => headers.has('strict-transport-security'))).toEqual([
      false,
      true,
    ]);
  });

  test('links bear the public address', async () => {
    const { stranger, setupLink, close } = await startInstallation({
      env: { PAINTLOOP_PUBLIC_URL: `${PUBLIC_URL}/` },
    });
    expect(setupLink).toMatch(`${PUBLIC_URL}/setup?token=`);
    expect((await stranger.request(VIEWER, {}, { origin: PUBLIC_URL })).status).toBe(200);
    await close();
  });

  test('GraphiQL is whole in its page, under a policy that allows its one script', async () => {
    const response = await site.stranger.fetch('/graphql', { headers: { accept: 'text/html' } });
    const [, nonce] = /script-src 'self' 'nonce-([^']+)';/.exec(
      response.headers.get('content-security-policy')!,
    )!;
    const page = await response.text();
    expect(page.includes(`<script nonce="${nonce}">`)).toBe(true);
    expect(/<(script|link)[^>]{0,80}(src|href)="http/.test(page)).toBe(false);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'DENY',
    });
  });
});

describe('limits', () => {
  const runs = (inner: string) =>
    `query ($n: Int) { plant(id: "${plant.id}") { runs(first: $n) { nodes { ${inner} } } } }`;
  const repeat = (count: number, text: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => text(index)).join(' ');

  test.each([
    ['depth limit of 15', () => runs(`${'parent {'.repeat(12)} id ${'}'.repeat(12)}`)],
    ['depth limit of 15', () => `${'{ a '.repeat(20_000)}${'}'.repeat(20_000)}`],
    ['limit of 100 aliases', () => `{ ${repeat(101, (index) => `a${index}: __typename`)} }`],
    ['limit of 1,000 fields', () => `{ ${repeat(1_001, () => '__typename')} }`],
    ['limit of 1,000,000 characters', () => `{ __typename ${' '.repeat(1_000_000)} }`],
    ['cost limit of 500,000', () => runs('plant { runs(first: $n) { nodes { id } } }')],
    [
      'cost limit of 500,000',
      () =>
        `{ ...F0 } ${repeat(40, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`)} fragment F40 on Query { __typename }`,
    ],
    [
      'cost limit of 500,000',
      () => `{ plant(id: "${plant.id}") { ${repeat(26, (n) => `t${n}: totals(period: DAY) { runs }`)} } }`,
    ],
  ])('a query past the %s is refused', async (limit, query) => {
    const { data, errors } = await key.request(query(), { n: 1_000 });
    expect(data).toBeUndefined();
    expect(errors).toEqual([
      { message: expect.stringContaining(limit), extensions: { code: 'LIMIT_EXCEEDED' } },
    ]);
  });

  test('a full page of runs with their results and neighbours is within them, as are small nested pages', async () => {
    const wide =
      'id number name state cost colourChanges result problem line { id name } author { id name } releases { id }';
    expect((await key.request(runs(wide), { n: 1_000 })).errors).toBeUndefined();
    expect(
      (await key.request(runs('plant { runs(first: $n) { nodes { id } } }'), { n: 10 })).errors,
    ).toBeUndefined();
  });

  test('a body holds a 20 MB file in base64, and a larger one is refused before it is sent', async () => {
    expect(
      (await key.request(VIEWER, { file: Buffer.alloc(20 * 2 ** 20).toString('base64') })).errors,
    ).toBeUndefined();
    const headers = { ...key.headers, 'content-type': 'application/json', 'content-length': 33 * 2 ** 20 };
    const unsent = httpRequest(`${site.url}/graphql`, { method: 'POST', headers });
    const status = await new Promise((resolve) =>
      unsent.on('response', ({ statusCode }) => resolve(statusCode)).flushHeaders(),
    );
    unsent.destroy();
    expect(status).toBe(413);
  });

  test('a body of undeclared length is refused as it passes the limit, and a stranger is asked to sign in', async () => {
    const body = new Blob([Buffer.alloc(3 * 2 ** 20, ' ')]).stream();
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body, duplex: 'half' };
    const response = await (await strictKey()).fetch('/graphql', init as RequestInit);
    expect([response.status, (await response.json()).errors[0].message]).toEqual([
      413,
      'The request is past the limit of 1 MB.',
    ]);
    const { errors } = await site.stranger.request(VIEWER, { edit: ' '.repeat(100_000) });
    expect(errors?.[0].extensions.code).toBe('UNAUTHENTICATED');
  });

  test('a caller who is too quick is told when to return, and others go on', async () => {
    const [eager, calm] = [await strictKey(), await strictKey()];
    let response: Response;
    let served = -1;
    do {
      response = await get(eager, '{ __typename }');
      served++;
    } while (response.ok && served < 2_000);
    expect(served).toBeGreaterThanOrEqual(60);
    expect([response.status, response.headers.get('retry-after')]).toEqual([429, '1']);
    expect((await response.json()).errors[0].message).toContain('60 requests a minute');
    expect((await get(calm, '{ __typename }')).ok).toBe(true);
  });

  test('wrong passwords lock out their sender, and not the owner elsewhere', async () => {
    const { email, password } = await site.addMember(plant, 'VIEWER');
    // These addresses are only words in a header. The first is what the sender claimed, the last what the proxy saw.
    const attempt = (guess: string, forwardedFor: string) =>
      strict.stranger.post(
        '/api/auth/sign-in/email',
        { email, password: guess },
        { 'x-forwarded-for': forwardedFor },
      );
    const guesses = await Promise.all(
      [1, 2, 3, 4].map((n) => attempt('a wrong password', `192.0.2.${n}, 192.0.2.100`)),
    );
    expect(guesses.map(({ status }) => status).sort()).toEqual([401, 401, 429, 429]);
    expect(await (await attempt(password, '192.0.2.100')).json()).toMatchObject({
      message: expect.stringMatching(/Try again in 1\d minutes/),
    });
    expect((await attempt(password, '192.0.2.200')).status).toBe(200);
  });

  test('streams are counted for each key, and a closed one frees its place', async () => {
    const client = await strictKey();
    const open = async () => {
      const events = client.subscribe(
        `subscription { plantActivity(plantId: "${plant.id}") { __typename } }`,
      );
      return { close: () => events.return!(), refusal: (await events.next()).value.errors?.[0].message };
    };
    const streams = [await open(), await open(), await open()];
    expect(streams.map(({ refusal }) => refusal)).toEqual([
      undefined,
      undefined,
      expect.stringContaining('limit of 2 open'),
    ]);
    await Promise.all(streams.map(({ close }) => close()));
    await expect.poll(strict.services.events.watcherCount).toBe(0);
    const again = await open();
    expect(again.refusal).toBeUndefined();
    await again.close();
  });

  test("solve time is bounded, and so is each plant's queue", async () => {
    const problem = { kind: 'sequence', items: [{ category: 'Sill', colour: 'Red', skids: 1 }] };
    const start = async (client: Client, { id }: TestPlant, timeLimitSeconds = 30) => {
      const mutation = `mutation ($id: ID!, $problem: JSON!, $settings: SettingsInput) {
        run: startRunFromProblem(plantId: $id, problem: $problem, settings: $settings) { __typename ... on Error { message } }
      }`;
      return (await client.query(mutation, { id, problem, settings: { timeLimitSeconds } })).run;
    };
    const busy = await site.addPlant('Busy');
    const client = await strictKey(busy);
    expect((await start(client, busy, 31)).message).toContain('limit of 30 seconds');
    const starts = await Promise.all([1, 2, 3, 4, 5].map(() => start(client, busy)));
    expect(starts.map(({ __typename }) => __typename).sort()).toEqual([
      'LimitError',
      'LimitError',
      'Run',
      'Run',
      'Run',
    ]);
    expect((await start(await strictKey(), plant)).__typename).toBe('Run');
  });
});
