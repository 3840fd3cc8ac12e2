import type { Wording } from '@paintloop/model';
import type { ReadOptions } from '../options.ts';
import { type Place, quote, type Report, rowsNamed, someOf } from '../report.ts';
import { columnLetter, type Row, type Sheet } from './sheet.ts';

/**
 * Takes out what is plainly cancelled: struck runs beside their replacement, and struck rows and columns.
 * Other struck cells stay in `Row.struck`, to be asked about if they are read.
 */
export function withoutStruck(sheet: Sheet, { struck: told }: ReadOptions, report: Report): Sheet {
  const marked = sheet.rows.filter(({ struck }) => struck);
  if (marked.length === 0) return sheet;
  const cells: string[] = [];
  const blank = (row: Row, column: number, rest?: string): void => {
    row.cells[column] = rest;
    row.struck?.delete(column);
    cells.push(columnLetter(column) + row.number);
  };
  const columns = told === 'read' ? undefined : struckColumns(sheet.rows);
  const cancelled = new Set<Row>();
  for (const row of marked) {
    for (const [column, rest] of row.struck ?? []) if (rest !== undefined) blank(row, column, rest);
    if (told === 'read') row.struck = undefined;
    else if (isCancelled(row)) cancelled.add(row);
    if (!row.struck || cancelled.has(row)) continue;
    for (const column of row.struck.keys())
      if (told === 'skipCells' || columns?.has(column)) blank(row, column);
    if (told === 'skipRows' && row.struck.size > 0) cancelled.add(row);
    while (row.cells.length > 0 && row.cells.at(-1) === undefined) row.cells.pop();
  }
  if (cancelled.size > 0) sayStruck(sheet, rowsNamed([...cancelled].map(({ number }) => number)), report);
  if (cells.length > 0) sayStruck(sheet, textIn(cells), report);
  return { ...sheet, rows: sheet.rows.filter((row) => row.cells.length > 0 && !cancelled.has(row)) };
}

/** A line number before it, or a remark after it, is often left standing. */
function isCancelled({ cells, struck }: Row): boolean {
  const filled = cells.filter((cell) => cell !== undefined).length;
  const name = cells.findIndex((cell) => typeof cell === 'string' && /\p{L}/u.test(cell));
  return struck !== undefined && (struck.size === filled || (struck.size * 2 > filled && struck.has(name)));
}

/** Columns in which every cell is struck, header and all. */
function struckColumns(rows: Row[]): Set<number> {
  const counts = new Map<number, number>();
  const standing = new Set<number>();
  for (const { cells, struck } of rows) {
    // A title belongs to no column.
    if (cells.length < 2) continue;
    for (const [column, cell] of cells.entries()) {
      if (struck?.has(column) && struck.get(column) === undefined)
        counts.set(column, (counts.get(column) ?? 0) + 1);
      else if (cell !== undefined) standing.add(column);
    }
  }
  return new Set(
    [...counts].filter(([column, count]) => count > 1 && !standing.has(column)).map(([column]) => column),
  );
}

export function textIn(addresses: string[]): Wording {
  const { en, zh } = someOf(addresses);
  return { en: `text in ${en}`, zh: `${zh} 中的文字` };
}

export function sayStruck({ name }: Sheet, what: Wording, report: Report): void {
  const sheet = name !== undefined && report.found.sheets.length > 1 ? quote(name) : '';
  report.notice('struckThrough', {
    en: `Left out as struck through${sheet && ` in the sheet ${sheet}`}: ${what.en}.`,
    zh: `${sheet && `工作表 ${sheet} 中，`}因带删除线而略过：${what.zh}。`,
  });
}

export function askAboutStruck(place: Place, text: string, report: Report): void {
  report.ask(
    place,
    'struckCell',
    {
      en: `${quote(text)} is struck through, and the rest of its row is not. What is cancelled?`,
      zh: `${quote(text)} 带有删除线，而同一行的其他内容没有。取消的是什么？`,
    },
    {
      option: 'struck',
      choices: [
        { value: 'skipRows', label: { en: 'The whole row', zh: '整行' } },
        { value: 'skipCells', label: { en: 'Only the cell', zh: '仅此单元格' } },
        { value: 'read', label: { en: 'Nothing: read it', zh: '没有取消：照常读取' } },
      ],
    },
  );
}
