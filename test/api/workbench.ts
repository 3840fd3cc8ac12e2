import { readFileSync } from 'node:fs';
import { buildSchema } from 'graphql';
import { afterAll, beforeAll, expect } from 'vitest';
import type { Client } from '../support/client.ts';
import { type Installation, startInstallation } from '../support/installation.ts';

const schema = buildSchema(readFileSync(new URL('../../apps/api/schema.graphql', import.meta.url), 'utf8'));
const rootFields = {
  query: schema.getQueryType()!.getFields(),
  mutation: schema.getMutationType()!.getFields(),
};

type Args = Record<string, unknown>;

const ERRORS = `__typename ... on Error { code message } ... on InputError { faults { path code message } }`;

/** Calls root fields that return a result union, declaring their variables from the schema. */
export function callsOf(client: Client, headers: Record<string, string> = {}) {
  async function attempt(name: string, args: Args, selection = 'id'): Promise<any> {
    const operation = name in rootFields.mutation ? 'mutation' : 'query';
    const field = rootFields[operation][name];
    const given = field.args.filter((arg) => arg.name in args);
    const members = schema.getPossibleTypes(schema.getType(String(field.type).replace('!', '')) as any);
    const success = members.find((type) => !type.name.endsWith('Error'));
    const conflict = members.some((type) => type.name === 'VersionConflictError')
      ? '... on VersionConflictError { version savedBy }'
      : '';
    const { data, errors } = await client.request(
      `${operation} (${given.map((arg) => `$${arg.name}: ${arg.type}`)}) {
        result: ${name}(${given.map((arg) => `${arg.name}: $${arg.name}`)}) {
          ${ERRORS} ${conflict} ... on ${success} { ${selection} }
        }
      }`,
      args,
      headers,
    );
    expect(errors).toBeUndefined();
    return data.result;
  }

  /** The result of a call that must succeed. */
  async function call(name: string, args: Args, selection?: string) {
    const result = await attempt(name, args, selection);
    if (result.__typename.endsWith('Error')) throw new Error(`${name}: ${result.message}`);
    return result;
  }

  /** Fields of any node. */
  async function read(id: string, selection: string) {
    const query = `query ($id: ID!) { node(id: $id) { ... on ${id.split('_')[0]} { ${selection} } } }`;
    const { data, errors } = await client.request(query, { id }, headers);
    expect(errors).toBeUndefined();
    return data.node;
  }

  return {
    attempt,
    call,
    read,
    /** Starts a run, waits for its end and reads it. */
    async solved(mutation: string, args: Args, selection = 'state') {
      const { id } = await call(mutation, args);
      const states = 'subscription ($id: ID!) { runProgress(runId: $id) { state } }';
      for await (const { errors } of client.subscribe(states, { id })) expect(errors).toBeUndefined();
      return read(id, `id ${selection}`);
    },
    /** The faults of a call that must be refused, each as "path code". */
    async faults(name: string, args: Args): Promise<string[]> {
      const result = await attempt(name, args, '__typename');
      expect(result.__typename).toBe('InputError');
      return result.faults.map(({ path, code }: any) => `${path} ${code}`);
    },
  };
}

/** One installation for the file. Each test opens a plant of its own, with an admin in it. */
export function useWorkbench(options: Parameters<typeof startInstallation>[0] = {}) {
  let installation: Installation;
  beforeAll(async () => {
    installation = await startInstallation(options);
  });
  afterAll(() => installation?.close());
  return async function openPlant() {
    const plant = await installation.addPlant('Test plant');
    const client = await installation.addMember(plant, 'ADMIN', { name: 'Admin' });
    return { installation, plant, plantId: plant.id, client, ...callsOf(client) };
  };
}

export type Workbench = Awaited<ReturnType<ReturnType<typeof useWorkbench>>>;

export const item = (category: string, colour: string, quantity = 1) => ({ category, colour, quantity });

export const NO_WHITE_AFTER_RED = {
  name: 'No white after red',
  on: 'colour',
  type: 'notFollowedBy',
  from: ['Red'],
  to: ['White'],
};

/** As entered it has four colour changes and breaks its rule. Red, Blue, White has three and keeps it. */
export const SMALL_PROBLEM = {
  kind: 'sequence',
  name: 'Small',
  items: [
    { category: 'Sill', colour: 'Red', skids: 2 },
    { category: 'Sill', colour: 'White', skids: 1 },
    { category: 'Grille', colour: 'Red', skids: 1 },
    { category: 'Grille', colour: 'Blue', skids: 3 },
  ],
  rules: [NO_WHITE_AFTER_RED],
};

export const blocksOf = (...order: number[]) =>
  order.map((index) => ({ item: index, ...SMALL_PROBLEM.items[index] }));

/** A run that a worker has claimed ends only when the worker hears. */
export async function cancelAndWait({ call, read }: Workbench, id: string) {
  await call('cancelRun', { id });
  await expect.poll(async () => (await read(id, 'state')).state).toMatch(/CANCELLED|COMPLETED/);
}

/** A finished run of SMALL_PROBLEM with its items in this order, made without a solver. */
export async function arrangedRun(bench: Workbench, order = [0, 2, 3, 1], args: Args = {}) {
  const { call, plantId } = bench;
  const parent = await call('startRunFromProblem', { plantId, problem: SMALL_PROBLEM, ...args });
  await cancelAndWait(bench, parent.id);
  return call('saveAdjustedRun', { parentId: parent.id, sequence: blocksOf(...order) }, 'id number');
}
