import { expect, test } from 'vitest';
import { createFormat } from './format.ts';

const LATE_IN_LONDON = '2026-03-01T23:30:00Z';

test("an instant is shown in the plant's time zone", () => {
  expect(createFormat('en', 'Europe/London').dateTime(LATE_IN_LONDON)).toBe('1 Mar 2026, 23:30');
  expect(createFormat('zh', 'Asia/Shanghai').dateTime(LATE_IN_LONDON)).toBe('2026年3月2日 07:30');
});

test('a day is the same day west of Greenwich', () => {
  expect(createFormat('en', 'America/Los_Angeles').day('2026-03-01')).toBe('1 Mar 2026');
});

test.each([
  [4.24, '4.2 ms'],
  [999.4, '999 ms'],
  [999.6, '1 s'],
  [1_540, '1.5 s'],
  [59_990, '1 min 0 s'],
  [125_000, '2 min 5 s'],
])('%d ms reads as %s', (milliseconds, text) => {
  expect(createFormat('en', 'UTC').duration(milliseconds)).toBe(text);
});
