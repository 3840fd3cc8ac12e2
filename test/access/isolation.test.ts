import {
  type GraphQLInterfaceType,
  type GraphQLNamedType,
  type GraphQLObjectType,
  getNamedType,
  isAbstractType,
  isLeafType,
  isObjectType,
} from 'graphql';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { DOWNLOADS } from '../../apps/api/src/app/answer.ts';
import { schema } from '../../apps/api/src/app/schema.ts';
import { plantModelOf } from '../../apps/api/src/platform/authorisation/authorise.ts';
import { publicId } from '../../apps/api/src/platform/ids.ts';
import type { Answer, Client } from '../support/client.ts';
import { type Installation, startInstallation, type TestPlant } from '../support/installation.ts';
import { holdsId, type IdAt, operationOf, variablesOf } from './operations.ts';

/** Who may use each root field. It is written out, so that opening a new field is a decision made twice. */
const NEEDS = {
  nobody: `viewer installation invitation passwordReset completeSetup acceptInvitation resetPassword`,
  person: `updateProfile`,
  anyAdmin: `createPlant`,
  station: `plant line lineChanged`,
  operator: `reportLoaded undoLoaded reportScrap reportMissing reportFixtures undoReport`,
  viewer: `node order ruleSet run runProgress plantActivity previewFromLine previewOrder previewProblem previewRun`,
  planner: `
    createLine updateLine archiveLine unarchiveLine loadExample
    createColour updateColour archiveColour unarchiveColour
    createCategory updateCategory archiveCategory unarchiveCategory
    createPart updatePart archivePart unarchivePart
    createOrder updateOrder putOrder duplicateOrder archiveOrder unarchiveOrder
    createRuleSet updateRuleSet restoreRuleSetVersion archiveRuleSet unarchiveRuleSet
    previewOrderImport previewRuleImport previewCatalogueImport previewFixtureImport
    importOrder importRuleSet importIntoRuleSet importCatalogue importFixtures
    createImportProfile updateImportProfile removeImportProfile
    startRun startRunFromProblem startStudy startStudyFromProblem rerun replanRun startNextShift planFromLine
    saveAdjustedRun cancelRun releaseRun withdrawRelease`,
  admin: `
    updatePlant inviteMember revokeInvitation changeMemberRole removeMember createPasswordReset
    unlinkCompanySignIn createApiKey revokeApiKey`,
};
const needOf = new Map(
  Object.entries(NEEDS).flatMap(([need, names]) =>
    names
      .split(/\s+/)
      .filter(Boolean)
      .map((name) => [name, need]),
  ),
);

const rootFields = (['query', 'subscription', 'mutation'] as const).flatMap((kind) =>
  Object.values(schema.getRootType(kind as never)!.getFields()).map((field) => ({
    kind,
    field,
    name: field.name,
  })),
);
const plantFields = rootFields.filter(({ name }) =>
  ['station', 'operator', 'viewer', 'planner', 'admin'].includes(needOf.get(name)!),
);
const nodeTypes = schema.getPossibleTypes(schema.getType('Node') as GraphQLInterfaceType);

let site: Installation;
let north: Record<string, string>;
let south: Record<string, string>;
let callers: Record<string, Client>;

