import { WEEKDAYS } from '@paintloop/model';
import { expect, test } from 'vitest';
import { secondsBehind } from './pace.ts';

const at = (time: string, day = 1) => Date.parse(`2027-03-0${day}T${time}:00Z`);

/** A skid a minute from 06:00 to 09:00, with a break from 07:00 to 07:30. The shift ends at 09:10. */
const list = {
  clock: {
    start: '2027-03-01T06:00:00Z',
    secondsPerSkid: 60,
    stops: [{ from: '2027-03-01T07:00:00Z', to: '2027-03-01T07:30:00Z' }],
  },
  timing: {
    timeZone: 'UTC',
    calendar: { shifts: [{ days: [...WEEKDAYS], from: '06:00', to: '09:10', breaks: [] }], daysOff: [] },
  },
  skids: 150,
};

test.each([
  ['before the start', 0, undefined, 20, at('05:00'), 0],
  ['with a skid confirmed in its turn', 11, at('06:10'), 20, at('06:10'), 0],
  ['ahead', 31, at('06:10'), 40, at('06:12'), -20],
  ['behind', 10, at('06:25'), 40, at('06:26'), 15],
  ['in the middle of a long lot', 10, at('06:10'), 50, at('06:45'), 0],
  ['once that lot is overdue, leaving out the break', 10, at('06:10'), 50, at('07:35'), 15],
  ['with no report at all', 0, undefined, 20, at('06:30'), 10],
  ['the next morning, leaving out the night', 130, at('09:05'), 135, at('06:10', 2), 35],
  ['after the last skid', 150, at('09:08'), 150, at('08:00', 3), 8],
])('minutes behind %s', (_case, loadedSkids, lastReportAt, lotEnd, now, minutes) => {
  expect(secondsBehind({ ...list, loadedSkids, lastReportAt, lotEnd }, now)).toBe(minutes * 60);
});
