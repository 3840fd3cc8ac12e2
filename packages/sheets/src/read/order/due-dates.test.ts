import { expect, test } from 'vitest';
import { codesOf, contentOf, placesOf } from '../../testing/readings.ts';
import { workbook } from '../../testing/workbook.ts';
import { readOrder } from './index.ts';

const PLAN = { unit: 'parts', start: '2027-03-08' } as const;
const dated = (dates) => `Colour\tParts\tDue date\n${dates.map((date) => `Red\t1\t${date}`).join('\n')}`;
const duesOf = async (source, options = {}) =>
  contentOf(await readOrder(source, { ...PLAN, ...options })).items.map(({ due }) => due);

test.each([
  '2027-03-09',
  '2027/3/9',
  '20270309',
  '9.3.2027',
  '09.03.27',
  '9. 3. 2027',
  '9.3.',
  '2027年3月9日',
  '３月９日',
  '2027年3月9日(火)',
  '9-Mar',
  '09-MAR-27',
  'Tuesday, March 9, 2027',
  '9 mars 2027',
  '9 de marzo de 2027',
  '9. März 2027',
  '9 marca 2027',
  '9. března 2027',
  '46455',
  '2027-03-09 00:00:00',
  '9.3.2027 24:00',
])('%s', async (date) => expect(await duesOf(dated([date]))).toEqual(['2027-03-09']));

test.each([
  ['2027-03-09T14:30', '2027-03-09T14:30'],
  ['2027-03-09T14:30:00.000+0100', '2027-03-09T14:30+01:00'],
  ['2027-03-09T00:00:00Z', '2027-03-09T00:00Z'],
  ['9.3.2027 6:05:10', '2027-03-09T06:05:10'],
  ['9-Mar 2 PM', '2027-03-09T14:00'],
  ['3/19/2027 12:30 AM', '2027-03-19T00:30'],
  ['2027年3月9日 下午2:30', '2027-03-09T14:30'],
  ['46455,75', '2027-03-09T18:00'],
])('%s', async (date, due) => expect(await duesOf(dated([date]))).toEqual([due]));

test('midnight is a time when other rows have times', async () => {
  expect((await duesOf(dated(['9.3.2027 0:00', '9.3.2027 8:00'])))[0]).toBe('2027-03-09T00:00');
});

test('a year that is left out is the nearest', async () => {
  expect(await duesOf(dated(['30-Dec', '2-Jan']), { start: '2026-12-28' })).toEqual([
    '2026-12-30',
    '2027-01-02',
  ]);
});

test('day and month are settled by the column, or asked about', async () => {
  expect(await duesOf(dated(['3/4/2027', '13/4/2027', '']))).toEqual(['2027-04-03', '2027-04-13', undefined]);
  expect(await duesOf(dated(['3/4/27', '3/13/27']))).toEqual(['2027-03-04', '2027-03-13']);
  const open = dated(['3/3/2027', '3/4/2027']);
  expect((await readOrder(open, PLAN)).questions).toMatchObject([
    { option: 'dateOrder', row: 3, column: 'C' },
  ]);
  expect(await duesOf(open, { dateOrder: 'mdy' })).toEqual(['2027-03-03', '2027-03-04']);
  expect(await duesOf(open, { withoutClock: true })).toEqual([undefined, undefined]);
});

test('a serial that fits the 1904 system better is asked about', async () => {
  expect(codesOf((await readOrder(dated(['44993']), PLAN)).questions)).toEqual(['ambiguousDateSystem']);
  expect(await duesOf(dated(['44993']), { dateSystem: 'from1904' })).toEqual(['2027-03-09']);
});

test('a workbook has dates of its own, in cells and in headers', async () => {
  const date = (serial) => ({ xml: `s="1"><v>${serial}</v>` });
  const list = workbook({
    rows: [
      ['Colour', 'Parts', '交期'],
      ['Red', 1, date(46455.5)],
      ['Red', 1, 46456],
    ],
  });
  expect(await duesOf(list)).toEqual(['2027-03-09T12:00', '2027-03-10']);
  const days = workbook({
    rows: [
      ['Colour', date(46455), date(46456)],
      ['Red', 1, 2],
    ],
  });
  expect(await duesOf(days, { dayColumns: 'due' })).toEqual(['2027-03-09', '2027-03-10']);
});

test('weekdays are those of the week in hand, or of the next when it is over', async () => {
  const text = 'Colour,Thu,Fri,Mon\nRed,1,2,3';
  const dues = (start) => duesOf(text, { dayColumns: 'due', start });
  expect(await dues('2027-03-12')).toEqual(['2027-03-11', '2027-03-12', '2027-03-15']);
  expect(await dues('2027-03-16')).toEqual(['2027-03-18', '2027-03-19', '2027-03-22']);
});

test('what is no date is a fault', async () => {
  const reading = await readOrder(dated(['30.2.2027', 'soon', '13/4/2027', '14/4/2027', '4/15/2027']), PLAN);
  expect(placesOf(reading)).toEqual(['C2 notADate', 'C3 notADate', 'C6 notADate']);
});
