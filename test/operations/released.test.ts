import { readdirSync, readFileSync } from 'node:fs';
import { CriticalityLevel, diff } from '@graphql-inspector/core';
import { checkResult, parseProblem, resultSchema } from '@paintloop/model';
import {
  buildSchema,
  type GraphQLObjectType,
  getNamedType,
  isLeafType,
  isObjectType,
  isRequiredArgument,
} from 'graphql';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { loadConfig } from '../../apps/api/src/platform/config.ts';
import { BackupReader } from '../../apps/api/src/platform/database/backup/backup-reader.ts';
import { restore } from '../../apps/api/src/platform/database/backup/restore.ts';
import { listTables } from '../../apps/api/src/platform/database/backup/tables.ts';
import { withConnection } from '../../apps/api/src/platform/database/connection.ts';
import { publicId } from '../../apps/api/src/platform/ids.ts';
import { packageRoot } from '../../apps/api/src/platform/package-root.ts';
import { RELEASED_FOLDER, releasedFiles } from '../../scripts/database/released.ts';
import { signIn } from '../support/client.ts';
import { createDatabase } from '../support/postgres.ts';
import { startServer, startWorker, stopAll } from '../support/processes.ts';
import { RunClient } from '../support/run-client.ts';

const schemaIn = (file: string) => buildSchema(readFileSync(file, 'utf8'));
const schema = schemaIn(`${packageRoot}/apps/api/schema.graphql`);

const TABLES_OF_NODES = {
  ApiKey: 'api_keys',
  AuditEntry: 'audit_entries',
  Category: 'categories',
  Colour: 'colours',
  ImportProfile: 'import_profiles',
  Invitation: 'invitations',
  Line: 'lines',
  LineEvent: 'line_events',
  Member: 'memberships',
  Order: 'orders',
  Part: 'parts',
  Plant: 'plants',
  Release: 'releases',
  RuleSet: 'rule_sets',
  RuleSetVersion: 'rule_set_versions',
  Run: 'runs',
};

/** Every field that needs no argument, and those of the plain objects in it. */
function fieldsOf(type: GraphQLObjectType, depth = 1): string {
  const fields = Object.values(type.getFields()).flatMap(({ name, args, type: wrapped }) => {
    const inner = getNamedType(wrapped);
    if (args.some(isRequiredArgument)) return [];
    if (isLeafType(inner)) return name;
    if (!isObjectType(inner) || depth === 0 || inner.name.endsWith('Connection')) return [];
    return `${name} { ${inner.name in TABLES_OF_NODES ? 'id' : fieldsOf(inner, depth - 1)} }`;
  });
  return `__typename ${fields.join(' ')}`;
}

describe.each(readdirSync(RELEASED_FOLDER))('what was released as %s', (version) => {
  const files = releasedFiles(version);
  const { email, password, key } = JSON.parse(readFileSync(files.credentials, 'utf8'));
  let DATABASE_URL: string;
  let url: string;
  const select = (text: string) =>
    withConnection(DATABASE_URL, async (client) => (await client.query(text)).rows);

  beforeAll(async () => {
    DATABASE_URL = await createDatabase({ migrated: false });
    await restore(loadConfig({ DATABASE_URL }), files.backup);
    ({ url } = await startServer({ DATABASE_URL }, { worker: false }));
  });
  afterAll(stopAll);

  test('has no client that the present schema would break', async () => {
    const changes = await diff(schemaIn(files.schema), schema);
    const breaking = changes.filter(({ criticality }) => criticality.level === CriticalityLevel.Breaking);
    expect(breaking.map(({ message }) => message)).toEqual([]);
  });

  test('comes through every migration with all its rows, and its results still hold', async () => {
    const reader = new BackupReader(files.backup);
    const { tables } = await reader.header().finally(() => reader.close());
    const counts = (list: typeof tables) => Object.fromEntries(list.map(({ name, rows }) => [name, rows]));
    expect(counts(await withConnection(DATABASE_URL, listTables))).toMatchObject(counts(tables));

    const solved = await select(
      `select problem, result from runs where kind <> 'STUDY' and result is not null`,
    );
    expect(solved).not.toEqual([]);
    for (const { problem, result } of solved) {
      expect(checkResult(parseProblem(problem), resultSchema.parse(result))).toEqual([]);
    }
  });

  test('lets its admin sign in and read every record', async () => {
    const admin = await signIn(url, email, password);
    for (const [typeName, table] of Object.entries(TABLES_OF_NODES)) {
      const fields = fieldsOf(schema.getType(typeName) as GraphQLObjectType);
      for (const row of await select(`select id from ${table}`)) {
        const id = publicId(typeName as keyof typeof TABLES_OF_NODES, row.id);
        const { node } = await admin.query(
          `query ($id: ID!) { node(id: $id) { ... on ${typeName} { ${fields} } } }`,
          { id },
        );
        expect(node).toMatchObject({ id });
      }
    }
  });

  test('has each line where its log says', async () => {
    const lines = await select(
      'select position, (select sum(skids)::int from line_events where line_id = lines.id) as logged from lines where position > 0',
    );
    expect(lines).not.toEqual([]);
    for (const { position, logged } of lines) expect(position).toBe(logged);
  });

  // The only release that kept no log itself.
  if (version === '0.1.0') {
    test('has its releases in the log, with each skid once and the current one at its frozen count', async () => {
      const [{ frozen, skids, ...current }] = await select(
        `select releases.state, loaded_skids, position, runs.skids,
         (select sum((block ->> 'skids')::int)::int from jsonb_array_elements(problem -> 'frozen') block) as frozen
       from lines join releases on releases.id = current_release_id join runs on runs.id = run_id`,
      );
      expect(current).toEqual({ state: 'CURRENT', loaded_skids: frozen, position: frozen });
      expect(
        await select('select sum(skids)::int as done, sum(planned_skids)::int as planned from line_events'),
      ).toEqual([{ done: frozen, planned: skids }]);
    });
  }

  test('has its unfinished runs finished, and its key still works', async () => {
    const unfinished = await select(
      `select id, state from runs where state in ('QUEUED', 'RUNNING') order by state`,
    );
    expect(unfinished.map(({ state }) => state)).toEqual(['QUEUED', 'RUNNING']);
    await startWorker({ DATABASE_URL, PAINTLOOP_HEARTBEAT_TIMEOUT_SECONDS: '1' });
    for (const { id } of unfinished) {
      expect((await new RunClient(url, key).ending(publicId('Run', id))).state).toBe('COMPLETED');
    }
  });
});
