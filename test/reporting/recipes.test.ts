import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { packageRoot } from '../../apps/api/src/platform/package-root.ts';
import { type Client, createClient } from '../support/client.ts';
import { type Installation, startInstallation, type TestPlant } from '../support/installation.ts';

const page = readFileSync(join(packageRoot, 'docs', 'api.md'), 'utf8');
const example = (path: string) => readFileSync(join(packageRoot, 'examples', path), 'utf8');
const recipesIn = (folder: string) =>
  readdirSync(join(packageRoot, 'examples', folder))
    .sort()
    .map((name) => example(`${folder}/${name}`));
const rowsOf = (text: string): any[] => parse(text, { bom: true, columns: true });

let site: Installation;
let plant: TestPlant;
let writer: Client & { secret: string };
let reader: Client & { secret: string };

beforeAll(async () => {
  site = await startInstallation({ worker: true });
  plant = await site.addPlant();
  [writer, reader] = [await site.addKey(plant, 'write'), await site.addKey(plant, 'read')];
});
afterAll(() => site.close());

test('the curl recipes solve a problem, follow it and report on it', async () => {
  const env = {
    PATH: process.env.PATH,
    PAINTLOOP_URL: site.url,
    PAINTLOOP_KEY: writer.secret,
    PLANT: '',
    RUN: '',
  };
  const commands = [...page.matchAll(/^```sh\n(.*?)^```/gms)].map(([, text]) => text);
  const next = async () =>
    (await promisify(execFile)('sh', ['-c', commands.shift()!], { env, cwd: packageRoot })).stdout;

  env.PLANT = JSON.parse(await next()).data.viewer.plants[0].id;
  env.RUN = JSON.parse(await next()).data.startRunFromProblem.id;
  expect(await next()).toMatch(/"state":"COMPLETED","generation":\d+,"cost":5,.*\n\n(:\n\n)*event: complete/);
  expect(rowsOf(await next())).toHaveLength(64);

  const { createLine } = await writer.query(
    `mutation { createLine(plantId: "${plant.id}", input: { name: "Line 1" }) { ... on Line { id } } }`,
  );
  await writer.query(
    `mutation { releaseRun(runId: "${env.RUN}", lineId: "${createLine.id}") { __typename } }`,
  );
  expect(rowsOf(await next())).toMatchObject([{ plannedSkids: '64', skids: '0' }]);
  expect(commands).toEqual([]);
});

test('the Power Query recipes ask for what they go on to read', async () => {
  const excel = createClient(site.url, { authorization: `Basic ${btoa(`report:${reader.secret}`)}` });
  const [totals, runs, ...others] = recipesIn('power-query').map((block) => {
    const assignments = block.replaceAll('PLANT_ID', plant.id).matchAll(/(\w+) = "((?:[^"]|"")*)"/g);
    const texts = Object.fromEntries(
      [...assignments].map(([, name, text]) => [name, text.replaceAll('""', '"')]),
    );
    const parameters = [.../Query = \[(.*)\]/.exec(block)![1].matchAll(/(\w+) = (\w*)/g)];
    const query = new URLSearchParams(
      parameters.map(([, name, variable]) => [name, texts[variable || name]]),
    );
    return { block, response: excel.fetch(`/${texts.RelativePath}?${query}`) };
  });
  expect(totals.block).toContain('Answer[data][plant][totals]');
  const months = (await (await totals.response).json()).data.plant.totals;
  expect(months).toMatchObject([{ runs: 1, colourChanges: 5, skids: 64 }]);
  // An empty list gives a table no columns, unless they are named.
  expect(totals.block).toContain('Table.FromRecords(Rows, Columns)');
  expect(JSON.parse(`[${/Columns = \{(.*)\}/.exec(totals.block)![1]}]`)).toEqual(Object.keys(months[0]));
  expect(rowsOf(await (await runs.response).text())).toMatchObject([
    { state: 'COMPLETED', line: 'Line 1', cost: '5' },
  ]);
  expect(others).toEqual([]);
});

test('the Grafana recipes give rows at their root selectors', async () => {
  const range = { From: new Date(Date.now() - 86_400_000), To: new Date(Date.now() + 86_400_000) };
  const panels = recipesIn('grafana').map(async (text) => {
    const selector = /^# Root selector: (.+)/m.exec(text)![1];
    const query = text
      .replace('PLANT_ID', plant.id)
      .replace(/\$\{__time(From|To):date:(iso|YYYY-MM-DD)\}/g, (_all, end: 'From' | 'To', format) =>
        range[end].toISOString().slice(0, format === 'iso' ? undefined : 10),
      );
    return selector.split('.').reduce((value: any, step) => value[step], { data: await reader.query(query) });
  });
  const [transitions, days, runs] = await Promise.all(panels);
  expect(days).toHaveLength(3);
  expect(days).toContainEqual({
    startsAt: expect.any(String),
    plannedSkids: 64,
    skids: 0,
  });
  expect(transitions).toHaveLength(5);
  expect(runs).toMatchObject([{ number: 1, colourChanges: 5, createdAt: expect.any(String) }]);
});
