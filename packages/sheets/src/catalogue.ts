import {
  type EntryNames,
  LOCAL_NAME_OF,
  type Locale,
  type LocalName,
  nameKey,
  otherSpellings,
  type RuleSubject,
  spacelessKey,
} from '@paintloop/model';

export interface CatalogueEntry extends Partial<Record<LocalName, string>> {
  name: string;
  code?: string;
  aliases?: string[];
}

export interface CatalogueColour extends CatalogueEntry {
  /** As #rrggbb. */
  swatch?: string;
}

export interface CatalogueCategory extends CatalogueEntry {
  /** Null says that fixtures are unlimited; undefined says nothing. */
  stock?: number | null;
  partsPerSkid?: number;
}

export interface CataloguePart {
  number: string;
  name?: string;
  category: string;
  colour?: string;
}

/** The names that a plant knows. */
export interface Catalogue {
  colours: CatalogueColour[];
  categories: CatalogueCategory[];
  parts: CataloguePart[];
}

export const EMPTY_CATALOGUE: Catalogue = { colours: [], categories: [], parts: [] };

/** Gives each name one spelling: the catalogue's, or else the one in which it was first seen. */
export class Names {
  private readonly known = new Map<string, string>();
  private readonly knownExactly = new Map<string, string>();
  private readonly found = new Map<string, string | undefined>();
  private readonly unknown = new Map<string, string>();
  private readonly byText = new Map<string, string>();

  constructor(entries: readonly EntryNames[]) {
    const spellings = [
      ...entries.map(({ name }) => [name, name]),
      ...entries.flatMap((entry) => otherSpellings(entry).map((other) => [other, entry.name])),
    ];
    // In reverse, so that a name wins over another entry's alias.
    for (const [spelling, name] of spellings.reverse()) {
      this.known.set(spacelessKey(spelling), name);
      this.knownExactly.set(nameKey(spelling), name);
    }
  }

  /** The catalogue's name for a name, code or alias. */
  find(text: string): string | undefined {
    // An order repeats each name a thousand times; normalising is the slow part.
    if (!this.found.has(text))
      this.found.set(text, this.knownExactly.get(nameKey(text)) ?? this.known.get(spacelessKey(text)));
    return this.found.get(text);
  }

  spell(text: string): string {
    let name = this.byText.get(text) ?? this.find(text);
    if (name === undefined) {
      const key = spacelessKey(text);
      name = this.unknown.get(key) ?? text.replace(/\s+/g, ' ');
      this.unknown.set(key, name);
    }
    this.byText.set(text, name);
    return name;
  }
}

/** As much of a catalogue as spelling needs. */
export type NamedEntries = Record<'colours' | 'categories', readonly EntryNames[]>;

export type Dictionary = Record<RuleSubject, Names>;

export function dictionaryOf({ colours, categories }: NamedEntries): Dictionary {
  return { colour: new Names(colours), category: new Names(categories) };
}

/** Gives the name to show for a colour or category, however that is spelt. */
export type Translate = (subject: RuleSubject, name: string) => string;

/** A name that the catalogue does not have in `locale` is shown as it stands. */
export function translator({ colours, categories }: NamedEntries, locale: Locale): Translate {
  const of = (entries: readonly EntryNames[]): ((name: string) => string) => {
    const names = new Names(entries);
    const shown = new Map(entries.map((entry) => [entry.name, entry[LOCAL_NAME_OF[locale]]]));
    return (name) => shown.get(names.find(name) ?? '') ?? name;
  };
  const subjects = { colour: of(colours), category: of(categories) };
  return (subject, name) => subjects[subject](name);
}
