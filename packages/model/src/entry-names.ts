import type { Locale } from './message.ts';

/** Where a colour or category keeps its name in each language. */
export const LOCAL_NAME_OF = { en: 'nameEn', zh: 'nameZh' } as const satisfies Record<Locale, string>;
export type LocalName = (typeof LOCAL_NAME_OF)[Locale];
export const LOCAL_NAMES: LocalName[] = Object.values(LOCAL_NAME_OF);

/** Everything that a colour or category of a catalogue is called. */
export interface EntryNames extends Partial<Record<LocalName, string | null>> {
  name: string;
  code?: string | null;
  aliases?: readonly string[];
}

/** What a reader of `locale` is shown. */
export function nameIn(entry: EntryNames, locale: Locale): string {
  return entry[LOCAL_NAME_OF[locale]] ?? entry.name;
}

/** The texts beside its name that mean this entry in an order or a rule. */
export function otherSpellings(entry: EntryNames): string[] {
  const single = [entry.code, ...LOCAL_NAMES.map((field) => entry[field])];
  return [...single.flatMap((text) => text || []), ...(entry.aliases ?? [])];
}
