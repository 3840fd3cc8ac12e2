import { type Allowance, MAX_COLUMNS } from './allowance.ts';
import { type Archive, damaged } from './archive.ts';
import { fillMerged } from './merges.ts';
import { isoCell, type NumberStyle, numberCell } from './number-formats.ts';
import { isOn, plainText, type RichText, RichTextReader } from './rich-text.ts';
import { type Cell, columnOf, type Range, type Row, type Sheet } from './sheet.ts';

export interface CellStyle {
  number: NumberStyle;
  struck: boolean;
}

interface Book {
  strings: RichText[];
  styles: CellStyle[];
  allowance: Allowance;
  from1904: boolean;
}

interface RawCell {
  type?: string;
  style?: CellStyle;
  value?: string;
  inline?: RichText;
  formula: boolean;
}

/** The declared dimension is never looked at: only cells that hold something cost anything. */
export async function readWorksheet(archive: Archive, path: string, book: Book): Promise<Sheet> {
  const rows: Row[] = [];
  const merged: Range[] = [];
  const hiddenColumns = new Set<number>();
  const inline = new RichTextReader();
  let row: Row = { number: 0, cells: [] };
  let column = -1;
  let raw: RawCell = { formula: false };
  let inValue = false;
  let inInline = false;
  await archive.readXml(path, {
    open(tag, attribute) {
      inValue = tag === 'v';
      if (inInline) {
        inline.open(tag, attribute);
      } else if (inValue) {
        raw.value = '';
      } else if (tag === 'c') {
        const address = attribute('r');
        column = address ? columnOf(address) : column + 1;
        raw = { type: attribute('t'), style: book.styles[Number(attribute('s'))], formula: false };
      } else if (tag === 'is') {
        inInline = true;
      } else if (tag === 'row') {
        const number = Number(attribute('r') ?? row.number + 1);
        if (!(Number.isInteger(number) && number > row.number && number < 2 ** 31)) throw damaged();
        row = { number, cells: [], hidden: isOn(attribute('hidden')) || attribute('ht') === '0' };
        column = -1;
      } else if (tag === 'f') {
        raw.formula = true;
      } else if (tag === 'col' && (isOn(attribute('hidden')) || attribute('width') === '0')) {
        const last = Math.min(Number(attribute('max')), MAX_COLUMNS);
        for (let each = Math.max(1, Number(attribute('min'))); each <= last; each++) {
          book.allowance.takeCells(1);
          hiddenColumns.add(each - 1);
        }
      } else if (tag === 'mergeCell') {
        const range = rangeOf(attribute('ref') ?? '');
        if (!range) return;
        fillMerged(rows, range, book.allowance);
        if (range.right > range.left) merged.push(range);
      }
    },
    text(piece) {
      if (inInline) inline.text(piece);
      else if (inValue) raw.value += piece;
    },
    close(tag) {
      inValue = false;
      if (tag === 'is') {
        inInline = false;
        raw.inline = inline.take();
      } else if (inInline) {
        inline.close(tag);
      } else if (tag === 'c') {
        put(row, column, raw, book);
      } else if (tag === 'row' && row.cells.length > 0 && rows.at(-1) !== row) {
        book.allowance.takeRow(0);
        rows.push(row);
      }
    },
  });
  return { rows, merged, hiddenColumns, from1904: book.from1904 };
}

function put(row: Row, column: number, raw: RawCell, book: Book): void {
  // Some writers give an inline string a value as well, which repeats it.
  const content = raw.inline ?? contentOf(raw, book);
  const formatted = typeof content === 'object' && 'whole' in content;
  const cell = formatted ? content.whole : content;
  if (cell === undefined) return;
  if (!(column >= 0 && column < MAX_COLUMNS)) throw damaged();
  const { cells } = row;
  book.allowance.takeCells(Math.max(1, column + 1 - cells.length));
  while (cells.length < column) cells.push(undefined);
  cells[column] = cell;
  const struck = raw.style?.struck ?? false;
  const rest = formatted ? content.unstruck[Number(struck)] : undefined;
  if (formatted ? rest !== cell : struck) row.struck = (row.struck ?? new Map()).set(column, rest);
}

function contentOf({ type, style, value, formula }: RawCell, book: Book): Cell | RichText {
  // A formula that gives empty text has a type and an empty value; one never calculated has neither.
  if (!value)
    return formula && (type !== 'str' || value === undefined)
      ? { kind: 'uncalculated', text: '' }
      : undefined;
  switch (type) {
    case 's':
      if (!(Number(value) in book.strings)) throw damaged();
      return book.strings[Number(value)];
    case 'str':
    case 'inlineStr':
      return plainText(value);
    case 'b':
      return value === '1' ? 'TRUE' : 'FALSE';
    case 'e':
      return { kind: 'error', text: value };
    case 'd':
      return isoCell(value);
    default:
      return numberCell(value, style?.number, book.from1904);
  }
}

function rangeOf(reference: string): Range | undefined {
  const [, left, top, right, bottom] = /^([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)$/.exec(reference) ?? [];
  if (!left) return undefined;
  return { top: Number(top), bottom: Number(bottom), left: columnOf(left), right: columnOf(right) };
}
