import { nameKey } from '@paintloop/model';

/** What colours and categories have in common. */
export interface Entry {
  name: string;
  code: string | null;
  aliases: readonly string[];
}

/** An entry's names as they are typed: the aliases one to a line. */
export interface NameFields {
  name: string;
  code: string;
  aliases: string;
}

export function nameFieldsOf(entry: Entry | undefined): NameFields {
  return { name: entry?.name ?? '', code: entry?.code ?? '', aliases: entry?.aliases.join('\n') ?? '' };
}

export function namesInput({ name, code, aliases }: NameFields): Entry & { aliases: string[] } {
  return { name, code: code.trim() || null, aliases: aliases.split('\n').filter((alias) => alias.trim()) };
}

export function matching<Found extends Entry>(entries: readonly Found[], search: string): Found[] {
  const wanted = nameKey(search);
  return entries.filter(({ name, code, aliases }) =>
    [name, code ?? '', ...aliases].some((text) => nameKey(text).includes(wanted)),
  );
}
