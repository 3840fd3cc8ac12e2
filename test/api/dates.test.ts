import { describe, expect, test } from 'vitest';
import { item, useWorkbench, type Workbench } from './workbench.ts';

const openPlant = useWorkbench();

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
