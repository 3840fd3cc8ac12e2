import { expect, test } from 'vitest';
import { localeOf } from './locale.ts';

test.each([
  [undefined, 'en'],
  ['zh-CN,zh;q=0.9,en;q=0.8', 'zh'],
  ['en-GB,en;q=0.9,zh;q=0.8', 'en'],
  ['de, en;q=0.3, ZH-Hans; q=0.7', 'zh'],
  ['zh;q=0', 'en'],
  ['*;;,q=', 'en'],
])('%s gives %s', (header, locale) => {
  expect(localeOf(header)).toBe(locale);
});
