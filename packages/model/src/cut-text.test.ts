import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cutText } from './cut-text.ts';

test('keeps as many whole characters as fit', () => {
  const character = fc.constantFrom('a', '白', '𠮷', '🔴', 'e\u0301', '👍🏽', '🇨🇳', '👩‍🔧');
  fc.assert(
    fc.property(fc.array(character), fc.integer({ min: 5, max: 30 }), (characters, length) => {
      const fitting = characters.filter((_, at) => characters.slice(0, at + 1).join('').length <= length);
      expect(cutText(characters.join(''), length)).toBe(fitting.join(''));
    }),
    { seed: 1 },
  );
});

test('cuts a character that is longer than the whole length between its code points', () => {
  expect(cutText('👩‍🔧', 4)).toBe('👩\u200d');
});
