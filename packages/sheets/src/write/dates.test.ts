import { blockOf, parseProblem, type Result } from '@paintloop/model';
import { expect, test } from 'vitest';
import { readOrder } from '../read/order/index.ts';
import { contentOf, sheetsOf } from '../testing/readings.ts';
import { writeOrder } from './inputs.ts';
import { writeResult } from './result.ts';

// Berlin's clocks go from 02:00 to 03:00 as the third skid is loaded.
const problem = parseProblem({
  kind: 'plan',
  line: {
    skidsPerLap: 2,
    laps: 2,
    partsPerSkid: 4,
    loaded: [{ category: 'Door', colour: 'Red', skids: 1, load: 3 }],
    clock: { start: '2027-03-28T01:00:00+01:00', secondsPerSkid: 1800 },
  },
  items: [
    { category: 'Sill', colour: 'Red', parts: 12, due: '2027-03-28T03:30:00+02:00', lateCost: 0.5 },
    { category: 'Grille', colour: 'Red', parts: 9, dueLap: 3 },
  ],
});
const result: Result = {
  status: 'feasible',
  cost: 2,
  colourChanges: 0,
  shortfall: 5,
  fixtureChanges: 2,
  sequence: [blockOf(problem, 0, 3, 4), blockOf(problem, 1, 1, 4)],
  algorithm: 'manual',
  seed: 1,
  generations: 0,
  solveMs: 0,
  bestFoundMs: 0,
};
/** A date cell is a fraction of a day, which this reader may leave a millisecond short. */
const cell = (time: string) =>
  expect.toSatisfy(
    (date) => date instanceof Date && Math.abs(+date - Date.parse(`2027-03-28T${time}Z`)) <= 1,
  );

test("a workbook has date cells on the zone's clocks, late and waiting parts, and the fixtures of the loaded lap", async () => {
  const bytes = await writeResult(problem, result, { format: 'xlsx', timeZone: 'Europe/Berlin' });
  const sheets = await sheetsOf(bytes);
  expect(Object.fromEntries(sheets.Summary)).toMatchObject({
    Outcome: 'Valid',
    'Parts short': 0,
    'Parts late': 4,
    'Parts waiting': 5,
    'Cost of late parts': 2,
    'Time zone': 'Europe/Berlin',
  });
  expect(sheets.Demand.slice(1).map((row) => row.slice(5))).toEqual([
    [12, 0, null, 4, 0, cell('03:30'), cell('04:00')],
    [4, 0, 'Not yet due when the plan ends', 0, 5, null, cell('04:30')],
  ]);
  expect(sheets['Fixture changes'][1]).toEqual([1, 2, 2, 1, 'Door', 3, 'Sill', 4, cell('01:30')]);
  expect(sheets['Lap 2'][1].slice(-4)).toEqual(['Late', cell('03:00'), cell('04:00'), 2]);
});

test('a plan that leaves due parts unpainted says so, beside its status as released', async () => {
  const short = { ...result, sequence: [blockOf(problem, 0, 2, 4), blockOf(problem, 1, 2, 4)] };
  const { Summary } = await sheetsOf(await writeResult(problem, short, { format: 'xlsx' }));
  expect(Summary[0]).toEqual(['Status', 'Feasible: keeps every rule']);
  expect(Summary.at(-1)).toEqual(['Outcome', 'Parts short']);
});

test("without a zone, times keep the offset of the clock's start", async () => {
  const csv = Buffer.from(await writeResult(problem, result, { format: 'csv' })).toString();
  expect(csv).toContain('2,1,Sill,Red,4,Late,2027-03-28 02:00:00,2027-03-28 03:00:00');
});

test.each(['csv', 'xlsx'] as const)('an order with dates and prices comes back from %s', async (format) => {
  const dues = [
    '2027-03-28',
    '2027-03-28T14:30',
    '2027-03-28T00:00',
    '2027-03-28T14:30:15',
    '2027-03-28T14:30+08:00',
  ];
  const items = dues.map((due, index) => ({
    category: 'Sill',
    colour: 'Red',
    quantity: 6,
    due,
    lateCost: index / 4,
    holdingCost: 1.125,
    priority: 0.5 + index,
  }));
  for (const locale of ['en', 'zh'] as const) {
    const bytes = await writeOrder({ unit: 'parts', items }, { format, locale, delimiter: ';' });
    expect(contentOf(await readOrder(bytes, { unit: 'parts' })).items).toMatchObject(
      items.with(2, { ...items[2], due: '2027-03-27' }),
    );
  }
});
