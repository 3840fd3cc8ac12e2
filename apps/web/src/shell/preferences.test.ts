import { expect, test } from 'vitest';
import { preferencesOf } from './preferences.ts';

const noCookies = () => undefined;

test.each([
  ['zh-CN,zh;q=0.9,en;q=0.8', 'zh'],
  ['de-DE, ZH-hans;q=0.8, en;q=0.5', 'zh'],
  ['en-US,zh;q=0.5', 'en'],
  ['fr', 'en'],
  ['', 'en'],
])('a browser that asks for "%s" gets %s', (acceptLanguage, locale) => {
  expect(preferencesOf(noCookies, acceptLanguage)).toEqual({ locale, theme: 'system' });
});

test('a choice outranks the browser, and a spoilt cookie is ignored', () => {
  const chosen = (name: string) => (name === 'paintloop-locale' ? 'en' : 'dark');
  expect(preferencesOf(chosen, 'zh')).toEqual({ locale: 'en', theme: 'dark' });
  expect(preferencesOf(() => '"><b>', 'zh')).toEqual({ locale: 'zh', theme: 'system' });
});
