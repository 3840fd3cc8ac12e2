import { expect, test } from 'vitest';
import { namesOf } from './names.ts';

const names = namesOf([
  { name: 'Dark red', code: null, aliases: [], archivedAt: null },
  { name: 'Red oxide', code: null, aliases: [], archivedAt: null },
  { name: 'Ruby', code: 'RED', aliases: ['宝石红'], archivedAt: null },
  { name: 'Old red', code: null, aliases: [], archivedAt: '2026-01-01' },
]);

test('codes, aliases and archived names are known, in any case, width and spacing', () => {
  expect(['ｒｅｄ', '宝石 红', 'OLDRED'].map(names.spell)).toEqual(['Ruby', 'Ruby', 'Old red']);
  expect(names.isKnown('Teal')).toBe(false);
});

test('an exact match is suggested first, then beginnings, then the rest', () => {
  expect(names.suggest('red', ['Brick red', 'ruby', ''])).toEqual([
    'Ruby',
    'Red oxide',
    'Dark red',
    'Brick red',
  ]);
  expect(names.suggest('ox re', [])).toEqual(['Red oxide']);
});
