import { RULE_COLUMNS, spacelessKey } from '@paintloop/model';
import { type Cell, type Sheet, textOf } from '../../files/sheet.ts';
import type { ReadOptions } from '../../options.ts';
import type { Report } from '../../report.ts';
import { type Field, fieldsMeantBy } from '../../tables/headers.ts';
import { askForColumn, confirmColumns, findTable, type Table } from '../../tables/table.ts';
import { isCost } from './costs.ts';
import { isCross } from './rule-sheet.ts';
import { endNamedBy } from './step-words.ts';

export const RULE_FIELDS: Field[] = ['ruleName', 'subject', 'ruleType', ...RULE_COLUMNS];
const SEARCH_ROWS = 20;
const SAMPLE_ROWS = 200;

/** A sheet as a list of rules. Its From and To may be in any words that a matrix's labels may be. */
export function findList(sheet: Sheet, options: ReadOptions): Table {
  const table = findTable(sheet, RULE_FIELDS, options);
  if (hasEnds(table)) return withValue(table, options);
  if ((options.columns?.from ?? options.columns?.to) !== undefined) return table;
  for (const { cells, number } of sheet.rows.slice(0, SEARCH_ROWS)) {
    if (number !== (options.headerRow ?? number)) continue;
    const ends = cells.slice(0, SEARCH_ROWS).map((cell) => endNamedBy(textOf(cell)));
    const [from, to] = [ends.indexOf('from'), ends.indexOf('to')];
    if (from < 0 || to < 0 || ends.filter(Boolean).length > 2) continue;
    const others = RULE_FIELDS.filter((field) => field !== 'from' && field !== 'to');
    const found = findTable(sheet, others, { ...options, headerRow: number });
    return withValue({ ...found, columns: { ...found.columns, from, to } }, options);
  }
  return table;
}

const hasEnds = ({ columns }: Table): boolean => 'from' in columns && 'to' in columns;

const sampleOf = ({ body }: Table, column: number): Cell[] =>
  body.slice(0, SAMPLE_ROWS).flatMap(({ cells }) => cells[column] ?? []);

const columnsOf = ({ header, body }: Table): number[] => [
  ...(header ?? body.at(0) ?? { cells: [] }).cells.slice(0, SAMPLE_ROWS).keys(),
];

/** Unread columns that hold costs, times or crosses, and do not just number the rows. */
function valueColumns(table: Table): number[] {
  return columnsOf(table).filter((column) => {
    if (Object.values(table.columns).includes(column)) return false;
    const cells = sampleOf(table, column);
    const numbersRows =
      column < (table.columns.from ?? 0) && cells.every((cell, index) => Number(cell) === index + 1);
    return !numbersRows && cells.filter((cell) => isCost(cell) || isCross(cell)).length * 2 > cells.length;
  });
}

/** The only column that could hold the values does, whatever it is called. */
function withValue(table: Table, options: ReadOptions): Table {
  if ('value' in table.columns || options.columns?.value !== undefined) return table;
  const [value, ...others] = valueColumns(table);
  if (value === undefined || others.length > 0 || 'ruleType' in table.columns) return table;
  return { ...table, columns: { ...table.columns, value } };
}

/** `shared` is how many names the sheet has on both sides when taken for a matrix. */
export function isList(table: Table, shared: number): boolean {
  const { columns, header, body } = table;
  if (hasEnds(table)) {
    if ('ruleType' in columns || fieldsMeantBy(textOf(header?.cells[columns.value ?? -1])).has('value'))
      return true;
    // From and To also stand in one row as the captions of a matrix.
    return (
      shared < 2 &&
      [columns.from, columns.to].every((column) => body.at(0)?.cells[column ?? -1] !== undefined)
    );
  }
  // A matrix has one column of names. Two that overlap are the ends of steps.
  const [one, other] = columnsOf(table)
    .map((column) => sampleOf(table, column))
    .filter((cells) => cells.length > 1 && !cells.some((cell) => isCost(cell) || isCross(cell)))
    .map((cells) => new Set(cells.map((cell) => spacelessKey(textOf(cell)))));
  return shared < 2 && other !== undefined && [...one].some((name) => other.has(name));
}

/** Asks for what the list lacks. */
export function confirmList(table: Table, options: ReadOptions, report: Report): boolean {
  confirmColumns(table, RULE_FIELDS, options, report);
  const needed: Field[] = 'ruleType' in table.columns ? ['from', 'to'] : ['from', 'to', 'value'];
  const lacking = needed.find((field) => !(field in table.columns));
  if (lacking) askForColumn(table, lacking, report);
  return !lacking;
}
