import { createTranslator } from 'next-intl';
import { describe, expect, test } from 'vitest';
import { MESSAGES } from './messages.ts';

function flatten(tree: object, prefix = ''): [string, string][] {
  return Object.entries(tree).flatMap(([key, value]): [string, string][] =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
}

const en = new Map(flatten(MESSAGES.en));
const zh = new Map(flatten(MESSAGES.zh));

/** The values and tags that a message cannot do without, or undefined if it is malformed. */
function namesIn(text: string) {
  const values = Object.fromEntries([
    ...[...text.matchAll(/\{\s*(\w+)\s*[,}]/g)].map(([, name]) => [name, 2]),
    ...[...text.matchAll(/<(\w+)>/g)].map(([, name]) => [name, String]),
  ]);
  if (!formats(text, values)) return undefined;
  const names = Object.keys(values).sort();
  return names.filter((name) => {
    const { [name]: _, ...others } = values;
    return !formats(text, others);
  });
}

function formats(text: string, values: any) {
  let works = true;
  const t = createTranslator({
    locale: 'en',
    timeZone: 'UTC',
    messages: { text },
    onError: () => (works = false),
  });
  t.markup('text', values);
  return works;
}

describe('the two languages', () => {
  test('have the same keys', () => {
    expect([...zh.keys()].sort()).toEqual([...en.keys()].sort());
  });

  test('are well formed, and ask for the same values', () => {
    for (const [key, english] of en) {
      expect.soft(namesIn(english), key).toBeDefined();
      expect.soft(namesIn(zh.get(key) ?? english), key).toEqual(namesIn(english));
    }
  });

  test('leave no English sentence untranslated', () => {
    const copied = [...en].filter(
      ([key, english]) => zh.get(key) === english && /[a-z]{2} [a-z]{2}/.test(english),
    );
    expect(copied).toEqual([]);
  });
});