/** One row of every type that has an id. */
async function furnish(plant: TestPlant) {
  const { db } = site;
  const plantId = plant.databaseId;
  const member = await site.addMember(plant, 'PLANNER');
  await member.query('mutation ($id: ID!) { loadExample(plantId: $id) { __typename } }', { id: plant.id });
  const first = { where: { plantId } };
  const [line, category] = [await db.line.findFirstOrThrow(first), await db.category.findFirstOrThrow(first)];
  const problem = { kind: 'sequence', items: [{ category: 'Sill', colour: 'Red', skids: 1 }] };
  const start =
    'mutation ($id: ID!, $problem: JSON!) { startRunFromProblem(plantId: $id, problem: $problem) { __typename } }';
  await member.query(start, { id: plant.id, problem });
  const run = await db.run.findFirstOrThrow(first);
  const invitation = {
    email: 'new@example.com',
    role: 'VIEWER',
    tokenHash: plantId,
    expiresAt: new Date(),
  } as const;
  const rows = {
    Line: line,
    Category: category,
    Run: run,
    Colour: await db.colour.findFirstOrThrow(first),
    Order: await db.order.findFirstOrThrow(first),
    RuleSet: await db.ruleSet.findFirstOrThrow(first),
    RuleSetVersion: await db.ruleSetVersion.findFirstOrThrow(first),
    AuditEntry: await db.auditEntry.findFirstOrThrow(first),
    Part: await db.part.create({ data: { plantId, number: 'x', numberKey: 'x', categoryId: category.id } }),
    Release: await db.release.create({ data: { plantId, lineId: line.id, runId: run.id } }),
    LineEvent: await db.lineEvent.create({
      data: { plantId, lineId: line.id, number: 0, kind: 'LOADED', position: 0, occurredAt: new Date() },
    }),
    Invitation: await db.invitation.create({
      data: { plantId, createdById: crypto.randomUUID(), ...invitation },
    }),
    ImportProfile: await db.importProfile.create({
      data: { plantId, name: 'SAP', content: '{"version":1,"headers":[],"options":{}}' },
    }),
    Person: { id: member.userId },
  };
  return {
    ...Object.fromEntries(Object.entries(rows).map(([type, { id }]) => [type, publicId(type, id)])),
    Plant: plant.id,
    Node: plant.id,
    Member: member.memberId,
    ApiKey: (await site.addKey(plant, 'read', member)).keyId,
  };
}

beforeAll(async () => {
  site = await startInstallation({ env: { PAINTLOOP_REQUESTS_PER_MINUTE: '100000' } });
  const [ours, theirs] = [await site.addPlant('North'), await site.addPlant('South')];
  [north, south] = [await furnish(ours), await furnish(theirs)];
  const admin = await site.addMember(ours, 'ADMIN');
  const inBoth = await site.addMember(ours, 'ADMIN');
  await site.addMember(theirs, 'ADMIN', inBoth);
  const operator = await site.addMember(ours, 'OPERATOR');
  callers = {
    stranger: site.stranger,
    outsider: await site.addMember(theirs, 'ADMIN'),
    // Its owner belongs to both plants, and the key to one.
    outsidersKey: await site.addKey(theirs, 'write', inBoth),
    // An operator's read key holds the least that there is.
    station: await site.addKey(ours, 'read', operator),
    operator,
    operatorsKey: await site.addKey(ours, 'write', operator),
    viewer: await site.addMember(ours, 'VIEWER'),
    readKey: await site.addKey(ours, 'read', admin),
    planner: await site.addMember(ours, 'PLANNER'),
    writeKey: await site.addKey(ours, 'write', admin),
    admin,
    inBoth,
  };
});
afterAll(() => site.close());

const REFUSALS: Record<string, string> = {
  UNAUTHENTICATED: 'sign in',
  NOT_FOUND: 'not found',
  NotFoundError: 'not found',
  FORBIDDEN: 'forbidden',
  ForbiddenError: 'forbidden',
};

/** Made-up arguments are mostly bad input, which a caller hears of only once they are let in. */
function outcomeOf({ data, errors }: Answer) {
  const code = errors?.[0].extensions?.code;
  if (errors && code !== 'BAD_USER_INPUT') return REFUSALS[code] ?? JSON.stringify(errors);
  const [value] = Object.values<any>(data ?? {});
  return value === null && !errors ? 'not found' : (REFUSALS[value?.__typename] ?? 'let in');
}

async function attempt(
  caller: string,
  { kind, field }: (typeof rootFields)[number],
  idAt: IdAt = (type) => north[type],
) {
  const query = operationOf(kind, field);
  const { variables } = variablesOf(field, idAt);
  if (kind !== 'subscription') return outcomeOf(await callers[caller].request(query, variables));
  const events = callers[caller].subscribe(query, variables);
  const { value } = await events.next();
  await events.return!();
  return outcomeOf(value);
}

