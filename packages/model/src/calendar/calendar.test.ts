import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseWith } from '../schema/parse-with.ts';
import { calendarSchema, WEEKDAYS } from './calendar.ts';
import { lineClock } from './line-clock.ts';
import { dueInstant, isPlantTime, startInstant, wallTime } from './plant-time.ts';

const BERLIN = 'Europe/Berlin';
const WORKDAYS = WEEKDAYS.slice(0, 5);

/** A skid a minute, so that `skids` counts minutes of running. */
function clockOf(calendar, reach, timeZone = BERLIN) {
  return lineClock({ secondsPerSkid: 60, calendar: parseWith(calendarSchema, calendar), timeZone }, reach);
}
const stopsOf = ({ stops }) =>
  stops.map(({ from, to }) => `${from.slice(5)} ${to.slice(5)}`.replaceAll(':00+', '+'));

describe('plant times', () => {
  it.each([
    ['2026-03-28', BERLIN, '2026-03-29T00:00:00+01:00'],
    ['2026-03-29', BERLIN, '2026-03-30T00:00:00+02:00'],
    ['2026-10-25', BERLIN, '2026-10-26T00:00:00+01:00'],
    ['2026-09-05', 'America/Santiago', '2026-09-06T01:00:00-03:00'],
    ['2026-03-29T02:30', BERLIN, '2026-03-29T03:30:00+02:00'],
    ['2026-10-25T02:30', BERLIN, '2026-10-25T02:30:00+02:00'],
    ['2026-10-25T01:30:00Z', BERLIN, '2026-10-25T02:30:00+01:00'],
    ['2026-12-31', 'Asia/Shanghai', '2027-01-01T00:00:00+08:00'],
  ])('%s in %s is due at %s', (time, zone, instant) => expect(dueInstant(time, zone)).toBe(instant));

  it('starts a date at its first moment', () => {
    expect(startInstant('2026-03-29', BERLIN)).toBe('2026-03-29T00:00:00+01:00');
  });

  it("shows an instant on the plant's clocks", () => {
    expect(wallTime('2026-07-01T22:30:15Z', BERLIN)).toBe('2026-07-02T00:30');
    expect(wallTime('2026-07-01', BERLIN)).toBe('2026-07-01');
  });

  it.each(['2026-02-29', '2026-3-1', '2026-03-01T24:00', '2026-03-01Z', '0026-03-01', '1/3/2026', ''])(
    'refuses "%s"',
    (text) => expect(isPlantTime(text)).toBe(false),
  );
});

describe("a line's clock", () => {
  const days = { shifts: [{ days: WORKDAYS, from: '06:00', to: '14:00' }] };
  const nights = {
    shifts: [{ days: WEEKDAYS, from: '22:00', to: '06:00', breaks: [{ from: '02:30', to: '03:00' }] }],
  };

  it('never stops without shifts or days off', () => {
    expect(clockOf({}, { start: '2026-03-27T06:00', skids: 9_999 })).toEqual({
      start: '2026-03-27T06:00:00+01:00',
      secondsPerSkid: 60,
      stops: [],
    });
  });

  it('starts with the next shift, which is not on a day off', () => {
    const { start } = clockOf({ ...days, daysOff: ['2026-03-30'] }, { start: '2026-03-27T14:00', skids: 1 });
    expect(start).toBe('2026-03-31T06:00:00+02:00');
  });

  it('reaches the last skid, and a due time beyond it', () => {
    const start = '2026-03-27';
    expect(stopsOf(clockOf(days, { start, skids: 479 }))).toEqual([]);
    expect(stopsOf(clockOf(days, { start, skids: 481 }))).toEqual(['03-27T14:00+01:00 03-30T06:00+02:00']);
    expect(stopsOf(clockOf(days, { start, skids: 1, dues: [dueInstant('2026-03-30', BERLIN)] }))).toEqual([
      '03-27T14:00+01:00 03-30T06:00+02:00',
      '03-30T14:00+02:00 03-31T06:00+02:00',
    ]);
  });

  it('works an hour less on the night that the clocks go forward', () => {
    expect(stopsOf(clockOf(nights, { start: '2026-03-29T01:00', skids: 211 }))).toEqual([
      '03-29T03:30+02:00 03-29T04:00+02:00',
      '03-29T06:00+02:00 03-29T22:00+02:00',
    ]);
  });

  it('works an hour more on the night that they go back, with a break of its usual length', () => {
    expect(stopsOf(clockOf(nights, { start: '2026-10-24T22:00', skids: 509 }))).toEqual([
      '10-25T02:30+02:00 10-25T02:00+01:00',
    ]);
    expect(clockOf(nights, { start: '2026-10-24T22:00', skids: 511 }).stops).toHaveLength(2);
  });

  it('stops exactly when no shift is at work', () => {
    const time = (half) => `${String(Math.floor((half % 48) / 2)).padStart(2, '0')}:${half % 2 ? 30 : '00'}`;
    const shift = fc.record({
      days: fc.subarray([...WEEKDAYS], { minLength: 1 }),
      from: fc.nat(47),
      length: fc.integer({ min: 3, max: 48 }),
      pause: fc.nat(),
    });
    const monday = Date.parse('2026-06-01T00:00+08:00');
    const halfOf = (iso) => (Date.parse(iso) - monday) / 1_800_000;
    const property = fc.property(
      fc.array(shift, { minLength: 1, maxLength: 4 }),
      fc.nat(6),
      (shifts, off) => {
        const isAtWork = (half) =>
          shifts.some(({ days, from, length, pause }) => {
            const day = Math.floor((half - from) / 48);
            const into = half - from - day * 48;
            return (
              day !== off && days.includes(WEEKDAYS.at(day % 7)) && into < length && into !== pause % length
            );
          });
        const calendar = {
          shifts: shifts.map(({ days, from, length, pause }) => ({
            days,
            from: time(from),
            to: time(from + length),
            breaks: [{ from: time(from + (pause % length)), to: time(from + (pause % length) + 1) }],
          })),
          daysOff: [`2026-06-0${off + 1}`],
        };
        const reach = { start: '2026-06-01', skids: 1, dues: ['2026-06-11T00:00+08:00'] };
        const { start, stops } = clockOf(calendar, reach, 'Asia/Shanghai');
        const runs = (half) =>
          half >= halfOf(start) && !stops.some(({ from, to }) => halfOf(from) <= half && half < halfOf(to));
        const halves = Array.from({ length: 480 }, (_, half) => half);
        expect(halves.filter(runs)).toEqual(halves.filter(isAtWork));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('names what lies past its limit', () => {
    const weekly = { shifts: [{ days: ['MON'], from: '06:00', to: '07:00' }] };
    expect(() => clockOf(weekly, { start: '2026-01-01', skids: 100_000 })).toThrow('seconds per skid');
    expect(() => clockOf(weekly, { start: '2026-01-01', skids: 1, dues: ['2062-01-01T00:00Z'] })).toThrow(
      'Check its year',
    );
  });

  it.each([
    [{ from: '6:00' }, 'shifts[0].from: Must be a time of day'],
    [{ breaks: [{ from: '13:45', to: '14:15' }] }, 'shifts[0].breaks[0]: A break must lie within its shift'],
    [{ breaks: [{ from: '06:00', to: '14:00' }] }, 'shifts[0].breaks[0]'],
    [{ days: [] }, 'shifts[0].days: Must not be empty'],
  ])('refuses a shift with %j', (change, message) => {
    expect(() => parseWith(calendarSchema, { shifts: [{ ...days.shifts[0], ...change }] })).toThrow(message);
  });
});
