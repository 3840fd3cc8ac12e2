import { expect, test } from 'vitest';
import { ownPath, signInPath } from './paths.ts';

test('signing in leads back to the page that was asked for', () => {
  const page = '/plants/Plant_1/compare?runs=a,b&tab=input';
  const next = new URL(signInPath(page), 'http://localhost').searchParams.get('next');
  expect(ownPath(next)).toBe(page);
});

test.each([
  null,
  'https://example.com/',
  '//example.com',
  '/\\example.com',
  '/.//example.com',
  'javascript:1',
  'http://',
])('signing in does not lead to %s', (next) => expect(ownPath(next)).toBe('/'));
