import { Parser } from 'htmlparser2';
import { Allowance, MAX_COLUMNS, pastLimit } from './allowance.ts';
import { fillMerged } from './merges.ts';
import { type Range, type Row, type Sheet, textCell } from './sheet.ts';

/** The parser's work for a tag grows with the number that are open. */
const MAX_DEPTH = 200;
const UNSHOWN = new Set(['style', 'script', 'title']);
const STRIKING = new Set(['s', 'strike', 'del']);

interface OpenCell {
  column: number;
  text: string;
  unstruck: string;
}

/** The rows of all the tables of a page, as one sheet: reports start a new table on each printed page. */
export function readHtml(page: string): Sheet {
  const allowance = new Allowance();
  const rows: Row[] = [];
  const ranges: Range[] = [];
  const open: { struck: boolean; unshown: boolean }[] = [];
  /** For each column, the last row that a cell above reaches down to. */
  let takenTo: number[] = [];
  let row: Row = { number: 0, cells: [] };
  let next = 0;
  let cell: OpenCell | undefined;

  const openCell = ({ colspan, rowspan }: Record<string, string>): void => {
    const [width, height] = [colspan, rowspan].map((span) => Math.max(1, Number.parseInt(span, 10) || 1));
    const start = next;
    while (takenTo[next] >= row.number) next++;
    cell = { column: next, text: '', unstruck: '' };
    if (next + width > MAX_COLUMNS) throw pastLimit(MAX_COLUMNS, 'columns', '列');
    allowance.takeCells(next + width - start);
    const bottom = row.number + height - 1;
    if (width * height > 1) ranges.push({ top: row.number, bottom, left: next, right: next + width - 1 });
    for (const end = next + width; next < end; next++) takenTo[next] = bottom;
  };
  const closeCell = (): void => {
    if (!cell) return;
    const { column } = cell;
    const [text, unstruck] = [cell.text, cell.unstruck].map(textCell);
    cell = undefined;
    if (text === undefined) return;
    if (row.cells.length === 0) {
      allowance.takeRow(0);
      rows.push(row);
    }
    while (row.cells.length < column) row.cells.push(undefined);
    row.cells[column] = text;
    if (unstruck !== text) row.struck = (row.struck ?? new Map()).set(column, unstruck);
  };
  const write = (text: string): void => {
    if (!cell || open.at(-1)?.unshown) return;
    cell.text += text;
    if (!open.at(-1)?.struck) cell.unstruck += text;
  };

  new Parser({
    onopentag(tag, attributes) {
      const { style = '' } = attributes;
      const hidden = /display:\s*none/i.test(style);
      const isFrame = /^t(?:able|body|[rdh])$/.test(tag);
      const depth = open.push({
        struck: open.at(-1)?.struck || STRIKING.has(tag) || style.includes('line-through'),
        unshown: open.at(-1)?.unshown || UNSHOWN.has(tag) || (hidden && !isFrame),
      });
      if (depth > MAX_DEPTH) throw pastLimit(MAX_DEPTH, 'nested tags', '层嵌套标签');
      if (isFrame) closeCell();
      if (tag === 'table') takenTo = [];
      else if (tag === 'tr') [row, next] = [{ number: row.number + 1, cells: [], hidden }, 0];
      else if (tag === 'td' || tag === 'th') openCell(attributes);
      else if (tag === 'br' || tag === 'p' || tag === 'div') write('\n');
    },
    ontext: (text) => write(text.replace(/\s+/g, ' ')),
    onclosetag(tag) {
      open.pop();
      if (tag === 'td' || tag === 'th') closeCell();
    },
  }).end(page);
  for (const range of ranges) fillMerged(rows, range, allowance);
  return { rows, merged: ranges };
}
