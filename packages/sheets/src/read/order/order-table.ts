import type { Wording } from '@paintloop/model';
import { columnLetter, type Row, type Sheet, textOf } from '../../files/sheet.ts';
import { choice, columnName, type Question, type Report, someOf } from '../../report.ts';
import type { CellReader } from '../../tables/cell-reader.ts';
import type { Field } from '../../tables/headers.ts';
import type { Table } from '../../tables/table.ts';
import { ColumnValues, sampleOf } from './column-values.ts';

export interface Column {
  index: number;
  header: string;
  values: ColumnValues;
}

export interface ColumnToRead extends Pick<Column, 'index' | 'header'> {
  sheet: Sheet;
  rows: Row[];
  cells: CellReader;
}

/** A notice, or with an `answer` a question. */
interface Remark {
  code: string;
  wording: Wording;
  answer?: Pick<Question, 'option' | 'field' | 'choices'>;
}

/** A list of items, whose columns have been weighed by their values as well as their headers. */
export interface OrderTable extends Table {
  sample: Row[];
  all: Column[];
  /** Columns that hold the quantities of a day each, when they are what is read. */
  days: number[];
  /** Each row is one skid, and its quantity is the parts on it. */
  rowsAreSkids?: boolean;
  /** Kept until the sheet is chosen and known to be a list. */
  remarks: Remark[];
}

export function orderTable(table: Table): OrderTable {
  const sample = sampleOf(table);
  const width = Math.max(table.header?.cells.length ?? 0, ...sample.map(({ cells }) => cells.length));
  const all = Array.from({ length: width }, (_, index) => ({
    index,
    header: textOf(table.header?.cells[index]),
    values: new ColumnValues(sample, index),
  }));
  return { ...table, columns: { ...table.columns }, sample, all, days: [], remarks: [] };
}

export function freeColumns({ all, columns, days }: OrderTable): Column[] {
  const taken = new Set([...Object.values(columns), ...days]);
  return all.filter(({ index }) => !taken.has(index));
}

export function unassign({ columns, rivals }: Table, field: Field): void {
  delete columns[field];
  delete rivals[field];
}

/** Leaves a field's column unread, after all. */
export function setAside(table: Table, field: Field, report: Report): void {
  unassign(table, field);
  table.unread = [...(table.unread ?? []), field];
  for (const column of report.found.columns) if (column.field === field) column.field = undefined;
}

export const nameOf = ({ index, header }: Pick<Column, 'index' | 'header'>): string =>
  columnName({ header, letter: columnLetter(index) });

export const namesOf = (columns: readonly Column[]): Wording => someOf(columns.map(nameOf));

export function choiceOf({ index, header }: Column): Question['choices'][number] {
  return choice(columnLetter(index), `${columnLetter(index)}: ${header}`);
}

export function sayRemarks({ remarks, sheet, header }: OrderTable, report: Report): void {
  for (const { code, wording, answer } of remarks) {
    if (answer) report.ask({ sheet: sheet.name, row: header?.number }, code, wording, answer);
    else report.notice(code, wording);
  }
}
