import { expect, test } from 'vitest';
import { toDate } from './flags.ts';

test('a date is refused when its month has no such day', () => {
  expect(toDate('2032-02-29T00:30+08:00').toISOString()).toBe('2032-02-28T16:30:00.000Z');
  for (const text of ['2030-02-29', '2030-04-31', '2030-13-01', '31/01/2030'])
    expect(() => toDate(text)).toThrow('It must be a date');
});
