import { ROW_FIELDS, type RowField } from '@paintloop/model';
import { tsvFormatRows, tsvParseRows } from 'd3-dsv';
import { BLANK_ROW, countIn, type Row, tidied } from '../rows.ts';

export interface Cell {
  row: number;
  column: number;
}

/** A rectangle of cells, its edges included. */
export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export function rangeBetween(a: Cell, b: Cell): Range {
  return {
    top: Math.min(a.row, b.row),
    bottom: Math.max(a.row, b.row),
    left: Math.min(a.column, b.column),
    right: Math.max(a.column, b.column),
  };
}

export function cellsIn(rows: readonly Row[], fields: readonly RowField[], range: Range): string[][] {
  const chosen = fields.slice(range.left, range.right + 1);
  return rows.slice(range.top, range.bottom + 1).map((row) => chosen.map((field) => row[field]));
}

/**
 * Writes `cells` from the range's corner, adding rows at the end as needed.
 * As in a spreadsheet, a single row or a single cell is repeated to fill the range.
 */
export function writeCells(
  rows: readonly Row[],
  fields: readonly RowField[],
  { top, bottom, left, right }: Range,
  cells: readonly (readonly string[])[],
): Row[] {
  const next = [...rows];
  const isRepeated = cells.length === 1;
  const repeated = isRepeated && cells[0].length === 1 ? Array(right - left + 1).fill(cells[0][0]) : cells[0];
  const last = isRepeated ? Math.max(top, Math.min(bottom, rows.length - 1)) : top + cells.length - 1;
  for (let index = top; index <= last; index++) {
    const row = { ...(next[index] ?? BLANK_ROW) };
    for (const [offset, text] of (isRepeated ? repeated : cells[index - top]).entries()) {
      const field = fields[left + offset];
      if (field) row[field] = tidied(field, text.replace(/\s+/g, ' ').trim());
    }
    next[index] = row;
  }
  while (next.length > rows.length && fields.every((field) => next.at(-1)?.[field] === '')) next.pop();
  return next;
}

export function toClipboard(cells: string[][]): string {
  return tsvFormatRows(cells);
}

/**
 * The pasted cells, if they can go into the grid just as they are. A table with a header, with
 * other columns or with formatted numbers cannot, and needs the importer.
 */
export function fromClipboard(
  text: string,
  fields: readonly RowField[],
  left: number,
): string[][] | undefined {
  const cells = tsvParseRows(text);
  if (cells.length === 0) return [['']];
  if (cells.every((row) => row.length === 1)) return cells;
  const isWhole = (field: RowField): boolean => ['quantity', 'lap'].includes(ROW_FIELDS[field].type);
  const fits = (cell: string, offset: number): boolean => {
    const field = fields[left + offset];
    return cell.trim() === '' || (field !== undefined && (!isWhole(field) || countIn(cell) !== undefined));
  };
  return cells.every((row) => row.every(fits)) ? cells : undefined;
}
