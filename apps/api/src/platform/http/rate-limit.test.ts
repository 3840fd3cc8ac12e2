import { expect, test } from 'vitest';
import { createRateLimit } from './rate-limit.ts';

test("a minute's requests may come at once, and the allowance returns evenly without piling up", () => {
  let now = 0;
  const limit = createRateLimit(6, () => now);
  const allowed = () => {
    let count = 0;
    expect(() => {
      for (; count < 100; count++) limit('key');
    }).toThrow('Try again in');
    return count;
  };
  expect(allowed()).toBe(6);
  expect(() => limit('key')).toThrow('Try again in 10 s.');
  expect(() => limit('another key')).not.toThrow();
  now += 25_000;
  expect(allowed()).toBe(2);
  now += 3_600_000;
  expect(allowed()).toBe(6);
});
