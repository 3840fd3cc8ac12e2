import { readFileSync } from 'node:fs';
import {
  type GraphQLArgument,
  type GraphQLInputField,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from 'graphql';
import { expect, onTestFinished, test } from 'vitest';
import { schema } from '../../apps/api/src/app/schema.ts';
import { loadConfig } from '../../apps/api/src/platform/config.ts';
import { restore } from '../../apps/api/src/platform/database/backup/restore.ts';
import { publicId } from '../../apps/api/src/platform/ids.ts';
import { releasedFiles } from '../../scripts/database/released.ts';
import { signIn } from '../support/client.ts';
import { example } from '../support/deployment.ts';
import { startInstallation } from '../support/installation.ts';
import { createDatabase } from '../support/postgres.ts';

type Input = GraphQLArgument | GraphQLInputField;

const UNSTORABLE = ['a\0b@example.com', 'a\ud83db@example.com'];
const PLAIN: Record<string, unknown> = {
  String: 'plain',
  Int: 1,
  Float: 1,
  Boolean: false,
  JSON: example('paper-64'),
};

test('a NUL or half a character in any text of any request is the caller’s fault, never the server’s', async () => {
  const files = releasedFiles('0.1.0');
  const env = { DATABASE_URL: await createDatabase({ migrated: false }) };
  await restore(loadConfig(env), files.backup);
  const site = await startInstallation({ env });
  onTestFinished(site.close);
  const { email, password } = JSON.parse(readFileSync(files.credentials, 'utf8'));
  const admin = await signIn(site.url, email, password);
  const { plantId } = await site.db.run.findFirstOrThrow();
  const ids: Record<string, string> = { Plant: publicId('Plant', plantId) };
  for (const type of [
    'Category',
    'Colour',
    'Line',
    'Order',
    'Part',
    'RuleSet',
    'RuleSetVersion',
    'Run',
  ] as const) {
    const table = Reflect.get(site.db, type[0].toLowerCase() + type.slice(1));
    ids[type] = publicId(type, (await table.findFirstOrThrow({ where: { plantId } })).id);
  }

  const shaped = (input: Input, value: unknown) =>
    isListType(getNullableType(input.type)) ? [value] : value;
  function plainValue(input: Input): unknown {
    const type = getNamedType(input.type);
    if (isInputObjectType(type)) return required(Object.values(type.getFields()));
    if (isEnumType(type)) return type.getValues()[0].name;
    return PLAIN[type.name] ?? ids[(input.extensions.pothosOptions as any).of] ?? 'unknown';
  }
  const required = (inputs: readonly Input[]): object =>
    Object.fromEntries(
      inputs
        .filter(({ type }) => isNonNullType(type))
        .map((input) => [input.name, shaped(input, plainValue(input))]),
    );
  /** The least that `inputs` need, once for each place in them where text can stand. */
  const spoilt = (inputs: readonly Input[]): object[] =>
    inputs.flatMap((input) => {
      const type = getNamedType(input.type);
      const texts = type.name === 'String' ? UNSTORABLE : [];
      const values = isInputObjectType(type) ? spoilt(Object.values(type.getFields())) : texts;
      return values.map((value) => ({ ...required(inputs), [input.name]: shaped(input, value) }));
    });

  const places = {
    Query: (field: string) => `{ ${field} }`,
    Mutation: (field: string) => `{ ${field} }`,
    Plant: (field: string) => `{ node(id: "${ids.Plant}") { ... on Plant { ${field} } } }`,
  };
  const failures: string[] = [];
  let tries = 0;
  for (const [parent, place] of Object.entries(places)) {
    for (const { name, args, type } of Object.values<any>((schema.getType(parent) as any).getFields())) {
      const declared = args.map((arg: Input) => `$${arg.name}: ${arg.type}`);
      const passed = args.map((arg: Input) => `${arg.name}: $${arg.name}`);
      const field = `${name}(${passed}) ${isLeafType(getNamedType(type)) ? '' : '{ __typename }'}`;
      const query = `${parent === 'Mutation' ? 'mutation' : 'query'} (${declared}) ${place(field)}`;
      for (const variables of spoilt(args)) {
        const { errors = [] } = await admin.request(query, variables);
        tries++;
        const isOurs = errors.some(({ extensions }) =>
          /INTERNAL|VALIDATION|UNAUTHENTICATED|LIMIT/.test(extensions?.code),
        );
        if (isOurs) failures.push(`${name} ${JSON.stringify(variables).slice(0, 200)}`);
      }
    }
  }
  for (const text of UNSTORABLE) {
    for (const body of [
      { email: text, password },
      { email, password: text },
    ]) {
      const { status } = await site.stranger.post('/api/auth/sign-in/email', body);
      if (status >= 500) failures.push(`sign-in ${JSON.stringify(body)}`);
    }
  }
  expect(failures).toEqual([]);
  expect(tries).toBeGreaterThan(100);
});
