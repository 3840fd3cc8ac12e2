import type { Wording } from '@paintloop/model';
import { type Cell, type Row, textOf } from '../files/sheet.ts';
import { type Report, rowsNamed } from '../report.ts';
import { sayHiddenRows } from './hidden.ts';
import { isNumeric, readingsOf } from './numbers.ts';
import type { Table } from './table.ts';
import { TOTAL } from './vocabulary.ts';

export const isTotalLabel = (cell: Cell): boolean =>
  typeof cell !== 'number' && cell !== undefined && TOTAL.has(textOf(cell));

/** Such as MO-1042: too few letters for a word. */
const SHORT_CODE = /^[A-Z]{0,2}[-_./\d]*$/;

/** As Excel's subtotals and pivot tables do: "Sill B Total". Without their digits, references repeat, which is quicker. */
export const mentionsTotal = (cell: Cell): boolean =>
  !SHORT_CODE.test(textOf(cell)) && TOTAL.foundIn(textOf(cell).replace(/\d+/g, ' '));

const REMARK = /^(?:notes?|remarks?|comments?|备注|bemerkung(?:en)?)$/i;

/** Whether a header in a grid or matrix is that of totals or remarks, and so no name. */
export const isAside = (header: Cell): boolean => isTotalLabel(header) || REMARK.test(textOf(header));

export interface DataRows {
  rows: Row[];
  totals: Row[];
}

export interface SortedRows extends DataRows {
  /** Of groups of rows. */
  headings: Row[];
  notes: Row[];
}

interface Sorting {
  /** Columns of numbers that are read, beside the table's fields. */
  amounts?: number[];
  /** Sets aside further rows. */
  refine?: (sorted: SortedRows) => SortedRows;
}

/**
 * Sets aside totals, ruled lines, comments and the notes under a table, and says that it did.
 * `names` are the columns that say what a row is about.
 */
export function dataRows(table: Table, names: number[], report: Report, sorting: Sorting = {}): DataRows {
  const sorted = sortRows(table, names, sorting.amounts ?? []);
  const { rows, totals, headings, notes } = sorting.refine?.(sorted) ?? sorted;
  sayLeftOut(totals, 'totalRows', { en: 'totals', zh: '合计行' }, report);
  sayLeftOut(headings, 'headingRows', { en: 'the headings of groups', zh: '分组标题' }, report);
  sayLeftOut(notes, 'noteRows', { en: 'notes', zh: '备注' }, report);
  sayHiddenRows(rows, report);
  return { rows: rows.filter((row) => fitsHeader(row, table, report)), totals };
}

function sortRows(table: Table, names: number[], further: number[]): SortedRows {
  const read = [...new Set([...Object.values(table.columns), ...further])];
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
  return { rows, totals, headings: [], notes: [...notes, ...footnotes] };
}

export const isDash = (cell: Cell): boolean => typeof cell === 'string' && /^[-–—－/]$/.test(cell);

function isTotal(cells: Cell[], filled: number[], complete: boolean): boolean {
  if (filled.length === 0) return cells.some(mentionsTotal);
  if (filled.some((column) => isTotalLabel(cells[column]))) return true;
  return !complete && filled.some((column) => mentionsTotal(cells[column]));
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

function sayLeftOut(rows: Row[], code: string, kind: Wording, report: Report): void {
  if (rows.length === 0) return;
  const where = rowsNamed(rows.map(({ number }) => number).sort((a, b) => a - b));
  report.notice(code, {
    en: `Left out as ${kind.en}: ${where.en}.`,
    zh: `已作为${kind.zh}略过：${where.zh}。`,
  });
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
