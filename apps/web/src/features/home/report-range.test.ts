import { expect, test } from 'vitest';
import { reportRange } from './report-range.ts';

// Sunday evening in London is Monday morning, and a new month, in Shanghai.
const now = new Date('2026-05-31T20:00:00Z');

test.each([
  ['DAY', 'Europe/London', '2026-05-02', '2026-05-31'],
  ['DAY', 'Asia/Shanghai', '2026-05-03', '2026-06-01'],
  ['WEEK', 'Europe/London', '2026-03-09', '2026-05-31'],
  ['WEEK', 'Asia/Shanghai', '2026-03-16', '2026-06-01'],
  ['MONTH', 'Europe/London', '2025-06-01', '2026-05-31'],
  ['MONTH', 'Asia/Shanghai', '2025-07-01', '2026-06-01'],
] as const)('by %s in %s, the report runs from %s to %s', (period, timeZone, from, to) => {
  expect(reportRange(period, timeZone, now)).toEqual({ from, to });
});
