import { type Report, rowsNamed, someOf } from '../report.ts';
import { columnLetter, type Row, type Sheet } from './sheet.ts';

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
