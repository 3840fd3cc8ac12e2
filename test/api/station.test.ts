import { expect, test } from 'vitest';
import { callsOf, cancelAndWait, useWorkbench, type Workbench } from './workbench.ts';

const openPlant = useWorkbench();

type Load = [category: string, colour: string, skids: number];

/** Releases a plan of one lap of six skids, made without a solver. */
async function release(bench: Workbench, lineId: string, loads: Load[], args = {}, clock?: object) {
  const { call, plantId } = bench;
  const problem = {
    kind: 'plan',
    line: { skidsPerLap: 6, laps: 1, partsPerSkid: 2, clock },
    items: loads.map(([category, colour, skids]) => ({ category, colour, parts: skids * 2 })),
  };
  const parent = await call('startRunFromProblem', { plantId, problem });
  await cancelAndWait(bench, parent.id);
  const sequence = loads.map(([category, colour, skids], item) => ({
    item,
    category,
    colour,
    skids,
    load: 2,
  }));
  const run = await call('saveAdjustedRun', { parentId: parent.id, sequence });
  return (await call('releaseRun', { runId: run.id, lineId, ...args })).id;
}

async function openStation() {
  const bench = await openPlant();
  const { call, plantId, plant, installation } = bench;
  const line = await call('createLine', { plantId, input: { name: 'A', skidsPerLap: 6, partsPerSkid: 2 } });
  const member = await installation.addMember(plant, 'OPERATOR', { name: 'Operator' });
  async function see(selection: string) {
    const query = `{ line(id: "${line.id}") { ${selection} } }`;
    const { data, errors } = await member.request(query, {}, { 'accept-language': 'zh' });
    expect(errors).toBeUndefined();
    return data.line;
  }
  return { bench, lineId: line.id, operator: callsOf(member), see };
}

test("an operator's lots change the fixtures that are really on the ring, under today's names", async () => {
  const { bench, lineId, operator, see } = await openStation();
  const sill = await bench.call('createCategory', { plantId: bench.plantId, input: { name: 'Sill' } });
  const first = await release(bench, lineId, [
    ['Sill', 'Red', 2],
    ['Door', 'Red', 4],
  ]);
  await operator.call('reportLoaded', { releaseId: first, loadedSkids: 4 });
  await operator.call('reportScrap', { releaseId: first, skid: 1, parts: 2, idempotencyKey: 'scrap' });
  const second = await release(bench, lineId, [['Sill', 'Red', 6]], { when: 'NOW', acceptWarnings: true });
  const third = await release(bench, lineId, [['Door', 'Blue', 6]], {
    when: 'AFTER_CURRENT',
    acceptWarnings: true,
  });
  await bench.call('updateCategory', {
    id: sill.id,
    input: { name: 'Rocker', aliases: ['Sill'], nameZh: '门槛' },
  });

  const lots =
    'lots { colourChange category { name localName } fixtureChanges { start skids takeOff { localName } } }';
  const { station } = await see(`station {
    releases { id ${lots} } confirmations { from to } reports { kind count position authorName isUndone }
  }`);
  expect(station.releases.map(({ id }: any) => id)).toEqual([first, second, third]);
  // Only two of the four doors went on before the second list cut in.
  expect(station.releases.slice(1).flatMap(({ lots }: any) => lots)).toEqual([
    {
      colourChange: false,
      category: { name: 'Rocker', localName: '门槛' },
      fixtureChanges: [{ start: 4, skids: 2, takeOff: { localName: 'Door' } }],
    },
    {
      colourChange: true,
      category: { name: 'Door', localName: 'Door' },
      fixtureChanges: [{ start: 0, skids: 6, takeOff: { localName: '门槛' } }],
    },
  ]);
  expect(station).toMatchObject({
    confirmations: [{ from: 0, to: 4 }],
    reports: [{ kind: 'SCRAPPED', count: 2, position: 1, authorName: 'Operator', isUndone: false }],
  });
});

test('a line is behind by its last report, or by how long the lot in hand is overdue', async () => {
  const { bench, lineId, operator, see } = await openStation();
  const behind = async () => (await see('currentRelease { secondsBehind }')).currentRelease.secondsBehind;
  const hoursAgo = (hours: number) => new Date(Date.now() - hours * 3_600_000).toISOString();
  const loads: Load[] = [
    ['Sill', 'Red', 2],
    ['Door', 'Red', 4],
  ];
  const releaseId = await release(bench, lineId, loads, {}, { start: hoursAgo(5.5), secondsPerSkid: 3_600 });
  expect(await behind()).toBe(3 * 3_600);
  await operator.call('reportLoaded', { releaseId, loadedSkids: 2, occurredAt: hoursAgo(2) });
  expect(await behind()).toBe(3_600);
  await release(bench, lineId, loads, { when: 'NOW', acceptWarnings: true });
  expect(await behind()).toBeNull();
});

test('an undo that comes late takes back nothing that another device has reported', async () => {
  const { bench, lineId, operator, see } = await openStation();
  const releaseId = await release(bench, lineId, [['Sill', 'Red', 6]]);
  const load = (loadedSkids: number, idempotencyKey: string) =>
    operator.call('reportLoaded', { releaseId, loadedSkids, idempotencyKey });
  let undos = 0;
  async function undo(fromLoadedSkids: number, loadedSkids: number, reportKey?: string) {
    const args = { releaseId, loadedSkids, fromLoadedSkids, reportKey, idempotencyKey: `undo ${undos++}` };
    const { faults } = await operator.attempt('undoLoaded', args);
    return [faults?.[0].code, (await see('position')).position];
  }
  await load(3, 'MES');
  expect(await undo(2, 1)).toEqual(['lineMovedOn', 3]);
  // A station that was out of touch at 0 confirmed by mistake, and undid it.
  await load(3, 'same skids');
  expect(await undo(3, 0, 'same skids')).toEqual(['lineMovedOn', 3]);
  await load(6, 'whole lot');
  expect(await undo(6, 0, 'whole lot')).toEqual([undefined, 3]);
  // Two devices undo the same skid.
  expect([await undo(3, 2), await undo(3, 2)]).toEqual([
    [undefined, 2],
    [undefined, 2],
  ]);
});
