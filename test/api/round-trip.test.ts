import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { arrangedRun, useWorkbench } from './workbench.ts';

const openPlant = useWorkbench({ worker: true });

const page = readFileSync(new URL('../../docs/api.md', import.meta.url), 'utf8');
const rowsOf = (text: string): any[] => parse(text, { bom: true, columns: true });

test("the manual's round trip works, and each of its steps can be repeated", async () => {
  const { call, read, installation, plant, plantId } = await openPlant();
  const text = 'Part number,Category,Colour\n00417,Sill,Red\n00982,Grille,Blue';
  await call('importCatalogue', { plantId, source: { text } }, '__typename');
  const input = { name: 'A', skidsPerLap: 10, partsPerSkid: 4, primerSkids: 1, secondsPerSkid: 60 };
  const line = await call('createLine', { plantId, input });
  const env: Record<string, string | undefined> = {
    PATH: process.env.PATH,
    PAINTLOOP_URL: installation.url,
    PAINTLOOP_KEY: (await installation.addKey(plant, 'write')).secret,
    PLANT: plantId,
    LINE: line.id,
  };
  const cwd = temporaryFolder();
  const blocks = [...page.matchAll(/^```bash\n(.*?)^```/gms)].map(([, block]) => block);
  const [definition, put, plan, release, list, load, scrap, log, ...others] = blocks;
  expect(others).toEqual([]);
  const run = async (block: string) =>
    (await promisify(execFile)('sh', ['-c', definition + block], { env, cwd })).stdout;
  async function twice(block: string) {
    const [first, second] = [await run(block), await run(block)];
    expect(second).toBe(first);
    expect(first).not.toContain('"message"');
    return JSON.parse(first).data;
  }

  env.ORDER = (await twice(put)).putOrder.id;
  env.RUN = (await twice(plan)).planFromLine.id;
  expect(await twice(release)).toEqual({ releaseRun: { state: 'CURRENT' } });

  const rows = rowsOf(await run(list));
  const partsOf = (number: string) =>
    rows.filter(({ partNumber }) => partNumber === number).reduce((sum, { parts }) => sum + Number(parts), 0);
  expect([partsOf('00417'), partsOf('00982')]).toEqual([40, 18]);
  expect(rows[0]).toMatchObject({
    skid: '0',
    loadedSkids: '1',
    content: 'PARTS',
    orderExternalId: 'PO-4711',
  });
  expect(rows[10]).toMatchObject({ skid: '10', loadedSkids: '11', lap: '2', number: '1' });
  expect(Date.parse(rows[10].loadedAt) - Date.parse(rows[0].loadedAt)).toBe(600_000);
  env.RELEASE = rows[0].releaseId;

  env.CURSOR = (await twice(log)).line.log.pageInfo.endCursor;
  expect((await twice(load)).reportLoaded).toEqual({ loadedSkids: 5 });
  await twice(scrap);
  expect([await run(list), await run(list)]).toEqual(['', '']);
  const { nodes, pageInfo } = (await twice(log)).line.log;
  expect(nodes).toMatchObject([
    { kind: 'LOADED', done: { skids: 5 } },
    { kind: 'SCRAPPED', reference: rows[0].partNumber, done: { goodParts: -2, scrappedParts: 2 } },
  ]);
  env.CURSOR = pageInfo.endCursor;
  expect((await twice(log)).line.log).toMatchObject({ nodes: [], pageInfo: { endCursor: null } });

  // A replan's list begins part-way through the day, and goes on with the station's numbers.
  env.RUN = (
    await call('planFromLine', {
      source: { lineId: line.id, frozenSkids: 2 },
      settings: { timeLimitSeconds: 1 },
    })
  ).id;
  await run(release);
  const [next] = rowsOf(await run(list));
  expect(next).toMatchObject({ skid: '0', lap: '1', number: '6', partNumber: rows[5].partNumber });
  await call('reportLoaded', { releaseId: next.releaseId, loadedSkids: Number(next.loadedSkids) });
  expect(await read(line.id, 'position')).toEqual({ position: 6 });
});

test("the ETag of a line's list changes when its text does, and only then", async () => {
  const bench = await openPlant();
  const { call, installation, plant, plantId } = bench;
  const line = await call('createLine', { plantId, input: { name: 'A' } });
  const red = await call('createColour', { plantId, input: { name: 'Red' } });
  const reader = await installation.addKey(plant, 'read');
  async function fetchList(held = '', query = '') {
    const headers = { 'if-none-match': held };
    const answer = await reader.fetch(`/downloads/${line.id}/current.csv${query}`, { headers });
    return { status: answer.status, tag: answer.headers.get('etag')!, text: await answer.text() };
  }

  const empty = await fetchList();
  expect(empty).toMatchObject({ status: 200, tag: expect.stringMatching(/^"[\w-]+"$/) });
  expect(empty.text).toMatch(/^releaseId,.*\r\n$/);
  const { id } = await call('releaseRun', { runId: (await arrangedRun(bench)).id, lineId: line.id });
  const { tag, text } = await fetchList(empty.tag);
  expect(rowsOf(text).at(-1)).toMatchObject({ releaseId: id, loadedSkids: '7', lap: '', number: '7' });

  await call('reportLoaded', { releaseId: id, loadedSkids: 3 });
  await call('updateColour', { id: red.id, input: { name: 'Red', swatch: '#aa0000' } });
  for (const held of [tag, `"other", W/${tag}`, '*']) {
    expect(await fetchList(held)).toEqual({ status: 304, tag, text: '' });
  }
  expect((await fetchList(tag, '?delimiter=semicolon')).status).toBe(200);
  await call('updateColour', { id: red.id, input: { name: 'Ruby' } });
  expect(rowsOf((await fetchList(tag)).text)[0].colour).toBe('Ruby');
});
