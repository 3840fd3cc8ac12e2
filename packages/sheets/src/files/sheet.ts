/** A cell of a workbook that holds neither plain text nor a plain number. */
interface OddCell {
  /** `merged` is a cell below the first of a merged range, and has that one's text. */
  kind: 'error' | 'uncalculated' | 'merged';
  text: string;
}

/** The same whatever the cell's format, and in either of Excel's date systems. */
interface DateCell {
  kind: 'date';
  /** 2027-03-09. */
  text: string;
  /** 14:30:00. Absent at midnight. */
  time?: string;
}

/** A duration or a time of day, which Excel does not tell apart. */
interface TimeCell {
  kind: 'time';
  /** 0:02:30. */
  text: string;
  seconds: number;
}

/** Text is trimmed and never empty: a blank cell is undefined. */
export type Cell = string | number | DateCell | TimeCell | OddCell | undefined;

export interface Row {
  /** As the spreadsheet numbers it, from 1. */
  number: number;
  /** Up to the last cell that is not blank. */
  cells: Cell[];
  /** In a text file, the number of fields, blank ones included. */
  fields?: number;
  hidden?: boolean;
  /** The columns of the cells that are struck through, each with any text that is left standing. */
  struck?: Map<number, string | undefined>;
}

/** Rows as the spreadsheet numbers them, and columns from 0. */
export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export interface Sheet {
  /** Text files have none. */
  name?: string;
  /** Blank rows are left out. */
  rows: Row[];
  /** Merged ranges. Only their first column has been filled in. */
  merged?: Range[];
  hiddenColumns?: Set<number>;
  /** Whether the workbook counts its days from 1904. */
  from1904?: boolean;
}

export function textOf(cell: Cell): string {
  if (cell === undefined) return '';
  return typeof cell === 'object' ? cell.text : String(cell);
}

const INVISIBLE = /[\u200B\u200E\u200F\u2060\uFEFF\u00AD]/g;

/** Drops the padding and the invisible characters that copying from a web page leaves behind. */
export function textCell(text: string): string | undefined {
  return text.replace(INVISIBLE, '').trim() || undefined;
}

/** 0 is A, 26 is AA. */
export function columnLetter(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetter(Math.floor(column / 26) - 1) + letter;
}

/** The column of "C" or of "C12", counted from 0. */
export function columnOf(address: string): number {
  let column = 0;
  for (let index = 0; index < address.length && address.charCodeAt(index) >= 65; index++) {
    column = column * 26 + (address.charCodeAt(index) & 31);
  }
  return column - 1;
}
