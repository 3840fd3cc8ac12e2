import { checkResult, parseProblem } from '@paintloop/model';
import { describe, expect, test } from 'vitest';
import { cancelAndWait, item, useWorkbench, type Workbench } from './workbench.ts';

const openPlant = useWorkbench({ worker: true });

const EARLY = {
  days: ['MON', 'TUE', 'WED', 'THU', 'FRI'],
  from: '06:00',
  to: '14:00',
  breaks: [{ from: '10:00', to: '10:30' }],
};
const CLOCK = 'secondsPerSkid calendar { shifts { days from to breaks { from to } } daysOff }';
const PRICES = 'fixtureChangeCost lateCost holdingCost rushPriority';

/** A plant in Berlin whose line takes 2 hours a lap, and an order for the Friday before the clocks go forward. */
async function openWeek(items: object[], order: object = {}) {
  const bench = await openPlant();
  const { call, plantId } = bench;
  await call('updatePlant', { id: plantId, input: { timeZone: 'Europe/Berlin' } });
  const line = await call('createLine', {
    plantId,
    input: {
      name: 'A',
      skidsPerLap: 4,
      partsPerSkid: 2,
      secondsPerSkid: 1800,
      calendar: { shifts: [EARLY] },
    },
  });
  const input = {
    name: 'Week',
    kind: 'PLAN',
    laps: 3,
    lineId: line.id,
    start: '2026-03-27',
    items,
    ...order,
  };
  const { id: orderId } = await call('createOrder', { plantId, input });
  return { ...bench, lineId: line.id, orderId, input };
}

async function problemOf({ call }: Workbench, source: object) {
  return (await call('previewRun', { source }, 'problem')).problem;
}

async function resultOf({ solved }: Workbench, mutation: string, args: object) {
  const { state, result } = await solved(mutation, { ...args, settings: { generations: 5 } }, 'state result');
  expect(state).toBe('COMPLETED');
  return result;
}

describe("a line's clock", () => {
  test('is kept when left out of an edit, and cleared by null', async () => {
    const { call, lineId: id } = await openWeek([]);
    expect(await call('updateLine', { id, input: { name: 'B' } }, CLOCK)).toMatchObject({
      secondsPerSkid: 1800,
      calendar: { shifts: [EARLY], daysOff: [] },
    });
    const cleared = { name: 'B', secondsPerSkid: null, calendar: null };
    expect(await call('updateLine', { id, input: cleared }, CLOCK)).toMatchObject({
      secondsPerSkid: null,
      calendar: { shifts: [], daysOff: [] },
    });
  });

  test('is refused with the place of each fault', async () => {
    const { faults, plantId } = await openPlant();
    const shifts = [
      { ...EARLY, to: '25:00' },
      { ...EARLY, to: '10:15' },
    ];
    const input = { name: 'A', secondsPerSkid: 0, calendar: { shifts } };
    expect(await faults('createLine', { plantId, input })).toEqual([
      'secondsPerSkid tooSmall',
      'calendar.shifts[0].to notTimeOfDay',
      'calendar.shifts[1].breaks[0] breakOutsideShift',
    ]);
  });
});

