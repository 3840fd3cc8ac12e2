import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, it } from 'vitest';

const checkout = join(import.meta.dirname, '../..');
const project = mkdtempSync(join(tmpdir(), 'paintloop-tarball-'));
const prefix = join(project, 'global');
const COMMANDS = {
  local: join(project, 'node_modules/.bin/paintloop'),
  global: join(prefix, 'bin/paintloop'),
};

// What `npm test` and vitest put in the environment would tie the install to this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(config_(local_)?prefix|package_|lifecycle_)|PAINTLOOP_|(DATABASE_URL|HOST|NODE_ENV)$)/.test(
        name,
      ),
  ),
);
const run = async (command: string, args: string[], cwd = project) =>
  (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;

beforeAll(async () => {
  const packed = await run(
    'npm',
    ['pack', '--ignore-scripts', '--silent', '--pack-destination', project],
    checkout,
  );
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  const tarball = `./${packed.trim().split('\n').at(-1)}`;
  const install = ['install', '--ignore-scripts', '--prefer-offline', '--engine-strict', tarball];
  await Promise.all([run('npm', install), run('npm', [...install, '--global', '--prefix', prefix])]);
});
afterAll(() => rmSync(project, { recursive: true }));

it('installs the tested version of each dependency, and GraphQL once', () => {
  const json = (folder: string, file: string) => JSON.parse(readFileSync(join(folder, file), 'utf8'));
  const librariesIn = (folder: string) =>
    Object.entries<any>(json(folder, 'package-lock.json').packages).map(
      ([path, { version }]) => `${path.split('node_modules/').at(-1)}@${version}`,
    );
  const { dependencies } = json(checkout, 'package.json');
  const pinned = Object.entries(dependencies).map(([name, version]) => `${name}@${version}`);
  const [tested, installed] = [checkout, project].map(librariesIn);
  expect(installed).toEqual(expect.arrayContaining(pinned));
  expect(tested).toEqual(expect.arrayContaining(pinned));
  expect(installed.filter((library) => library.startsWith('graphql@'))).toHaveLength(1);
});

it('solves from the command line', async () => {
  const output = await run(COMMANDS.local, [
    'solve',
    'node_modules/paintloop/examples/paper-293.json',
    '--json',
  ]);
  expect(JSON.parse(output)).toMatchObject({ status: 'optimal', cost: 10 });
});

it('gives a TypeScript program the solver and the model, with their types', async () => {
  const program = `
    import { type Result, solve } from 'paintloop';
    import { evaluate, parseProblem } from 'paintloop/model';

    const problem = parseProblem({
      kind: 'sequence',
      items: ['Red', 'White', 'Red'].map((colour) => ({ category: 'Sill', colour, skids: 2 })),
    });
    const result: Result = await solve(problem, { seed: 1 });
    console.log(result.status, evaluate(problem, result.sequence ?? []).cost);
    // @ts-expect-error The settings are typed.
    export const unused = () => solve(problem, { algorithm: 'best' });
  `;
  writeFileSync(join(project, 'program.ts'), program);
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2023'];
  await run(join(checkout, 'node_modules/.bin/tsc'), [...options, 'program.ts']);
  expect(await run(process.execPath, ['program.js'])).toBe('optimal 2\n');
});

it.each(Object.entries(COMMANDS))(
  'serves the dashboard and solves on its own Postgres, installed as %s',
  async (kind, paintloop) => {
    Object.assign(env, {
      PORT: '0',
      PAINTLOOP_DATA_DIR: join(project, `${kind}-data`),
      PAINTLOOP_PASSWORD: 'a long enough password',
    });
    const server = spawn(paintloop, ['serve'], { cwd: project, env, stdio: ['ignore', 'pipe', 'ignore'] });
    const exit = once(server, 'exit');
    try {
      const [url] = /http\S+/.exec(String(await Promise.race([once(server.stdout, 'data'), exit])))!;
      const [, script] = /src="(\/_next\/[^"]+)"/.exec(await (await fetch(`${url}/sign-in`)).text())!;
      expect((await fetch(url + script)).status).toBe(200);

      const who = ['--email', 'admin@example.com', '--plant', 'North'];
      await run(paintloop, ['setup', ...who]);
      const key = (await run(paintloop, ['key', 'create', ...who, '--scope', 'write'])).trim();
      const ask = async (query: string, variables = {}) => {
        const response = await fetch(`${url}/graphql`, {
          method: 'POST',
          headers: { authorization: `Bearer ${key}`, 'content-type': 'application/json' },
          body: JSON.stringify({ query, variables }),
        });
        return (await response.json()).data;
      };
      const { viewer } = await ask('{ viewer { plants { id } } }');
      const { started } = await ask(
        `mutation ($plant: ID!, $problem: JSON!) {
        started: startRunFromProblem(plantId: $plant, problem: $problem) { ... on Run { id } }
      }`,
        {
          plant: viewer.plants[0].id,
          problem: { kind: 'sequence', items: [{ category: 'Sill', colour: 'Red', skids: 2 }] },
        },
      );
      await expect
        .poll(() => ask('query ($id: ID!) { run(id: $id) { state cost } }', started), { timeout: 60_000 })
        .toEqual({ run: { state: 'COMPLETED', cost: 0 } });
    } finally {
      server.kill();
    }
    expect((await exit)[0]).toBe(0);
  },
);
