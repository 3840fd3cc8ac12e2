import { InputError, LIMITS, LOCAL_NAMES, limitFaults, nameKey, type RuleSubject } from '@paintloop/model';
import {
  type Catalogue,
  type CatalogueCategory,
  type CatalogueColour,
  type CatalogueEntry,
  type CataloguePart,
  type Dictionary,
  dictionaryOf,
} from '../catalogue.ts';
import { type Row, textOf } from '../files/sheet.ts';
import type { ReadOptions } from '../options.ts';
import { quote, type Report, refusal } from '../report.ts';
import { CellReader } from '../tables/cell-reader.ts';
import { dataRows, isDash } from '../tables/data-rows.ts';
import { labelOf } from '../tables/headers.ts';
import { splitNames } from '../tables/name-list.ts';
import type { Table } from '../tables/table.ts';

const UNLIMITED = /^(?:unlimited|no limit|∞|不限|无限|unbegrenzt)$/i;

/** A blank cell says nothing, so that an import never wipes what the file leaves out. */
export class CatalogueReader {
  private readonly colours = new Map<string, CatalogueColour>();
  private readonly categories = new Map<string, CatalogueCategory>();
  private readonly parts = new Map<string, CataloguePart>();

  constructor(
    private readonly dictionary: Dictionary,
    private readonly options: ReadOptions,
    private readonly report: Report,
  ) {}

  read(table: Table): void {
    const { columns } = table;
    const numbers = (column: number): boolean => column === columns.stock || column === columns.partsPerSkid;
    const texts = (column: number): boolean => !numbers(column) && Object.values(columns).includes(column);
    const cells = new CellReader(table.sheet, { numbers, texts }, this.options, this.report);
    const own = dictionaryOf({
      colours: [...this.colours.values()],
      categories: [...this.categories.values()],
    });
    const subjects = (['category', 'colour'] as const).filter((subject) => subject in columns);
    const key = columns.partNumber ?? columns[subjects[0]] ?? 0;
    for (const row of dataRows(table, [key], this.report).rows) {
      if (row.cells[key] === undefined) {
        cells.missing(row, key, labelOf('partNumber' in columns ? 'partNumber' : subjects[0]));
        continue;
      }
      const nameOf = (subject: RuleSubject): string | undefined => {
        const text = cells.text(row, columns[subject]);
        return text && (own[subject].find(text) ?? this.dictionary[subject].spell(text));
      };
      const [category, colour] = [nameOf('category'), nameOf('colour')];
      // Codes and aliases are read only where it is plain whose they are.
      const others = subjects.length === 1 && !('partNumber' in columns) ? otherNames(row, table, cells) : {};
      if (category) {
        const partsPerSkid = isDash(row.cells[columns.partsPerSkid ?? -1])
          ? undefined
          : cells.count(row, columns.partsPerSkid, 1, LIMITS.parts);
        // In a list of parts, a stock is one of parts.
        const stock = 'partNumber' in columns ? undefined : stockOf(row, columns.stock, cells);
        keep(this.categories, category, { name: category, ...others, stock, partsPerSkid }, row, cells);
      }
      if (colour)
        keep(
          this.colours,
          colour,
          { name: colour, ...others, swatch: swatchOf(row, columns.swatch, cells) },
          row,
          cells,
        );
      const number = cells.text(row, columns.partNumber);
      if (number && category) {
        keep(
          this.parts,
          nameKey(number),
          { number, name: cells.text(row, columns.partName), category, colour },
          row,
          cells,
        );
      } else if (number && row.cells[columns.category ?? -1] === undefined) {
        cells.missing(row, columns.category, labelOf('category'));
      }
    }
  }

  finish(): Catalogue {
    const { colours, categories, parts } = this;
    const faults = [
      ...limitFaults('', 'colours', colours.size),
      ...limitFaults('', 'categories', categories.size),
    ];
    if (faults.length > 0) throw new InputError(faults);
    if (colours.size + categories.size === 0 && !this.report.failed) {
      throw refusal('noItems', { en: 'There is nothing under the header.', zh: '表头下面没有任何内容。' });
    }
    return {
      colours: [...colours.values()],
      categories: [...categories.values()],
      parts: [...parts.values()],
    };
  }
}

/** An entry may be listed again, so long as it is not contradicted. */
function keep<Entry extends object>(
  entries: Map<string, Entry>,
  key: string,
  entry: Entry,
  row: Row,
  cells: CellReader,
): void {
  const kept: Record<string, unknown> = { ...entries.get(key) };
  for (const [property, value] of Object.entries(entry)) {
    if (value === undefined) continue;
    if (kept[property] === undefined) kept[property] = value;
    if (nameKey(String(kept[property])) === nameKey(String(value))) continue;
    const [name, first, second] = [kept.number ?? key, kept[property], value].map((each) =>
      quote(String(each ?? '∞')),
    );
    cells.fault(row, undefined, 'listedTwice', {
      en: `${name} is listed twice, first with ${first} and here with ${second}.`,
      zh: `${name} 重复列出：前面是 ${first}，此处是 ${second}。`,
    });
  }
  entries.set(key, kept as Entry);
}

function otherNames(row: Row, { columns }: Table, cells: CellReader): Omit<CatalogueEntry, 'name'> {
  const namesIn = (column = -1): string[] =>
    splitNames(textOf(row.cells[column])).flatMap((name) => cells.checked(name, row, column) ?? []);
  const local = LOCAL_NAMES.map((field) => namesIn(columns[field]));
  // In a sheet with no column of aliases, the names per language stand for them too.
  const aliases = [
    ...namesIn(columns.aliases),
    ...local.flatMap((names) => names.slice('aliases' in columns ? 1 : 0)),
  ];
  return {
    code: cells.text(row, columns.code),
    aliases: aliases.length > 0 ? aliases : undefined,
    ...Object.fromEntries(LOCAL_NAMES.map((field, index) => [field, local[index].at(0)])),
  };
}

function stockOf(row: Row, column: number | undefined, cells: CellReader): number | null | undefined {
  return UNLIMITED.test(textOf(row.cells[column ?? -1])) ? null : cells.count(row, column, 0, LIMITS.parts);
}

function swatchOf(row: Row, column: number | undefined, cells: CellReader): string | undefined {
  const text = cells.text(row, column);
  if (text === undefined) return undefined;
  if (/^#?[\da-f]{6}$/i.test(text)) return `#${text.slice(-6).toLowerCase()}`;
  return cells.fault(row, column, 'badSwatch', {
    en: `${quote(text)} is not a colour value such as #9b111e.`,
    zh: `${quote(text)} 不是形如 #9b111e 的色值。`,
  });
}