describe('an order with dates', () => {
  test('becomes a problem with instants, and stops up to its last due date', async () => {
    const week = await openWeek([
      { ...item('Sill', 'Red', 2), due: '2026-03-27T13:00' },
      { ...item('Sill', 'Blue', 2), due: '2026-03-30' },
    ]);
    const { line, items } = await problemOf(week, { orderId: week.orderId });
    expect(items.map(({ due }: any) => due)).toEqual([
      '2026-03-27T13:00:00+01:00',
      '2026-03-31T00:00:00+02:00',
    ]);
    expect(line.clock).toEqual({
      start: '2026-03-27T06:00:00+01:00',
      secondsPerSkid: 1800,
      stops: [
        { from: '2026-03-27T10:00:00+01:00', to: '2026-03-27T10:30:00+01:00' },
        { from: '2026-03-27T14:00:00+01:00', to: '2026-03-30T06:00:00+02:00' },
        { from: '2026-03-30T10:00:00+02:00', to: '2026-03-30T10:30:00+02:00' },
        { from: '2026-03-30T14:00:00+02:00', to: '2026-03-31T06:00:00+02:00' },
      ],
    });
  });

  test('is solved to its dates: only a row that may be late is painted after its time', async () => {
    // By 08:30 two skids are off the line.
    const early = { ...item('Sill', 'Red', 6), due: '2026-03-27T08:30' };
    const week = await openWeek([early]);
    const { call, orderId: id, input } = week;
    const solved = () => resultOf(week, 'startRun', { source: { orderId: id } });
    expect(await solved()).toMatchObject({ shortfall: 2, cost: 0 });
    await call('updateOrder', {
      id,
      baseVersion: 1,
      input: { ...input, items: [{ ...early, mayBeLate: true }] },
    });
    expect(await solved()).toMatchObject({ shortfall: 0, cost: 0.2 });
  });

  test('starts when a run asks, and with no start at all now', async () => {
    const week = await openWeek([item('Sill', 'Red')], { start: null });
    const { orderId, lineId, call, faults } = week;
    await call('updateLine', { id: lineId, input: { name: 'A', calendar: null } });
    const startOf = async (source: object) =>
      (await problemOf(week, { orderId, ...source })).line.clock.start;
    expect(await startOf({ start: '2026-07-01T08:00' })).toBe('2026-07-01T08:00:00+02:00');
    const before = Date.now();
    const start = Date.parse(await startOf({}));
    expect(start).toBeGreaterThanOrEqual(before);
    expect(start).toBeLessThanOrEqual(Date.now() + 60_000);
    expect(await faults('previewRun', { source: { orderId, start: 'soon' } })).toEqual([
      'start notPlantTime',
    ]);
  });

  test("pays its rule set's prices for its choices, unless a row has its own", async () => {
    const dated = { ...item('Sill', 'Red'), due: '2026-03-30' };
    const week = await openWeek([
      { ...dated, mayBeLate: false },
      { ...dated, mayBeLate: true, rush: true },
      { ...dated, mayBeLate: true, rush: true, lateCost: 0, holdingCost: 7, priority: 0.5 },
      { ...item('Sill', 'Red'), mayBeLate: true },
    ]);
    const input = { name: 'Rules', lateCost: 2, holdingCost: 0.25, rushPriority: 4 };
    const { id: ruleSetId } = await week.call('createRuleSet', { plantId: week.plantId, input });
    const { items } = await problemOf(week, { orderId: week.orderId, ruleSetId });
    expect(items.map((each: any) => [each.lateCost, each.holdingCost, each.priority])).toEqual([
      [undefined, 0.25, undefined],
      [2, 0.25, 4],
      [0, 7, 0.5],
      [undefined, undefined, undefined],
    ]);
  });

  test('keeps its start and its rows as written, through an edit and a copy', async () => {
    const row = { ...item('Sill', 'Red'), due: '2026-03-30', rush: true };
    const { call, orderId: id } = await openWeek([row]);
    await call('updateOrder', { id, baseVersion: 1, input: { name: 'Renamed', items: [row] } });
    expect(await call('duplicateOrder', { id }, 'start items { due mayBeLate rush }')).toMatchObject({
      start: '2026-03-27',
      items: [{ due: '2026-03-30', mayBeLate: false, rush: true }],
    });
  });

  test('says what it lacks or cannot have', async () => {
    const row = { ...item('Sill', 'Red'), due: '2026-03-30' };
    const { call, faults, plantId, lineId, orderId, input } = await openWeek([row]);
    const saving = (change: object) => faults('createOrder', { plantId, input: { ...input, ...change } });
    expect(await saving({ start: '27.3.', items: [{ ...row, due: '2026-02-30' }] })).toEqual([
      'items[0].due notPlantTime',
      'start notPlantTime',
    ]);
    expect(await saving({ kind: 'SEQUENCE', items: [{ ...item('Sill', 'Red'), rush: true }] })).toEqual([
      'items[0].rush rushInSequence',
    ]);
    const distant = { ...input, items: [{ ...row, due: '2062-03-30' }] };
    expect(await faults('previewOrder', { plantId, input: distant })).toEqual(['items duePastCalendar']);
    await call('updateLine', { id: lineId, input: { name: 'A', secondsPerSkid: null } });
    expect(await faults('startRun', { source: { orderId } })).toEqual(['lineId dueWithoutClock']);
  });
});

test('a problem is solved with every field of the format', async () => {
  const bench = await openPlant();
  const problem = {
    kind: 'plan',
    line: {
      skidsPerLap: 2,
      laps: 2,
      partsPerSkid: 1,
      loaded: [{ category: 'Sill', colour: 'Blue', skids: 2, load: 1 }],
      clock: { start: '2026-03-27T06:00:00Z', secondsPerSkid: 60 },
    },
    fixtures: [{ category: 'Sill', stock: 2, changes: [{ fromSkid: 2, stock: 0 }] }],
    items: [
      { category: 'Sill', colour: 'Blue', parts: 2, holdingCost: 0.1 },
      { category: 'Sill', colour: 'Red', parts: 2, due: '2026-03-27T06:02:00Z', lateCost: 0.5, priority: 3 },
    ],
  };
  const result = await resultOf(bench, 'startRunFromProblem', { plantId: bench.plantId, problem });
  // Red has the priority before the fixtures go: one change from the loaded blue, and one part late.
  expect(result).toMatchObject({ shortfall: 2, cost: 1.5 });
  expect(checkResult(parseProblem(problem), result)).toEqual([]);
});

