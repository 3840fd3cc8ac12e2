import { columnLetter, columnOf, type Row, type Sheet, textOf } from '../files/sheet.ts';
import type { ReadOptions } from '../options.ts';
import {
  choice,
  type FoundColumn,
  letterAndHeader,
  quote,
  type Report,
  rowsNamed,
  someOf,
} from '../report.ts';
import { type Field, fieldsMeantBy, headerKey, labelOf } from './headers.ts';
import { isNumeric } from './numbers.ts';
import type { Table } from './table.ts';

export function sayHiddenRows(rows: Row[], report: Report): void {
  const hidden = rows.filter((row) => row.hidden);
  if (hidden.length === 0) return;
  const where = rowsNamed(hidden.map(({ number }) => number));
  report.notice('hiddenRows', {
    en: `Hidden or filtered rows were read like the rest: ${where.en}.`,
    zh: `隐藏或被筛选掉的行也已读取：${where.zh}。`,
  });
}

/** `columns` are those that were read. */
export function sayHiddenColumns({ hiddenColumns }: Sheet, columns: number[], report: Report): void {
  const hidden = columns.filter((column) => hiddenColumns?.has(column));
  if (hidden.length === 0) return;
  const letters = someOf(hidden.toSorted((a, b) => a - b).map(columnLetter));
  report.notice('hiddenColumns', {
    en: `Hidden columns were read like the rest: ${letters.en}.`,
    zh: `隐藏的列也已读取：${letters.zh}。`,
  });
}

/** Asks when a field comes from a hidden column and one in view could have replaced it. */
export function confirmHiddenColumns(
  { sheet, header, columns }: Table,
  options: ReadOptions,
  report: Report,
): void {
  const isHidden = ({ letter }: FoundColumn): boolean => sheet.hiddenColumns?.has(columnOf(letter)) ?? false;
  const found = report.found.columns;
  for (const [field, column] of Object.entries(columns) as [Field, number][]) {
    const hidden = found.find(({ letter }) => letter === columnLetter(column));
    if (!hidden || !isHidden(hidden) || options.columns?.[field] !== undefined) continue;
    const isCount = ({ samples }: FoundColumn): boolean => samples.length > 0 && samples.every(isNumeric);
    const key = headerKey(textOf(header?.cells[column]));
    const rivals = found.filter(
      (other) =>
        !other.field &&
        !isHidden(other) &&
        (fieldsMeantBy(other.header).has(field) ||
          headerKey(other.header).includes(key) ||
          (isCount(hidden) && isCount(other) && Math.abs(columnOf(other.letter) - column) === 1)),
    );
    if (rivals.length === 0) continue;
    const [label, others] = [labelOf(field), someOf(rivals.map(letterAndHeader))];
    report.ask(
      { sheet: sheet.name, row: header?.number, column },
      'hiddenColumn',
      {
        en: `Column ${letterAndHeader(hidden)} is hidden, and ${others.en} may have replaced it. Which column is ${quote(label.en)}?`,
        zh: `${letterAndHeader(hidden)} 列已隐藏，可能已被 ${others.zh} 取代。哪一列是“${label.zh}”？`,
      },
      {
        option: 'columns',
        field,
        choices: [...rivals, hidden].map(({ letter, header }) => choice(letter, `${letter}: ${header}`)),
      },
    );
  }
}
