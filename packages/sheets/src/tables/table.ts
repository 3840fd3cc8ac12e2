import { cutText } from '@paintloop/model';
import { columnLetter, columnOf, type Row, type Sheet, textOf } from '../files/sheet.ts';
import type { ReadOptions } from '../options.ts';
import {
  choice,
  columnName,
  type FoundColumn,
  letterAndHeader,
  quote,
  type Report,
  refusal,
  someOf,
} from '../report.ts';
import { type Field, fieldsMeantBy, headerKey, labelOf } from './headers.ts';
import { confirmHiddenColumns, sayHiddenColumns } from './hidden.ts';
import { isNumeric } from './numbers.ts';

/** A sheet split into its header and what lies below. */
export interface Table {
  sheet: Sheet;
  header?: Row;
  body: Row[];
  columns: Partial<Record<Field, number>>;
  /** Fields for which several columns have equally good headers. */
  rivals: Partial<Record<Field, number[]>>;
  /** Fields that have a column, but do not apply. */
  unread?: Field[];
}

/** How many rows that are not blank may stand above the header. */
export const HEADER_SEARCH_ROWS = 50;
const SAMPLES = 3;
const SAMPLE_LENGTH = 100;
export const SHOWN_COLUMNS = 200;

export const fieldCount = (table: Table): number => Object.keys(table.columns).length;

/** The columns that say which category and colour a row is about. */
export const nameColumns = ({ columns }: Table): number[] =>
  [columns.category, columns.colour].filter((column) => column !== undefined);

/** The header is the first of the rows that name the most fields. */
export function findTable(sheet: Sheet, fields: readonly Field[], options: ReadOptions): Table {
  const { rows } = sheet;
  const { headerRow } = options;
  if (headerRow !== undefined) {
    const header = rows.find(({ number }) => number === headerRow);
    return tableUnder(sheet, header, headerRow, fields, options);
  }
  const named = rows.slice(0, HEADER_SEARCH_ROWS).map((row) => {
    const { columns } = matchColumns(row, fields, options, false);
    // A lone "Order" or "Type" in a title is no header when the rows below are wider.
    const known = Object.keys(columns).length - ('reference' in columns ? 0.2 : 0);
    return known + Math.min(row.cells.filter(Boolean).length, 2) / 4;
  });
  const best = Math.max(...named);
  if (best >= 1) {
    const header = rows[named.indexOf(best)];
    return tableUnder(sheet, header, header.number, fields, options);
  }
  // No header is known. The first full row is one unless it holds a number, as data would.
  const widths = rows.slice(0, HEADER_SEARCH_ROWS).map(({ cells }) => cells.filter(Boolean).length);
  const first = rows[widths.findIndex((width) => width >= Math.max(...widths) - 1 && width > 1)] ?? rows[0];
  if (first.cells.some(isNumeric)) return tableUnder(sheet, undefined, first.number - 1, fields, options);
  return tableUnder(sheet, first, first.number, fields, options);
}

/** Printed reports repeat their header on every page, and a merged header repeats in its second row. */
export const repeats = ({ cells }: Row, header: Row): boolean =>
  header.cells.length > 1 && header.cells.every((cell, column) => textOf(cell) === textOf(cells[column]));

export function tableUnder(
  sheet: Sheet,
  header: Row | undefined,
  above: number,
  fields: readonly Field[],
  options: ReadOptions,
): Table {
  const body = sheet.rows.filter((row) => row.number > above && !(header && repeats(row, header)));
  return { sheet, header, body, ...matchColumns(header, fields, options, true) };
}

function matchColumns(
  header: Row | undefined,
  fields: readonly Field[],
  { columns: given = {} }: ReadOptions,
  byLetterToo: boolean,
): Pick<Table, 'columns' | 'rivals'> {
  const headers = (header?.cells ?? []).map((cell) => cutText(textOf(cell), SAMPLE_LENGTH));
  const columns: Table['columns'] = {};
  const rivals: Table['rivals'] = {};
  for (const field of fields) {
    const wanted = given[field];
    if (!wanted) continue;
    const column = headers.findIndex((text) => text !== '' && headerKey(text) === headerKey(wanted));
    if (column >= 0) columns[field] = column;
    else if (byLetterToo && /^[A-Z]{1,3}$/i.test(wanted)) columns[field] = columnOf(wanted);
  }
  const candidates = headers
    .flatMap((text, column) => [...fieldsMeantBy(text)].map(([field, doubt]) => ({ field, doubt, column })))
    .filter(({ field }) => fields.includes(field) && given[field] === undefined)
    .sort((a, b) => a.doubt - b.doubt);
  const doubts: Partial<Record<Field, number>> = {};
  for (const { field, doubt, column } of candidates) {
    if (Object.values(columns).includes(column)) continue;
    const chosen = columns[field];
    if (chosen === undefined) [columns[field], doubts[field]] = [column, doubt];
    else if (doubts[field] === doubt)
      rivals[field] = [...(rivals[field] ?? [chosen]), column].slice(0, SHOWN_COLUMNS);
  }
  return { columns, rivals };
}