/** A digest of every table, less what merely using a key or session changes. */
async function contents() {
  const { pool } = site.services;
  const { rows } = await pool.query(`select tablename from pg_tables where schemaname = 'public'`);
  const tables = rows.map(
    ({ tablename }) => `select (to_jsonb(t) - 'last_used_at')::text as row from "${tablename}" t`,
  );
  return (
    await pool.query(`select md5(string_agg(row, '' order by row)) from (${tables.join(' union all ')}) t`)
  ).rows;
}

test('this file knows every root field, and has a row of every type of node', () => {
  expect([...needOf.keys()].sort()).toEqual(rootFields.map(({ name }) => name).sort());
  expect(Object.keys(north).sort()).toEqual([...nodeTypes.map(({ name }) => name), 'Node', 'Person'].sort());
});

describe('refusals', () => {
  let before: unknown;
  beforeAll(async () => {
    before = await contents();
  });

  test.each(plantFields)('$name is closed to strangers, other plants and lesser roles', async (root) => {
    const need = needOf.get(root.name)!;
    const expected: Record<string, string> = {
      stranger: 'sign in',
      outsider: 'not found',
      outsidersKey: 'not found',
      ...(need !== 'station' && { station: 'forbidden' }),
      ...(!['station', 'operator'].includes(need) && { operator: 'forbidden', operatorsKey: 'forbidden' }),
      ...(!['station', 'viewer'].includes(need) && { viewer: 'forbidden', readKey: 'forbidden' }),
      ...(need === 'admin' && { planner: 'forbidden', writeKey: 'forbidden' }),
    };
    const outcomes = Object.keys(expected).map(async (caller) => [caller, await attempt(caller, root)]);
    expect(Object.fromEntries(await Promise.all(outcomes))).toEqual(expected);
  });

  const withSeveralIds = plantFields.filter(({ field }) => variablesOf(field, String).idTypes.length > 1);

  test.each(withSeveralIds)("$name takes no id of another plant among one's own", async (root) => {
    for (const foreign of variablesOf(root.field, String).idTypes.keys()) {
      const idAt: IdAt = (type, place) => (place === foreign ? north : south)[type];
      expect([await attempt('outsider', root, idAt), await attempt('inBoth', root, idAt)]).toEqual([
        'not found',
        'not found',
      ]);
    }
  });

  test('what belongs to no plant needs a person, and a new plant needs an admin', async () => {
    for (const root of rootFields.filter(({ name }) => ['person', 'anyAdmin'].includes(needOf.get(name)!))) {
      expect([await attempt('stranger', root), await attempt('writeKey', root)]).toEqual([
        'sign in',
        'forbidden',
      ]);
      if (needOf.get(root.name) === 'anyAdmin') expect(await attempt('planner', root)).toBe('forbidden');
    }
  });

  test('a made-up token opens nothing', async () => {
    const byToken = rootFields.filter(
      ({ name, field }) => needOf.get(name) === 'nobody' && field.args.length > 0,
    );
    expect(byToken).toHaveLength(5);
    for (const root of byToken) expect(await attempt('stranger', root)).toBe('not found');
  });

  test("another plant's id, an unused id, a malformed id and an id of the wrong type read the same", async () => {
    const cancel = 'mutation ($id: ID!) { cancelRun(id: $id) { __typename ... on Error { code message } } }';
    const unused = publicId('Run', crypto.randomUUID());
    const ids = [north.Run, unused, "Run_'; --", '', south.Order, south.Order.replace('Order', 'Run')];
    const answers = await Promise.all(ids.map((id) => callers.outsider.request(cancel, { id })));
    expect(outcomeOf(answers[0])).toBe('not found');
    expect(answers).toEqual(ids.map(() => answers[0]));
  });

  test('none of that changed anything', async () => {
    expect(await contents()).toEqual(before);
  });
});

