import {
  countFieldsOf,
  countIn,
  DEFAULT_PRICES,
  LOCAL_NAMES,
  type Locale,
  nameFieldsOf,
  namesIn,
  type OrderRow,
  PRICES,
  type Price,
  ROW_FIELDS_OF,
  RULE_COLUMNS,
  RULE_TYPES,
  type Rule,
  type RuleColumn,
  type RuleField,
} from '@paintloop/model';
import type { Catalogue, CatalogueEntry } from '../catalogue.ts';
import type { Unit } from '../options.ts';
import type { RuleBook } from '../rule-book.ts';
import { ratioPhrase } from '../tables/count-phrases.ts';
import { addDays } from '../tables/dates.ts';
import { type Field, labelOf } from '../tables/headers.ts';
import { joinNames } from '../tables/name-list.ts';
import { ROW_TYPES } from '../tables/rule-types.ts';
import type { OutputCell, OutputSheet, WriteOptions } from './output.ts';
import { render } from './render.ts';
import { WORDS } from './words.ts';

// What is written here reads back unchanged.

const headerOf = (fields: Field[], locale: Locale): string[] => fields.map((field) => labelOf(field)[locale]);

export interface OrderToWrite {
  unit: Unit;
  items: readonly OrderRow[];
}

export function writeOrder({ unit, items }: OrderToWrite, options: WriteOptions): Promise<Uint8Array> {
  const { locale = 'en' } = options;
  const fields = ROW_FIELDS_OF[unit === 'parts' ? 'plan' : 'sequence'];
  const header = fields.map((field) => labelOf(field === 'quantity' ? unit : field)[locale]);
  const cellOf = (value: OrderRow[keyof OrderRow]): OutputCell =>
    typeof value === 'boolean' ? { en: 'yes', zh: '是' }[locale] : value;
  const rows = items.map((item) =>
    fields.map((field) => (field === 'due' ? dueCell(item.due) : cellOf(item[field]))),
  );
  return render([{ name: WORDS.order[locale], header, rows }], options);
}

/** A date cell has no offset, so a time with one stays text. Midnight is written as the day that it ends. */
function dueCell(due: string | undefined): OutputCell {
  if (due === undefined || !/^[\d-]+(?:T[\d:]+)?$/.test(due)) return due;
  const [day, time] = due.split('T');
  return { value: /^[0:]+$/.test(time) ? addDays(day, -1) : due.replace('T', ' '), isDate: true };
}

export function writeRules(
  { rules, changeover, ...prices }: RuleBook,
  options: WriteOptions,
): Promise<Uint8Array> {
  const { locale = 'en' } = options;
  const _ = undefined;
  // A plant that has no dates keeps the rows that its own tools know.
  const isStated = (price: Price): boolean =>
    price === 'fixtureChangeCost' || (prices[price] ?? DEFAULT_PRICES[price]) !== DEFAULT_PRICES[price];
  const rows = [
    ...rules.flatMap((rule) => ruleRows(rule, locale)),
    [_, _, ROW_TYPES.defaultCost[locale], _, _, changeover.default],
    ...PRICES.filter(isStated).map((price) => [_, _, ROW_TYPES[price][locale], _, _, prices[price]]),
    ...changeover.costs.map(({ from, to, cost }) => [
      _,
      _,
      ROW_TYPES.cost[locale],
      joinNames([from]),
      joinNames([to]),
      cost,
    ]),
  ];
  const header = headerOf(['ruleName', 'subject', 'ruleType', ...RULE_COLUMNS], locale);
  return render([{ name: WORDS.rules[locale], header, rows }], options);
}

/** At the longest that a name can be, quotation marks doubled, this many still fit in a cell. */
const NAMES_PER_CELL = 75;

function ruleRows(rule: Rule, locale: Locale): OutputCell[][] {
  const { label, fields } = RULE_TYPES[rule.type];
  const longest = Math.max(1, ...nameFieldsOf(rule).map((field) => namesIn(rule, field)?.length ?? 0));
  const cellIn = (column: RuleColumn, row: number): OutputCell => {
    const field = fields.find((each) => each.column === column);
    return field && fieldCell(rule, field, row, locale);
  };
  return Array.from({ length: Math.ceil(longest / NAMES_PER_CELL) }, (_, row) =>
    row === 0
      ? [
          rule.name,
          labelOf(rule.on)[locale],
          label[locale],
          ...RULE_COLUMNS.map((column) => cellIn(column, 0)),
        ]
      : [undefined, undefined, undefined, cellIn('from', row), cellIn('to', row)],
  );
}

function fieldCell(rule: Rule, field: RuleField, row: number, locale: Locale): OutputCell {
  if (field.kind === 'count') {
    if (row > 0) return undefined;
    const [count, outOf] = countFieldsOf(rule).map((each) => countIn(rule, each));
    return outOf === undefined ? count : ratioPhrase(count, outOf)[locale];
  }
  const names = namesIn(rule, field)?.slice(row * NAMES_PER_CELL, (row + 1) * NAMES_PER_CELL);
  // A lone semicolon is a list of no names, where a blank would be an omission or mean "all".
  return names && (joinNames(names) || (row === 0 ? ';' : undefined));
}

/** A from/to matrix to fill in. */
export function writeMatrix(names: readonly string[], options: WriteOptions): Promise<Uint8Array> {
  const { locale = 'en' } = options;
  const rows = names.map((name, from) => [
    { value: name, bold: true },
    ...new Array<undefined>(from).fill(undefined),
    '-',
  ]);
  return render([{ name: WORDS.matrix[locale], header: [WORDS.corner[locale], ...names], rows }], options);
}

export function writeFixtures(
  { categories }: Pick<Catalogue, 'categories'>,
  options: WriteOptions,
): Promise<Uint8Array> {
  const { locale = 'en' } = options;
  const rows = categories.map(({ name, stock, partsPerSkid }) => [
    name,
    stock ?? WORDS.unlimited[locale],
    partsPerSkid,
  ]);
  return render(
    [{ name: WORDS.fixtures[locale], header: headerOf(['category', 'stock', 'partsPerSkid'], locale), rows }],
    options,
  );
}

/** As CSV, the parts alone. */
export function writeCatalogue(
  { colours, categories, parts }: Catalogue,
  options: WriteOptions,
): Promise<Uint8Array> {
  const { locale = 'en' } = options;
  const names = ({ name, code, aliases = [] }: CatalogueEntry): OutputCell[] => [
    name,
    code,
    joinNames(aliases) || undefined,
  ];
  const localNames = (entry: CatalogueEntry): OutputCell[] =>
    LOCAL_NAMES.map((field) => entry[field] && joinNames([entry[field]]));
  const sheets: OutputSheet[] = [
    {
      name: WORDS.parts[locale],
      header: headerOf(['partNumber', 'partName', 'category', 'colour'], locale),
      rows: parts.map(({ number, name, category, colour }) => [number, name, category, colour]),
    },
    {
      name: WORDS.categories[locale],
      header: headerOf(['category', 'code', 'aliases', 'stock', 'partsPerSkid', ...LOCAL_NAMES], locale),
      rows: categories.map((entry) => [
        ...names(entry),
        entry.stock ?? WORDS.unlimited[locale],
        entry.partsPerSkid,
        ...localNames(entry),
      ]),
    },
    {
      name: WORDS.colours[locale],
      header: headerOf(['colour', 'code', 'aliases', 'swatch', ...LOCAL_NAMES], locale),
      rows: colours.map((entry) => [
        ...names(entry),
        { value: entry.swatch, fill: entry.swatch },
        ...localNames(entry),
      ]),
    },
  ];
  return render(sheets, options);
}
