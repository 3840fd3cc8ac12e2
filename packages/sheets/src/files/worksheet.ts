import { type Allowance, MAX_COLUMNS } from './allowance.ts';
import { type Archive, damaged } from './archive.ts';
import { isoCell, type NumberStyle, numberCell } from './number-formats.ts';
import { type Cell, columnOf, type Row, textCell, textOf } from './sheet.ts';

interface Book {
  strings: (string | undefined)[];
  styles: NumberStyle[];
  allowance: Allowance;
  from1904: boolean;
}

interface RawCell {
  type?: string;
  style?: string;
  value?: string;
  formula: boolean;
}

/** The declared dimension is never looked at: only cells that hold something cost anything. */
export async function readWorksheet(archive: Archive, path: string, book: Book): Promise<Row[]> {
  const rows: Row[] = [];
  let row: Row = { number: 0, cells: [] };
  let column = -1;
  let raw: RawCell = { formula: false };
  let inValue = false;
  let inPhonetic = false;
  await archive.readXml(path, {
    open(tag, attribute) {
      inValue = (tag === 'v' || tag === 't') && !inPhonetic;
      if (inValue) {
        raw.value ??= '';
      } else if (tag === 'c') {
        const address = attribute('r');
        column = address ? columnOf(address) : column + 1;
        raw = { type: attribute('t'), style: attribute('s'), formula: false };
      } else if (tag === 'row') {
        const number = Number(attribute('r') ?? row.number + 1);
        if (!(Number.isInteger(number) && number > row.number && number < 2 ** 31)) throw damaged();
        row = { number, cells: [], hidden: ['1', 'true'].includes(attribute('hidden') ?? '') };
        column = -1;
      } else if (tag === 'f') {
        raw.formula = true;
      } else if (tag === 'rPh') {
        inPhonetic = true;
      } else if (tag === 'mergeCell') {
        fillMerged(rows, attribute('ref') ?? '', book.allowance);
      }
    },
    text(piece) {
      if (inValue) raw.value += piece;
    },
    close(tag) {
      inValue = false;
      if (tag === 'c') {
        const cell = cellOf(raw, book);
        if (cell !== undefined) put(row, column, cell, book.allowance);
      } else if (tag === 'row' && row.cells.length > 0) {
        book.allowance.takeRow(0);
        rows.push(row);
      } else if (tag === 'rPh') {
        inPhonetic = false;
      }
    },
  });
  return rows;
}

function put({ cells }: Row, column: number, cell: Cell, allowance: Allowance): void {
  if (!(column >= 0 && column < MAX_COLUMNS)) throw damaged();
  allowance.takeCells(Math.max(1, column + 1 - cells.length));
  while (cells.length < column) cells.push(undefined);
  cells[column] = cell;
}

/** XML cannot hold every character, so a workbook writes some as `_x000D_`. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

function cellOf({ type, style, value, formula }: RawCell, book: Book): Cell {
  // A formula that gives empty text has a type and an empty value; one never calculated has neither.
  if (!value)
    return formula && (type !== 'str' || value === undefined)
      ? { kind: 'uncalculated', text: '' }
      : undefined;
  switch (type) {
    case 's':
      if (!(Number(value) < book.strings.length)) throw damaged();
      return book.strings[Number(value)];
    case 'str':
    case 'inlineStr':
      return textCell(unescapeText(value));
    case 'b':
      return value === '1' ? 'TRUE' : 'FALSE';
    case 'e':
      return { kind: 'error', text: value };
    case 'd':
      return isoCell(value);
    default:
      return numberCell(value, book.styles[Number(style)], book.from1904);
  }
}

/** Repeats a merged cell down its first column. Sideways it is a title, and is left alone. */
function fillMerged(rows: Row[], range: string, allowance: Allowance): void {
  allowance.takeCells(1);
  const [, letter, top, bottom] = /^([A-Z]{1,3})(\d+):[A-Z]{1,3}(\d+)$/.exec(range) ?? [];
  if (!letter) return;
  const column = columnOf(letter);
  const first = firstRowFrom(rows, Number(top));
  const cell = rows[first]?.number === Number(top) ? rows[first].cells[column] : undefined;
  if (cell === undefined) return;
  const repeat: Cell = typeof cell === 'object' ? cell : { kind: 'merged', text: textOf(cell) };
  for (let index = first + 1; index < rows.length && rows[index].number <= Number(bottom); index++) {
    put(rows[index], column, repeat, allowance);
  }
}

function firstRowFrom(rows: Row[], number: number): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rows[middle].number < number) low = middle + 1;
    else high = middle;
  }
  return low;
}