describe('node(id)', () => {
  const FOR_ADMINS = ['ApiKey', 'AuditEntry', 'Invitation'];
  const ask = (caller: string, id: string) =>
    callers[caller].request('query ($id: ID!) { node(id: $id) { id } }', { id });

  test.each(nodeTypes.map(({ name }) => name))('gives a %s to its own plant alone', async (type) => {
    expect((await ask('admin', north[type])).data).toEqual({ node: { id: north[type] } });
    expect(outcomeOf(await ask('viewer', north[type]))).toBe(
      FOR_ADMINS.includes(type) ? 'forbidden' : 'let in',
    );
    expect(outcomeOf(await ask('operator', north[type]))).toBe('forbidden');
    for (const caller of ['outsider', 'outsidersKey']) {
      expect(await ask(caller, north[type])).toEqual({ status: 200, data: { node: null } });
    }
  });

  test('gives no person, and no table that is not a node', async () => {
    for (const type of ['Person', 'User', 'Session', 'Query', 'Viewer']) {
      expect((await ask('admin', north.Person.replace('Person', type))).data).toEqual({ node: null });
    }
  });
});

describe('nested fields', () => {
  const takingIds = nodeTypes.flatMap((type) =>
    Object.values(type.getFields())
      .filter(({ args }) => args.some((arg) => holdsId(arg.type)))
      .map((field) => ({ type: type.name, field, name: `${type.name}.${field.name}` })),
  );

  test.each(takingIds)('$name takes no id of another plant', async ({ type, field }) => {
    const query = operationOf(
      'query',
      field,
      (inner) => `node(id: "${south[type]}") { ... on ${type} { ${inner} } }`,
    );
    const own = variablesOf(field, (of) => south[of]);
    expect(outcomeOf(await callers.outsider.request(query, own.variables))).toBe('let in');
    // A person belongs to no plant: filtering by one only narrows the plant's own rows.
    for (const [foreign] of [...own.idTypes.entries()].filter(([, of]) => of !== 'Person')) {
      const { variables } = variablesOf(field, (of, place) => (place === foreign ? north : south)[of]);
      expect(outcomeOf(await callers.outsider.request(query, variables))).toBe('not found');
    }
  });

  test.each(['invitations', 'apiKeys', 'auditTrail'])('Plant.%s is for admins', async (name) => {
    const query = `{ plant(id: "${north.Plant}") { ${name} { __typename } } }`;
    const outcomes = ['planner', 'writeKey', 'admin'].map(async (caller) =>
      outcomeOf(await callers[caller].request(query)),
    );
    expect(await Promise.all(outcomes)).toEqual(['forbidden', 'forbidden', 'let in']);
  });

  test('a person, whom plants can share, leads nowhere', () => {
    const fields = Object.values((schema.getType('Person') as GraphQLObjectType).getFields());
    expect(fields.filter(({ type }) => !isLeafType(getNamedType(type)))).toEqual([]);
  });

  test("a key shows its own plant, and not its owner's others", async () => {
    expect(await callers.outsidersKey.query('{ viewer { plants { name } } }')).toEqual({
      viewer: { plants: [{ name: 'South' }] },
    });
  });

  test('a row that was wrongly linked across plants is still withheld', async () => {
    const [runId, lineId] = [south.Run, north.Line].map((id) => id.split('_')[1]);
    await site.db.run.update({ where: { id: runId }, data: { lineId } });
    const { data, errors } = await callers.outsider.request(`{ run(id: "${south.Run}") { line { name } } }`);
    expect([data, errors?.[0].extensions.code]).toEqual([{ run: { line: null } }, 'NOT_FOUND']);
  });
});

