import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { runCommand } from '../support/processes.ts';

const folder = mkdtempSync(join(tmpdir(), 'paintloop-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

const example = (name: string) => join(import.meta.dirname, '../../examples', name);
const paintloop = (...args: string[]) => runCommand(args, {});

function file(name: string, content: unknown): string {
  writeFileSync(join(folder, name), JSON.stringify(content));
  return join(folder, name);
}

const impossible = file('impossible.json', {
  kind: 'sequence',
  items: [
    { category: 'Sill', colour: 'Diamond white', skids: 2 },
    { category: 'Sill', colour: 'Ruby red', skids: 2 },
  ],
  rules: [{ on: 'colour', type: 'onlyAfter', from: ['Polar white'], to: ['Diamond white'] }],
});

describe('solve', () => {
  it('prints the verdict and the colour blocks', async () => {
    const { status, stdout } = await paintloop('solve', example('paper-293.json'));
    expect(status).toBe(0);
    expect(stdout).toContain('10 colour changes, the fewest possible.\nThe order as entered had 82.');
    expect(stdout.match(/^ *\d+ +\d+ {2}\w+ \w+: /gm)).toHaveLength(10);
  });

  it('prints the result alone with --json, and check agrees with it', async () => {
    const out = join(folder, 'result.json');
    const result = JSON.parse(
      (await paintloop('solve', example('paper-93.json'), '--json', '--out', out)).stdout,
    );
    expect(result).toMatchObject({ status: 'optimal', cost: 7 });
    expect(await paintloop('check', example('paper-93.json'), out)).toMatchObject({
      status: 0,
      stdout: 'Valid: 7 colour changes, cost 7.\n',
    });
    const reversed = file('reversed.json', { ...result, sequence: result.sequence.toReversed() });
    const wrong = await paintloop('check', example('paper-93.json'), reversed);
    expect(wrong.status).toBe(1);
    expect(wrong.stdout).toMatch(
      /Skid \d+: Diamond white follows .* "Diamond white needs polar white first"/,
    );
  });

  it('exits with 3 for an impossible order, and with 4 when it cannot tell', async () => {
    const proven = await paintloop('solve', impossible);
    expect(proven.status).toBe(3);
    expect(proven.stdout).toMatch(/This order is impossible.*Polar white/);
    expect((await paintloop('solve', impossible, '--algorithm', 'paper')).status).toBe(4);
  });

  it.each([
    [['--time-limit', '0'], '--time-limit: Must be more than 0.'],
    [['--seed', 'one'], 'It must be a number.'],
    [['--algorithm', 'best'], 'memetic, paper'],
    [['--sede', '1'], 'Did you mean --seed?'],
    [['--out', join(folder, 'missing', 'result.json')], 'its folder is missing'],
    [['--out', impossible], 'is an input, and would be lost'],
  ])('refuses %j before it solves', async (flags, reason) => {
    expect(await paintloop('solve', impossible, ...flags)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(reason),
    });
  });
});

it.each([
  [{ type: 'minRun', limit: 2 }, '"Min run" (minRun)'],
  [{ type: 'spacing', limit: 1, window: 2, values: ['Red'] }, '"Spacing" (spacing)'],
])("refuses %j by name in the paper's algorithm and its programme", async (rule, name) => {
  const items = ['Red', 'Blue'].map((colour) => ({ category: 'Sill', colour, skids: 2 }));
  const order = file(`${rule.type}.json`, { kind: 'sequence', items, rules: [{ on: 'colour', ...rule }] });
  const refusal = { status: 2, stdout: '', stderr: expect.stringContaining(`a rule of the type ${name}`) };
  expect(
    await Promise.all([paintloop('solve', order, '--algorithm', 'paper'), paintloop('export', order)]),
  ).toEqual([refusal, refusal]);
});

it('says which file is at fault when a result cannot be read', async () => {
  expect(await paintloop('check', impossible, file('no-status.json', {}))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no-status.json, status: '),
  });
});

it('studies an algorithm and writes its two plots', async () => {
  const out = join(folder, 'study');
  const sizes = ['--seeds', '2', '--population', '8,16', '--generations', '20'];
  const { stdout } = await paintloop(
    'study',
    example('paper-64.json'),
    '--algorithm',
    'paper',
    ...sizes,
    '--out',
    out,
  );
  expect(stdout).toContain('4 of 4 runs. A hit is a valid sequence at a cost of 5, the proven optimum.');
  expect(readdirSync(out)).toEqual(['fitness-by-generation.svg', 'fitness-by-run.svg', 'study.json']);
});

it('names the file and the cause when a study cannot be written', async () => {
  const study = (out: string) =>
    paintloop('study', example('paper-64.json'), '--algorithm', 'memetic', '--seeds', '1', '--out', out);
  expect(await study(impossible)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('impossible.json: This is a file, not a folder.'),
  });
  mkdirSync(join(folder, 'taken', 'study.json'), { recursive: true });
  expect(await study(join(folder, 'taken'))).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('1 of 1 run'),
    stderr: expect.stringContaining('study.json: This is a folder, not a file.'),
  });
});

it('exports the 0-1 programme', async () => {
  expect((await paintloop('export', impossible)).stdout).toMatch(
    /Minimize[\s\S]+colour_rules: x_[\s\S]+End\n$/,
  );
});

it('solves the problems that the format reference shows', async () => {
  const page = readFileSync(join(import.meta.dirname, '../../docs/formats.md'), 'utf8');
  const problems = [...page.matchAll(/```json\n([^`]+)```/g)].map(([, json]) => JSON.parse(json));
  expect(problems.map(({ kind }) => kind)).toEqual(['sequence', 'plan']);
  for (const problem of problems) {
    const { status } = await paintloop('solve', file('shown.json', problem), '--generations', '5');
    expect(status).toBe(0);
  }
});
