import { type EntryNames, nameKey, otherSpellings, type RuleSubject, spacelessKey } from '@paintloop/model';

/** The catalogue's colours, or its categories, as an editor needs them. */
export interface Names {
  /** Those that are not archived. */
  inUse: readonly string[];
  /** The catalogue's name for a name, code or alias. Any other name keeps the spelling first seen. */
  spell: (text: string) => string;
  isKnown: (text: string) => boolean;
  /** Those in use and `others` that match what was typed: exact matches first, then those that begin with it. */
  suggest: (typed: string, others: Iterable<string>) => string[];
}

export type Dictionary = Record<RuleSubject, Names>;

export function namesOf(entries: readonly (EntryNames & { archivedAt: string | null })[]): Names {
  const keysOf = new Map(
    entries.map((entry) => [entry.name, [entry.name, ...otherSpellings(entry)].map(spacelessKey)]),
  );
  const byKey = new Map([...keysOf].flatMap(([name, keys]) => keys.map((key) => [key, name])));
  // A cost matrix repeats each name a thousand times, and normalising is slow.
  const byText = new Map(entries.map(({ name }) => [name, name]));
  const inUse = entries.filter(({ archivedAt }) => !archivedAt).map(({ name }) => name);

  function spell(text: string): string {
    let name = byText.get(text);
    if (name === undefined) {
      const key = spacelessKey(text);
      name = byKey.get(key) ?? text.trim();
      byKey.set(key, name);
      byText.set(text, name);
    }
    return name;
  }

  function isKnown(text: string): boolean {
    return keysOf.has(spell(text));
  }

  function suggest(typed: string, others: Iterable<string>): string[] {
    const whole = spacelessKey(typed);
    const words = nameKey(typed).split(/\s+/);
    const [exact, beginning, containing]: string[][] = [[], [], []];
    const offered = new Map([...others].map((text) => [spell(text), isKnown(text) ? spell(text) : text]));
    for (const name of new Set([...inUse, ...offered.values()])) {
      if (!name) continue;
      const keys = keysOf.get(name) ?? [spacelessKey(name)];
      if (keys.includes(whole)) exact.push(name);
      else if (keys.some((key) => key.startsWith(whole))) beginning.push(name);
      else if (keys.some((key) => words.every((word) => key.includes(word)))) containing.push(name);
    }
    return [...exact, ...beginning, ...containing];
  }

  return { inUse, spell, suggest, isKnown };
}
