import { LOCAL_NAMES } from '@paintloop/model';
import { type Catalogue, dictionaryOf, EMPTY_CATALOGUE } from '../catalogue.ts';
import { openSheets } from '../files/open.ts';
import { type Sheet, textOf } from '../files/sheet.ts';
import type { ReadOptions, Source } from '../options.ts';
import { quote, type Reading, Report } from '../report.ts';
import { type Field, fieldsMeantBy } from '../tables/headers.ts';
import {
  askForColumn,
  chooseSheet,
  confirmColumns,
  fieldCount,
  findTable,
  HEADER_SEARCH_ROWS,
  type Table,
} from '../tables/table.ts';
import { CatalogueReader } from './catalogue-reader.ts';
import { confirmNoParts } from './part-columns.ts';

export const CATALOGUE_FIELDS: Field[] = [
  'partNumber',
  'partName',
  'category',
  'colour',
  'code',
  'aliases',
  'swatch',
  'stock',
  'partsPerSkid',
  ...LOCAL_NAMES,
];
export const FIXTURE_FIELDS: Field[] = ['category', 'stock', 'partsPerSkid'];

/**
 * Reads colours, categories and parts. A sheet with part numbers lists parts; one without lists its
 * categories or its colours. Entries come under the names that `known` has for them.
 */
export function readCatalogue(
  source: Source,
  options: ReadOptions = {},
  known: Catalogue = EMPTY_CATALOGUE,
): Promise<Reading<Catalogue>> {
  const report = new Report();
  return report.of(async () => {
    const sheets = await openSheets(source, options, report);
    const optionsOf = (sheet: Sheet): ReadOptions => withOwnColumns(options, sheet, sheets);
    const tables = sheets.map((sheet) => catalogueTable(sheet, optionsOf(sheet)));
    const usable = tables.filter(({ columns }) => 'category' in columns || 'colour' in columns);
    for (const { sheet } of usable.length > 0 ? tables.filter((table) => !usable.includes(table)) : []) {
      report.notice('sheetSkipped', {
        en: `The sheet ${quote(sheet.name ?? '')} has no category or colour column, and was not read.`,
        zh: `工作表 ${quote(sheet.name ?? '')} 没有类别或颜色列，未读取。`,
      });
    }
    const reader = new CatalogueReader(dictionaryOf(known), options, report);
    const hasParts = ({ columns }: Table): number => Number('partNumber' in columns);
    // Parts come last, so that they can use the codes and aliases of the other sheets.
    for (const table of usable.length > 0
      ? usable.toSorted((a, b) => hasParts(a) - hasParts(b))
      : tables.slice(0, 1)) {
      const own = optionsOf(table.sheet);
      confirmColumns(table, CATALOGUE_FIELDS, own, report);
      if (usable.length > 0) confirmNoParts(table, options, report);
      if (usable.length === 0 || (hasParts(table) && !('category' in table.columns)))
        askForColumn(table, 'category', report);
      else reader.read(table);
    }
    return reader.finish();
  });
}

/** A column that is named by its header concerns only the sheets that have it. */
function withOwnColumns(options: ReadOptions, sheet: Sheet, sheets: Sheet[]): ReadOptions {
  const has = ({ rows }: Sheet, header: string): boolean =>
    rows.slice(0, HEADER_SEARCH_ROWS).some(({ cells }) => cells.includes(header));
  const own = Object.entries(options.columns ?? {}).filter(
    ([, header]) => !header || has(sheet, header) || !sheets.some((other) => has(other, header)),
  );
  return { ...options, columns: Object.fromEntries(own) };
}

function catalogueTable(sheet: Sheet, options: ReadOptions): Table {
  const ofParts = findTable(sheet, CATALOGUE_FIELDS, options);
  if ('partNumber' in ofParts.columns) return ofParts;
  // Without part numbers, "Name" is the entry's own: a category's, unless the sheet is plainly of colours.
  const table = findTable(
    sheet,
    CATALOGUE_FIELDS.filter((field) => field !== 'partName'),
    options,
  );
  const { category, ...columns } = table.columns;
  const isBareName =
    fieldsMeantBy(textOf(table.header?.cells[category ?? -1])).has('partName') && !options.columns?.category;
  const ofColours =
    'colour' in columns || 'swatch' in columns || fieldsMeantBy(sheet.name ?? '').has('colour');
  return isBareName && ofColours ? { ...table, columns: { colour: category, ...columns } } : table;
}

/** Reads fixture stocks: a category to a row, with its stock, its parts per skid, or both. */
export function readFixtures(
  source: Source,
  options: ReadOptions = {},
  known: Catalogue = EMPTY_CATALOGUE,
): Promise<Reading<Catalogue>> {
  const report = new Report();
  return report.of(async () => {
    const tables = (await openSheets(source, options, report)).map((sheet) =>
      findTable(sheet, FIXTURE_FIELDS, options),
    );
    const table = chooseSheet(tables, fieldCount, report);
    if (!table) return undefined;
    confirmColumns(table, FIXTURE_FIELDS, options, report);
    if (!('category' in table.columns)) askForColumn(table, 'category', report);
    if (!('stock' in table.columns || 'partsPerSkid' in table.columns)) askForColumn(table, 'stock', report);
    const reader = new CatalogueReader(dictionaryOf(known), options, report);
    if (!report.failed) reader.read(table);
    return reader.finish();
  });
}
