import { expect, test } from 'vitest';
import { mergeFields, mergeLists } from './merge.ts';

/** Each letter is an entry, and its capital is the same entry changed. */
const merge = (base: string, theirs: string, mine: string) =>
  mergeLists({ base: [...base], theirs: [...theirs], mine: [...mine] }, String)?.join('');

test.each([
  ['neighbours changed', 'abc', 'Abc', 'aBc', 'ABc'],
  ['a removal and an addition', 'abc', 'ac', 'abxc', 'axc'],
  ['additions at the end', 'ab', 'abx', 'aby', 'abxy'],
  ['a repeated entry removed', 'aab', 'ab', 'aaB', 'aB'],
])('edits are joined: %s', (_, base, theirs, mine, merged) => {
  expect(merge(base, theirs, mine)).toBe(merged);
});

test.each([
  ['both changed one entry', 'abc', 'aXc', 'aYc'],
  ['one changed what the other removed', 'abc', 'ac', 'aBc'],
  ['both added the same, which would double it', 'ab', 'xab', 'abx'],
  ['one reordered', 'abc', 'cab', 'abcx'],
])('edits are not joined when %s', (_, base, theirs, mine) => {
  expect(merge(base, theirs, mine)).toBeUndefined();
});

test('each field comes from the side that changed it', () => {
  const base = { name: 'Early', laps: 1 };
  const theirs = { name: 'Late', laps: 1 };
  expect(mergeFields({ base, theirs, mine: { name: 'Early', laps: 2 } })).toEqual({ name: 'Late', laps: 2 });
  expect(mergeFields({ base, theirs, mine: { name: 'Night', laps: 1 } })).toBeUndefined();
});
