import { type EntryNames, type Fault, fault, LOCAL_NAMES, spacelessKey } from '@paintloop/model';

/** A colour or a category. */
export interface NamedEntry extends EntryNames {
  id: string;
  code: string | null;
  aliases: string[];
  archivedAt: Date | null;
}

/**
 * Which entry each name, code and alias means. No spelling may mean two, archived entries included:
 * rules are matched through these spellings, and an ambiguous one could slip past a rule.
 */
export class Spellings<Entry extends NamedEntry> {
  private readonly holders = new Map<string, Entry>();

  constructor(entries: readonly Entry[]) {
    for (const entry of entries) this.add(entry);
  }

  find(text: string): Entry | undefined {
    return this.holders.get(spacelessKey(text));
  }

  add(entry: Entry): void {
    for (const [, text] of spellingsOf(entry)) this.holders.set(spacelessKey(text), entry);
  }

  /** A fault for each spelling of `names` that means an entry other than `ownId`. */
  clashes(names: EntryNames, ownId: string | undefined): Fault[] {
    return spellingsOf(names).flatMap(([path, text]) => {
      const holder = this.find(text);
      if (!holder || holder.id === ownId) return [];
      const [en, zh] = holder.archivedAt ? [', which is archived', '（已归档）'] : ['', ''];
      return fault(path, 'nameTaken', {
        en: `${text} is already a name, code or alias of ${holder.name}${en}.`,
        zh: `${text}已是${holder.name}${zh}的名称、代码或别名。`,
      });
    });
  }
}

/** Without repeats, and without the entry's own name. */
export function distinctAliases(name: string, aliases: readonly string[]): string[] {
  const seen = new Set([spacelessKey(name)]);
  return aliases.filter((alias) => !seen.has(spacelessKey(alias)) && seen.add(spacelessKey(alias)));
}

/** The names that an edit takes from an entry. As aliases, they keep its orders and rules matching. */
export function formerNames(before: EntryNames, after: EntryNames): string[] {
  const fields = ['name', ...LOCAL_NAMES] as const;
  const kept = new Set(fields.map((field) => spacelessKey(after[field] ?? '')));
  return fields.flatMap((field) => before[field] ?? []).filter((name) => !kept.has(spacelessKey(name)));
}

function spellingsOf(entry: EntryNames): (readonly [path: string, text: string])[] {
  return [
    ...(['name', 'code', ...LOCAL_NAMES] as const).flatMap((field) => {
      const text = entry[field];
      return text ? [[field, text] as const] : [];
    }),
    ...(entry.aliases ?? []).map((alias, index) => [`aliases[${index}]`, alias] as const),
  ];
}