test('prices are carried over, compared and restored with the versions of a rule set', async () => {
  const { call, plantId } = await openPlant();
  const prices = `id currentVersion { ${PRICES} diff { lateCost { before after } rushPriority { after } } }`;
  const { id, currentVersion: first } = await call(
    'createRuleSet',
    { plantId, input: { name: 'R' } },
    prices,
  );
  expect(first).toMatchObject({ fixtureChangeCost: 0, lateCost: 0.1, holdingCost: 0, rushPriority: 10 });
  await call('updateRuleSet', { id, baseVersion: 1, input: { name: 'R', rushPriority: 3 } });
  const third = await call(
    'updateRuleSet',
    { id, baseVersion: 2, input: { name: 'R', lateCost: 2 } },
    prices,
  );
  expect(third.currentVersion).toMatchObject({
    rushPriority: 3,
    diff: { lateCost: { before: 0.1, after: 2 }, rushPriority: null },
  });
  const restored = await call('restoreRuleSetVersion', { id, baseVersion: 3, version: 1 }, prices);
  expect(restored.currentVersion).toMatchObject({ lateCost: 0.1, rushPriority: 10 });
});

describe('after a plan with dates', () => {
  /** Red for a lap and a half, arranged by hand so that no search decides what is on the ring. */
  async function openPlanned() {
    const week = await openWeek([{ ...item('Sill', 'Red', 12), due: '2026-03-30' }], { laps: 2 });
    const { call, plantId, orderId } = week;
    await call('createCategory', { plantId, input: { name: 'Sill', code: 'S1', fixtureStock: 8 } });
    const follow = async (mutation: string, args: object) => {
      const run = await call(mutation, args as never, 'id problem');
      await cancelAndWait(week, run.id);
      return run;
    };
    const red = { item: 0, category: 'Sill', colour: 'Red', skids: 6, load: 2 };
    const arrange = async ({ id }: { id: string }) =>
      (await call('saveAdjustedRun', { parentId: id, sequence: [red, { fill: 'empty', skids: 2 }] })).id;
    const first = await follow('startRun', { source: { orderId } });
    return { ...week, follow, arrange, problem: first.problem, parentId: await arrange(first) };
  }

  test('the next shift has the ring as loaded, and starts where the clock stands or when its order says', async () => {
    const { follow, call, plantId, parentId, orderId, input } = await openPlanned();
    for (const args of [{}, { source: { orderId } }]) {
      const { line } = (await follow('startNextShift', { parentId, ...args })).problem;
      expect(line.clock.start).toBe('2026-03-27T10:30:00+01:00');
      expect(line.clock.stops[0]).toEqual({
        from: '2026-03-27T14:00:00+01:00',
        to: '2026-03-30T06:00:00+02:00',
      });
      expect(line.loaded.at(-1)).toEqual({ fill: 'empty', skids: 2 });
    }
    const later = await call('createOrder', { plantId, input: { ...input, start: '2026-03-28' } });
    const { problem } = await follow('startNextShift', { parentId, source: { orderId: later.id } });
    expect(problem.line.clock.start).toBe('2026-03-30T06:00:00+02:00');
  });

  test("a replan keeps its start, and the line's stops reach a due date that it adds", async () => {
    const { follow, call, parentId, orderId, input, problem } = await openPlanned();
    await call('updateOrder', { id: orderId, baseVersion: 1, input: { ...input, start: '2026-03-26' } });
    for (const args of [{}, { source: { orderId } }]) {
      const again = await follow('replanRun', { parentId, loadedSkids: 2, ...args });
      expect(again.problem.line.clock).toEqual(problem.line.clock);
    }
    const items = [
      ...problem.items,
      { category: 'Sill', colour: 'Blue', parts: 2, due: '2026-04-01T08:00:00+02:00' },
    ];
    const grown = await follow('replanRun', { parentId, loadedSkids: 2, problem: { ...problem, items } });
    expect(grown.problem.line.clock.stops).toEqual([
      ...problem.line.clock.stops,
      { from: '2026-03-31T10:00:00+02:00', to: '2026-03-31T10:30:00+02:00' },
      { from: '2026-03-31T14:00:00+02:00', to: '2026-04-01T06:00:00+02:00' },
    ]);
  });

  test('fixtures that break in mid-plan stay broken for the runs that follow', async () => {
    const { follow, arrange, faults, parentId, orderId } = await openPlanned();
    const stockChanges = [{ category: 's1', stock: 2 }];
    const broken = await follow('replanRun', { parentId, loadedSkids: 6, stockChanges, changeLittle: true });
    const fixtures = [{ category: 'Sill', stock: 8, changes: [{ fromSkid: 6, stock: 2 }] }];
    expect(broken.problem).toMatchObject({ fixtures, keepCloseTo: expect.any(Array) });
    const after = { parentId: await arrange(broken), source: { orderId } };
    expect((await follow('replanRun', { ...after, loadedSkids: 7 })).problem.fixtures).toEqual(fixtures);
    expect((await follow('startNextShift', after)).problem.fixtures).toEqual([
      { category: 'Sill', stock: 2 },
    ]);

    const refusal = (change: object) =>
      faults('replanRun', { parentId, loadedSkids: 6, stockChanges: [{ ...stockChanges[0], ...change }] });
    expect(await refusal({ fromSkid: 5 })).toEqual(['stockChanges[0].fromSkid tooSmall']);
    expect(await refusal({ category: 'Roof' })).toEqual(['stockChanges[0].category categoryNotOrdered']);
  });
});
