import { type LocalName, nameKey, otherSpellings } from '@paintloop/model';

/** What colours and categories have in common. */
export interface Entry extends Record<LocalName | 'code', string | null> {
  name: string;
  aliases: readonly string[];
}

/** An entry's names as they are typed: the aliases one to a line. */
export type NameFields = Record<keyof Entry, string>;

export function nameFieldsOf(entry: Entry | null): NameFields {
  return {
    name: entry?.name ?? '',
    code: entry?.code ?? '',
    nameEn: entry?.nameEn ?? '',
    nameZh: entry?.nameZh ?? '',
    aliases: entry?.aliases.join('\n') ?? '',
  };
}

/** The server clears a name that is blank. */
export function namesInput({
  name,
  code,
  nameEn,
  nameZh,
  aliases,
}: NameFields): Entry & { aliases: string[] } {
  return { name, code, nameEn, nameZh, aliases: aliases.split('\n').filter((alias) => alias.trim()) };
}

export function matching<Found extends Entry>(entries: readonly Found[], search: string): Found[] {
  const wanted = nameKey(search);
  return entries.filter((entry) =>
    [entry.name, ...otherSpellings(entry)].some((text) => nameKey(text).includes(wanted)),
  );
}
