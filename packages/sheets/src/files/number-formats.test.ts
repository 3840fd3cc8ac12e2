import { expect, test } from 'vitest';
import { builtInStyle, customStyle, isoCell, numberCell } from './number-formats.ts';

const date = (text: string, time?: string) => ({ kind: 'date', text, time });
const time = (text: string, seconds: number) => ({ kind: 'time', text, seconds });

test.each([
  [14, 46455, date('2027-03-09')],
  [31, 46455, date('2027-03-09')],
  [22, 46455.604166666664, date('2027-03-09', '14:30:00')],
  ['d-mmm', 46454.99999999999, date('2027-03-09')],
  ['mmm', 59, date('1900-02-28')],
  ['[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy', 46455, date('2027-03-09')],
  ['h:mm AM/PM', 46455.25, date('2027-03-09', '06:00:00')],
  [20, 0.0625, time('1:30:00', 5400)],
  [45, 0.001736111111111111, time('0:02:30', 150)],
  [55, 0.5, time('12:00:00', 43200)],
  ['[h]:mm', 1.5, time('36:00:00', 129600)],
  ['[mm]', 0.003472222222222222, time('0:05:00', 300)],
  ['[Red]0.0 "hrs"', 1.5, 1.5],
  [14, 1e12, { kind: 'error', text: '#####' }],
])('format %s shows %d', (format, value, cell) => {
  const style = typeof format === 'number' ? builtInStyle(format) : customStyle(format);
  expect(numberCell(String(value), style, false)).toEqual(cell);
});

test('the 1904 system moves dates and leaves durations alone', () => {
  expect(numberCell('44993', 'date', true)).toEqual(date('2027-03-09'));
  expect(numberCell('0.0625', 'time', true)).toEqual(time('1:30:00', 5400));
});

test.each([
  ['2027-03-09T00:00:00Z', date('2027-03-09')],
  ['2027-03-09T14:30:00.000', date('2027-03-09', '14:30:00')],
  ['1899-12-30T00:02:00', time('0:02:00', 120)],
  ['00:02:00', time('0:02:00', 120)],
  ['PT1H30M', time('1:30:00', 5400)],
  ['soon', 'soon'],
])('a strict workbook stores %s', (value, cell) => {
  expect(isoCell(value)).toEqual(cell);
});