/** The sheet that fits best. Returns undefined, having asked, when several fit equally well. */
export function chooseSheet<Found extends { sheet: Sheet }>(
  candidates: Found[],
  fit: (candidate: Found) => number,
  report: Report,
): Found | undefined {
  const fits = candidates.map(fit);
  const best = candidates.filter((_, index) => fits[index] === Math.max(...fits));
  const names = best.map(({ sheet }) => sheet.name ?? '');
  if (best.length > 1) {
    const listed = someOf(names.map(quote));
    report.ask(
      {},
      'ambiguousSheet',
      {
        en: `The sheets ${listed.en} could each be the one to read. Which is it?`,
        zh: `工作表 ${listed.zh} 都可能是要读取的表。请问是哪一个？`,
      },
      { option: 'sheet', choices: names.map((name) => choice(name)) },
    );
    return undefined;
  }
  if (candidates.length > 1) {
    report.notice('sheetChosen', {
      en: `Only the sheet ${quote(names[0])} was read.`,
      zh: `只读取了工作表 ${quote(names[0])}。`,
    });
  }
  return best[0];
}

function describeColumns({ header, body, columns }: Table): FoundColumn[] {
  const rows = body.slice(0, HEADER_SEARCH_ROWS);
  const width = Math.max(header?.cells.length ?? 0, ...rows.map(({ cells }) => cells.length));
  const short = (row: Row | undefined, column: number): string =>
    cutText(textOf(row?.cells[column]), SAMPLE_LENGTH);
  return Array.from({ length: Math.min(width, SHOWN_COLUMNS) }, (_, column) => ({
    letter: columnLetter(column),
    header: short(header, column),
    field: (Object.keys(columns) as Field[]).find((field) => columns[field] === column),
    samples: [...new Set(rows.map((row) => short(row, column)).filter(Boolean))].slice(0, SAMPLES),
  })).filter(({ header, samples }) => header !== '' || samples.length > 0);
}

/** Records how the table was understood, for a preview. */
export function announce(table: Table, report: Report): void {
  Object.assign(report.found, {
    sheet: table.sheet.name,
    headerRow: table.header?.number ?? 0,
    columns: describeColumns(table),
  });
}

/** Records that these columns, which are no field's, are read all the same. */
export function markQuantities(columns: number[], of: FoundColumn['quantitiesOf'], report: Report): void {
  for (const found of report.found.columns)
    if (columns.includes(columnOf(found.letter))) found.quantitiesOf = of;
}

/** Announces the table, and reports mappings that match nothing and headers that compete. */
export function confirmColumns(
  table: Table,
  fields: readonly Field[],
  options: ReadOptions,
  report: Report,
): void {
  announce(table, report);
  const { columns: found } = report.found;
  confirmHiddenColumns(table, options, report);
  sayHiddenColumns(table.sheet, Object.values(table.columns), report);
  const width = table.sheet.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  for (const field of fields) {
    const wanted = options.columns?.[field];
    if (wanted && (table.columns[field] ?? width) >= width && !table.unread?.includes(field)) {
      const names = someOf(found.map(columnName));
      throw refusal(
        'unknownColumn',
        {
          en: `There is no column ${quote(wanted)}. The columns are ${names.en}.`,
          zh: `没有名为 ${quote(wanted)} 的列。现有的列为 ${names.zh}。`,
        },
        { sheet: table.sheet.name, row: table.header?.number },
      );
    }
    const letters = table.rivals[field]?.map(columnLetter);
    if (!letters) continue;
    const label = labelOf(field);
    const rivals = found.filter(({ letter }) => letters.includes(letter));
    const listed = someOf(rivals.map(letterAndHeader));
    report.ask(
      { sheet: table.sheet.name, row: table.header?.number },
      'ambiguousColumn',
      {
        en: `Columns ${listed.en} could each be ${quote(label.en)}. Which is it?`,
        zh: `${listed.zh} 列都可能是“${label.zh}”。请问是哪一列？`,
      },
      {
        option: 'columns',
        field,
        choices: rivals.map(columnChoice),
      },
    );
  }
}

function columnChoice({ letter, header, samples }: FoundColumn): ReturnType<typeof choice> {
  return choice(letter, `${letter}: ${header || samples.join(', ')}`);
}

export function askForColumn(table: Table, field: Field, report: Report): void {
  const label = labelOf(field);
  const { columns } = report.found;
  const seen = someOf(columns.map(({ header, samples }) => quote(header || samples[0])));
  report.ask(
    { sheet: table.sheet.name, row: table.header?.number },
    'missingColumn',
    {
      en: `No column is headed ${quote(label.en)}: found ${seen.en}. Which column holds it?`,
      zh: `没有表头为“${label.zh}”的列，只找到 ${seen.zh}。请问是哪一列？`,
    },
    { option: 'columns', field, choices: columns.map(columnChoice) },
  );
}
