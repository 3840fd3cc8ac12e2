import { type Cell, type Row, textOf } from '../files/sheet.ts';
import { type Report, rowsNamed } from '../report.ts';
import { isNumeric, readingsOf } from './numbers.ts';
import type { Table } from './table.ts';

const TOTAL_WORDS =
  '(?:grand |sub-? ?)?totals?|sum|(?:gesamt|zwischen)?(?:summe|ergebnis)|(?:ins)?gesamt|[合总共小總]\\s*[计計]|汇总|总数';
const TOTAL = new RegExp(`^(?:${TOTAL_WORDS})\\s*[:：]?$`, 'i');
/** As Excel's subtotals and pivot tables write them: "Sill B Total". */
const SUBTOTAL = new RegExp(`^(?:${TOTAL_WORDS})(?![a-z])|(?<![a-z])(?:${TOTAL_WORDS})[:：]?$`, 'i');

export const isTotalLabel = (cell: Cell): boolean => TOTAL.test(textOf(cell));

const REMARK = /^(?:notes?|remarks?|comments?|备注|bemerkung(?:en)?)$/i;

/** Whether a header in a grid or matrix is that of totals or remarks, and so no name. */
export const isAside = (header: Cell): boolean => isTotalLabel(header) || REMARK.test(textOf(header));

interface DataRows {
  rows: Row[];
  totals: Row[];
}

/**
 * Sets aside totals, ruled lines, comments and the notes under a table, and says that it did.
 * `names` are the columns that say what a row is about.
 */
export function dataRows(table: Table, names: number[], report: Report): DataRows {
  const read = Object.values(table.columns);
  const amounts = read.filter((column) => !names.includes(column));
  const rows: Row[] = [];
  const totals: Row[] = [];
  const notes: Row[] = [];
  for (const row of table.body) {
    const { cells } = row;
    const filled = names.filter((column) => cells[column] !== undefined && !isDash(cells[column]));
    const complete = filled.length === names.length;
    if (cells.every((cell) => cell === undefined || /^[-=_+*| ]{3,}$/.test(textOf(cell)))) continue;
    if (isTotal(cells, filled, complete)) totals.push(row);
    else if (read.every((column) => cells[column] === undefined) && read.length > 1) notes.push(row);
    else if (!complete && /^(?:#\s|\/\/)/.test(textOf(cells[0]))) notes.push(row);
    else rows.push(row);
  }
  if (totals.length === 0 && isBareSum(rows, names, amounts)) totals.push(...rows.splice(-1));
  const isFootnote = ({ cells }: Row): boolean => {
    const texts = cells.map(textOf).filter(Boolean);
    const isProse = texts.length === 1 ? /[\s:：\d]/.test(textOf(cells[0])) : /[:：]/.test(texts[0]);
    return isProse && amounts.length > 0 && amounts.every((column) => !isNumeric(cells[column]));
  };
  // Only what stands apart is a note: a short row right under the data may be a line left unfinished.
  const end = rows.findLastIndex((row) => !isFootnote(row)) + 1;
  const footnotes = end > 0 && rows.at(end)?.number !== rows[end - 1].number + 1 ? rows.splice(end) : [];
  sayLeftOut(totals, [...notes, ...footnotes], report);
  const hidden = rows.filter((row) => row.hidden);
  if (hidden.length > 0) {
    const where = rowsNamed(hidden.map(({ number }) => number));
    report.notice('hiddenRows', {
      en: `Hidden or filtered rows were read like the rest: ${where.en}.`,
      zh: `隐藏或被筛选掉的行也已读取：${where.zh}。`,
    });
  }
  return { rows: rows.filter((row) => fitsHeader(row, table, report)), totals };
}

export const isDash = (cell: Cell): boolean => typeof cell === 'string' && /^[-–—－/]$/.test(cell);

function isTotal(cells: Cell[], filled: number[], complete: boolean): boolean {
  if (filled.length === 0) return cells.some((cell) => SUBTOTAL.test(textOf(cell)));
  if (filled.some((column) => isTotalLabel(cells[column]))) return true;
  return !complete && filled.some((column) => SUBTOTAL.test(textOf(cells[column])));
}

/** Whether the last row is what AutoSum leaves: no label, and the sum of a column. */
function isBareSum(rows: Row[], names: number[], amounts: number[]): boolean {
  const last = rows.at(-1);
  if (!last || rows.length < 3 || names.some((column) => last.cells[column] !== undefined)) return false;
  return amounts.some((column) =>
    (['point', 'comma'] as const).some((mark) => {
      const values = rows.map(({ cells }) => readingsOf(textOf(cells[column]))[mark] ?? Number.NaN);
      return values.pop() === values.reduce((sum, value) => sum + value, 0);
    }),
  );
}

function sayLeftOut(totals: Row[], notes: Row[], report: Report): void {
  const numbers = (rows: Row[]): number[] => rows.map(({ number }) => number).sort((a, b) => a - b);
  if (totals.length > 0) {
    const where = rowsNamed(numbers(totals));
    report.notice('totalRows', {
      en: `Left out as totals: ${where.en}.`,
      zh: `已作为合计行略过：${where.zh}。`,
    });
  }
  if (notes.length > 0) {
    const where = rowsNamed(numbers(notes));
    report.notice('noteRows', { en: `Left out as notes: ${where.en}.`, zh: `已作为备注略过：${where.zh}。` });
  }
}

/** An unquoted 1,200 in a comma-separated file shifts the cells after it, and would be read as 1. */
function fitsHeader(row: Row, { header, sheet }: Table, report: Report): boolean {
  const width = header?.fields;
  if (width === undefined || report.found.delimiter === 'tab' || row.cells.length <= width) return true;
  report.fault({ sheet: sheet.name, row: row.number, column: width }, 'extraCells', {
    en: `The row has ${row.cells.length} cells and the header has ${width}. Put quotation marks round any value that contains the separator.`,
    zh: `此行有 ${row.cells.length} 个单元格，而表头只有 ${width} 个。含有分隔符的值请加上引号。`,
  });
  return false;
}
