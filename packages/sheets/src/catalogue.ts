import { nameKey, type RuleSubject, spacelessKey } from '@paintloop/model';

export interface CatalogueEntry {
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

  constructor(entries: readonly CatalogueEntry[]) {
    const spellings = [
      ...entries.map(({ name }) => [name, name]),
      ...entries.flatMap(({ name, code, aliases = [] }) =>
        [...(code ? [code] : []), ...aliases].map((other) => [other, name]),
      ),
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

export type Dictionary = Record<RuleSubject, Names>;

export function dictionaryOf({ colours, categories }: Catalogue): Dictionary {
  return { colour: new Names(colours), category: new Names(categories) };
}