describe('an operator', () => {
  /** Written out, so that showing operators a new field is a decision made twice. */
  const SEES: Record<string, string> = {
    Viewer: 'id name email hasPassword canCreatePlants plants',
    Plant: 'id name timeZone viewerRole lines',
    Line: 'id name plant position eventCount fixturesOut currentRelease queuedRelease station',
    Release: `id line note createdAt state skids loadedSkids firstNumber startsAt lastReportAt isCurrent
      runNumber runName lots secondsBehind`,
    LineEvent: 'id number kind line',
    FixturesOut: 'category fixtures',
    Station: 'now releases reports confirmations',
    StationReport: 'eventId idempotencyKey kind count category position note authorName occurredAt isUndone',
    StationConfirmation: 'from to',
    Lot: `start skids lap number runningNumber category colour swatch reference parts assumedLoad
      colourChange loadedAt stretches fixtureChanges`,
    LotStretch: 'start skids content load',
    LotFixtureChange: 'start skids takeOff putOn',
    ShownName: 'name localName',
  };
  const fieldsOf = (type: string) => Object.values((schema.getType(type) as GraphQLObjectType).getFields());

  test('is led by no root field to more than the station shows', () => {
    const reached: Record<string, string[]> = {};
    function follow(type: GraphQLNamedType) {
      if (isAbstractType(type)) schema.getPossibleTypes(type).forEach(follow);
      if (!isObjectType(type) || type.name in reached || /(Error|Fault|PageInfo)$/.test(type.name)) return;
      const open = fieldsOf(type.name).filter(({ extensions: { access } }) =>
        access ? access === 'STATION' : !plantModelOf(type),
      );
      reached[type.name] = open.map(({ name }) => name).sort();
      for (const field of open) follow(getNamedType(field.type));
    }
    for (const { name, field } of rootFields) {
      if (['person', 'station', 'operator'].includes(needOf.get(name)!)) follow(getNamedType(field.type));
    }
    const listed = Object.entries(SEES).map(([type, names]) => [type, names.split(/\s+/).sort()]);
    expect(reached).toEqual(Object.fromEntries(listed));
  });

  const WAYS: Record<string, (inner: string) => string> = {
    Plant: (inner) => `plant(id: "${north.Plant}") { ${inner} }`,
    Line: (inner) => `line(id: "${north.Line}") { ${inner} }`,
    Release: (inner) => `line(id: "${north.Line}") { currentRelease { ${inner} } }`,
  };

  beforeAll(async () => {
    const [id, currentReleaseId] = [north.Line, north.Release].map((each) => each.split('_')[1]);
    await site.db.line.update({ where: { id }, data: { currentReleaseId } });
    return () => site.db.line.update({ where: { id }, data: { currentReleaseId: null } });
  });

  test.each(Object.keys(WAYS))('is refused every other field of a %s', async (type) => {
    const outcomes = fieldsOf(type).map(async (field) => {
      const { variables } = variablesOf(field, (of) => north[of]);
      const answer = await callers.operator.request(operationOf('query', field, WAYS[type]), variables);
      return outcomeOf(answer) === 'forbidden' ? [] : field.name;
    });
    expect((await Promise.all(outcomes)).flat().sort()).toEqual(SEES[type].split(/\s+/).sort());
  });
});

test.each(DOWNLOADS)('the download $file of a $of is for its own plant alone', async ({ of, file }) => {
  const path = `/downloads/${north[of]}/${file}?delimiter=none`;
  const statusFor = async (caller: string) => (await callers[caller].fetch(path)).status;
  expect(await Promise.all(['stranger', 'outsider', 'outsidersKey'].map(statusFor))).toEqual([401, 404, 404]);
  expect(await Promise.all(['station', 'operator', 'operatorsKey'].map(statusFor))).toEqual([403, 403, 403]);
  // Only those who are let in hear that the delimiter is wrong, or that the run has no result yet.
  expect([200, 400]).toContain(await statusFor('readKey'));
});

// Last, since these change things. They show that the refusals above came from the gate, not from the made-up input.
const removalLast = plantFields.toSorted(
  (a, b) => Number(a.name.startsWith('remove')) - Number(b.name.startsWith('remove')),
);
test.each(removalLast)('$name is open to the role that it needs', async (root) => {
  expect(await attempt(needOf.get(root.name)!, root)).toBe('let in');
});
