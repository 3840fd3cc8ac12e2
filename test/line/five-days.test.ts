import { blockPerSkid, countSkids, evaluate, isPainted, parseProblem, sliceBlocks } from '@paintloop/model';
import { expect, test } from 'vitest';
import { item, useWorkbench } from '../api/workbench.ts';
import { BLUE, codesOf, GEOMETRY, NO_WHITE_AFTER_BLUE, openShop, RED, STOCKS, WHITE } from './shop.ts';

const openPlant = useWorkbench({ worker: true });

const SHORT_RUNS = { on: 'colour', type: 'maxRun', limit: 3, values: [WHITE] };

const rowsOfDay = (day: number) => [
  { ...item('Sill', RED, 22 + day), dueLap: 2 },
  item('Grille', RED, 18),
  item('Sill', BLUE, 30),
  item('Grille', WHITE, 36 - day),
  item('Grille', BLUE, 12),
];

const LOG = `log(first: 100) { pageInfo { hasNextPage } nodes {
  kind position loadedSkids skid category fixtures planned { skids colourChanges }
  done { skids colourChanges fixtureChanges goodParts dueParts onTimeParts scrappedParts missingParts }
  release { run { id } }
} }`;

test('five days on one line paint every ordered part once, within the rules', async () => {
  const bench = await openPlant();
  const shop = await openShop(bench);
  const { lineId, plan, release, load, report, alerts, check } = shop;
  const ordered = new Map<string, ReturnType<typeof item>[]>();
  const addOrder = async (name: string, rows: ReturnType<typeof item>[], laps?: number) => {
    const id = await shop.addOrder(name, rows, { kind: 'PLAN', laps });
    ordered.set(id, rows);
    return id;
  };
  const planDay = async (day: number) =>
    plan({ when: 'AFTER_CURRENT', addOrderIds: [await addOrder(`Day ${day}`, rowsOfDay(day), 3)] });
  const finish = (list: { id: string; skids: number }) => load(list, list.skids);
  const firstPainted = (run: any) => blockPerSkid<any>(run.result.sequence).findIndex(isPainted);

  // Day 1 begins on a line that has never run. Scrap and a rush order come in.
  let run = await planDay(1);
  let list = await release(run);
  await load(list, 7);
  await report('reportScrap', { releaseId: list.id, skid: firstPainted(run), parts: 2 });
  expect(codesOf(await alerts())).toEqual(['openNotListed']);
  const rush = await addOrder('Rush', [{ ...item('Sill', WHITE, 9), rush: true } as never]);
  run = await plan({ addOrderIds: [rush], changeLittle: true });
  await load(list, 9);
  list = await release(run);
  expect(list).toMatchObject({ state: 'CURRENT', firstNumber: 8, loadedSkids: 2 });
  expect(await alerts()).toEqual([]);

  // Day 2 is queued, and takes over. Fixtures break, and parts are missing.
  const second = await planDay(2);
  const queued = await release(second);
  expect(queued).toMatchObject({ state: 'QUEUED', firstNumber: 1 });
  await finish(list);
  await load(queued, 6);
  await report('reportMissing', { releaseId: queued.id, skid: firstPainted(second), parts: 1 });
  await report('reportFixtures', { lineId, category: 'Grille', out: 48 });
  expect(codesOf(await alerts())).toContain('currentListBroken');
  list = await release(await plan());
  await finish(list);
  expect(codesOf(await alerts())).toEqual(['openNotListed']);

  // Day 3 has the fixtures back, and takes what day 2 left. Its replan is released too late.
  await report('reportFixtures', { lineId, category: 'Grille', back: 48 });
  run = await planDay(3);
  expect(new Set(run.itemOrderIds).size).toBe(2);
  list = await release(run);
  await load(list, 4);
  const urgent = await addOrder(
    'Urgent',
    [{ ...item('Grille', RED, 6), reference: 'U-1', dueLap: 1 } as never],
    1,
  );
  const late = await plan({ addOrderIds: [urgent] });
  await load(list, 17);
  expect(await shop.faults('releaseRun', { runId: late.id })).toEqual(['runId rewritesLoaded']);
  list = await release(await plan({ addOrderIds: [urgent] }));
  await finish(list);

  // Day 4 is planned, and then the rules change. Scrap from yesterday is found.
  run = await planDay(4);
  await shop.addRule(SHORT_RUNS);
  const { position: ruleChangedAt } = await shop.read(lineId, 'position');
  expect(codesOf((await check(run)).refusals)).toEqual(['breaksRule']);
  await report('reportScrap', { releaseId: queued.id, skid: firstPainted(second), parts: 1 });
  list = await release(await plan({ addOrderIds: [[...ordered.keys()].at(-1)] }));
  await load(list, 20);

  // Day 5 is under way when the week ends.
  const last = await release(await planDay(5));
  await finish(list);
  await load(last, 10);

  // All that was loaded, from the log and the runs' results alone.
  const { log, position } = await shop.read(lineId, `position ${LOG}`);
  expect(log.pageInfo.hasNextPage).toBe(false);
  const items = [...ordered].flatMap(([order, rows]) =>
    rows.map((row) => ({ ...row, order, hung: 0, lost: 0 })),
  );
  const runs = new Map<string, any>();
  const loaded: any[] = [];
  const grilles: { fromSkid: number; stock: number }[] = [];
  for (const event of log.nodes) {
    if (event.fixtures) {
      grilles.push({
        fromSkid: event.position,
        stock: (grilles.at(-1)?.stock ?? STOCKS.Grille) - event.fixtures,
      });
    }
    const id = event.release?.run.id;
    if (!id) continue;
    if (!runs.has(id)) runs.set(id, await shop.read(id, 'itemOrderIds result'));
    const { itemOrderIds, result } = runs.get(id);
    const between = (from: number, to: number) =>
      sliceBlocks<any>(result.sequence, from, to).map((block) => {
        const isOf = ({ order, category, colour }: any) =>
          order === itemOrderIds[block.item] && category === block.category && colour === block.colour;
        return block.fill ? block : { ...block, item: items.findIndex(isOf) };
      });
    if (event.kind === 'LOADED')
      loaded.push(...between(event.loadedSkids - event.done.skids, event.loadedSkids));
    if (event.skid !== null) {
      items[between(event.skid, event.skid + 1)[0].item].lost +=
        event.done.scrappedParts + event.done.missingParts;
    }
  }
  expect(countSkids(loaded)).toBe(position);
  for (const block of loaded.filter(isPainted)) items[block.item].hung += block.skids * block.load;

  const laps = Math.ceil(position / GEOMETRY.skidsPerLap) + 1;
  const week = parseProblem({
    kind: 'plan',
    line: { ...GEOMETRY, laps },
    items: items.map(({ category, colour, quantity, lost }) => ({
      category,
      colour,
      parts: quantity + lost,
    })),
    fixtures: [
      { category: 'Sill', stock: STOCKS.Sill },
      { category: 'Grille', stock: STOCKS.Grille, changes: grilles },
    ],
    rules: [NO_WHITE_AFTER_BLUE, SHORT_RUNS],
  });
  const whole = [...loaded, { fill: 'empty', skids: laps * GEOMETRY.skidsPerLap - position }];
  const { violations } = evaluate(week, whole);
  expect(violations.filter(({ rule, position: at = 0 }) => rule !== 1 || at >= ruleChangedAt)).toEqual([]);

  const demand = await shop.openDemand();
  const openOf = ({ order, category, colour }: (typeof items)[number]) =>
    demand.find((row: any) => row.order.id === order && row.category === category && row.colour === colour)
      ?.open ?? 0;
  expect(items.map((each) => each.hung - each.lost + openOf(each))).toEqual(
    items.map(({ quantity }) => quantity),
  );
  expect(items.reduce((sum, { lost }) => sum + lost, 0)).toBe(4);
  // Only the last day is unfinished.
  expect([...new Set(demand.map((row: any) => row.order.id))]).toEqual([[...ordered.keys()].at(-1)]);

  // The reports equal the log, and both equal the evaluator's figures for what was hung.
  const { plant } = await bench.client.query(`{ plant(id: "${bench.plantId}") {
    lineTotals(period: DAY) { skids colourChanges fixtureChanges goodParts dueParts onTimeParts scrappedParts
      missingParts presumedSkids plannedSkids }
    totals(period: DAY, filter: { released: true }) { skids colourChanges }
    colourTransitions(filter: { released: true }) { count }
  } }`);
  const sum = (rows: any[], figure: string) => rows.reduce((total, row) => total + row[figure], 0);
  const sums = (rows: any[]) =>
    Object.fromEntries(Object.keys(rows[0]).map((name) => [name, sum(rows, name)]));
  const reported = sums(plant.lineTotals);
  const planned = sums(log.nodes.map((event: any) => event.planned));
  expect(reported).toMatchObject(sums(log.nodes.map((event: any) => event.done)));
  const { colourChanges, fixtureChanges } = evaluate(week, loaded);
  expect(reported).toMatchObject({
    ...{
      skids: position,
      colourChanges,
      fixtureChanges,
      scrappedParts: 3,
      missingParts: 1,
      presumedSkids: 0,
    },
    goodParts: sum(items, 'hung') - sum(items, 'lost'),
    plannedSkids: position + last.skids - 10,
  });
  expect(sums(plant.totals)).toEqual(planned);
  expect([reported.plannedSkids, sum(plant.colourTransitions, 'count')]).toEqual(Object.values(planned));
});
