import { spacelessKey } from '@paintloop/model';
import { Allowance } from '../../files/allowance.ts';
import { spread } from '../../files/merges.ts';
import { type Cell, type Row, type Sheet, textOf } from '../../files/sheet.ts';
import type { ReadOptions } from '../../options.ts';
import { isDash } from '../../tables/data-rows.ts';
import { isNumeric } from '../../tables/numbers.ts';
import { isCost } from './costs.ts';
import { isCross, isMark } from './rule-sheet.ts';
import { endNamedBy, type Side } from './step-words.ts';

interface Frame {
  header: Row;
  body: Row[];
  /** The column of the rows' names; -1 when the costs begin in the first column. */
  side: number;
  /** How many names stand both along the top and down the side. */
  shared: number;
  /** The side that has no names, and takes those of the other in their order. */
  unnamed?: Side;
  /** The column of the rows' names, when it is the last and they have been put in that order. */
  namesAt?: number;
}

export interface Matrix extends Frame {
  sheet: Sheet;
  /** Titles, labels and legends. */
  captions: { text: string; row: number; column: number }[];
  /** The word with which every name of a side begins or ends, as in "from Red". */
  prefixes: Map<Side, string>;
}

const SEARCH_ROWS = 20;
const SEARCH_COLUMNS = 4;
const MOST_CAPTIONS = 100;

const isEntry = (cell: Cell): boolean => isCost(cell) || isMark(cell);
const isIdle = (cell: Cell): boolean => cell === undefined || isMark(cell) || /^[0.,:]+$/.test(textOf(cell));

export function findMatrix(sheet: Sheet, options: ReadOptions): Matrix | undefined {
  const named = namedFrame(sheet, options.headerRow);
  const frame =
    (named?.shared ?? 0) < (named?.body.length ?? 1)
      ? (frameNamedAtEnd(sheet) ?? unnamedFrame(sheet, named) ?? named)
      : named;
  if (!frame) return undefined;
  const { header, body, side } = frame;
  const prefixes = new Map<Side, string>();
  const texts = { columns: header.cells.slice(side + 1), rows: body.map(({ cells }) => cells[side]) };
  for (const along of ['columns', 'rows'] as const) {
    const prefix = frame.shared === 0 ? commonEnd(texts[along]) : undefined;
    if (prefix) prefixes.set(along, prefix);
  }
  return { ...frame, sheet, captions: captionsOf(sheet, frame), prefixes };
}

/** The header is the row that shares the most names with a column below it. */
function namedFrame({ rows }: Sheet, headerRow: number | undefined): Frame | undefined {
  let best: Frame | undefined;
  for (let side = 0; side < SEARCH_COLUMNS; side++) {
    const lastRowOf = new Map(
      rows.slice(0, 3000).map(({ cells, number }) => [spacelessKey(textOf(cells[side])), number]),
    );
    for (const [index, header] of rows.slice(0, SEARCH_ROWS).entries()) {
      if (headerRow !== undefined && header.number !== headerRow) continue;
      const names = header.cells
        .slice(side + 1)
        .filter((cell) => cell !== undefined && !isCross(cell) && !isDash(cell));
      const shared = new Set(
        names
          .map((cell) => spacelessKey(textOf(cell)))
          .filter((key) => (lastRowOf.get(key) ?? 0) > header.number),
      ).size;
      const body = rows.slice(index + 1);
      const marked = body
        .at(0)
        ?.cells.slice(side + 1)
        .some((cell) => isCross(cell) || isCost(cell));
      // Rows and columns may name different things, when only the cells below give the header away.
      const plausible =
        shared > 0 ||
        (marked && names.length > 0 && !names.some(isCost) && body[0].cells[side] !== undefined);
      const arePlain =
        side === 0 ||
        !best ||
        !names.some(isCost) ||
        (shared > 1 && shared === names.length && best.shared < 2);
      if (plausible && shared > (best?.shared ?? -1) && arePlain) best = { header, body, side, shared };
    }
  }
  return best && withCorner(best);
}

/** Some programs write no cell for the corner, so that each name stands one column too far left. */
function withCorner(frame: Frame): Frame {
  const { header, body, side } = frame;
  const names = header.cells.slice(side);
  const isShifted =
    names.every((name, index) => textOf(name) === textOf(body[index]?.cells[side])) &&
    body.some(
      ({ cells, fields = 0 }) => Math.max(cells.length, fields) > (header.fields ?? header.cells.length),
    );
  return isShifted
    ? { ...frame, header: { ...header, cells: header.cells.toSpliced(side, 0, undefined) } }
    : frame;
}

/** The rows' names may stand after their entries. Each row is then put in the place of its column. */
function frameNamedAtEnd({ rows }: Sheet): Frame | undefined {
  const top = rows.slice(0, SEARCH_ROWS).findIndex(({ cells }) => cells.filter(Boolean).length > 1);
  const end = (rows.at(top + 1)?.cells.length ?? 0) - 1;
  if (top < 0 || end < 2) return undefined;
  const header = { ...rows[top], cells: rows[top].cells.slice(0, end) };
  const keyOf = (cell: Cell): string => spacelessKey(textOf(cell));
  const names = new Set(header.cells.map(keyOf));
  const body = rows.slice(top + 1).filter(({ cells }) => cells.length > 1);
  const isNamed = ({ cells }: Row): boolean =>
    cells.length === end + 1 &&
    !isEntry(cells[end]) &&
    names.has(keyOf(cells[end])) &&
    cells.slice(0, end).every((cell) => cell === undefined || isEntry(cell));
  if (body.length !== end || !body.every(isNamed)) return undefined;
  const byName = new Map(
    body.map((row) => [keyOf(row.cells[end]), { ...row, cells: row.cells.slice(0, end) }]),
  );
  const ordered = header.cells.flatMap((name) => byName.get(keyOf(name)) ?? []);
  return ordered.length === end
    ? { header, body: ordered, side: -1, shared: end, unnamed: 'rows', namesAt: end }
    : undefined;
}

/** A square of entries with an idle diagonal, and names on one side only. */
function unnamedFrame({ rows }: Sheet, named: Frame | undefined): Frame | undefined {
  const isNote = ({ cells }: Row): boolean => !cells.some(isEntry);
  const end = rows.findLastIndex((row) => !isNote(row)) + 1;
  const top = rows.slice(0, SEARCH_ROWS).findIndex(({ cells }) => cells.filter(Boolean).length > 1);
  if (top < 0) return undefined;
  const header = rows[top];
  const start = header.cells.findIndex((cell) => cell !== undefined);
  const size = header.cells.length - start;
  const body = rows.slice(top + 1, end);
  const isSquare = (entries: Row[], left: number): boolean =>
    entries.every(
      ({ cells }, index) =>
        cells.length <= left + entries.length &&
        isIdle(cells[left + index]) &&
        cells.slice(left).every((cell) => cell === undefined || isEntry(cell)),
    );
  const bare = body.every(({ cells }) => cells.slice(0, start).every((cell) => cell === undefined));
  if (bare && body.length === size && isSquare(body, start))
    return { header, body, side: start - 1, shared: size, unnamed: 'rows' };
  if ((named?.shared ?? 0) > 1) return undefined;
  const whole = rows.slice(top, end);
  if (
    whole.length > 1 &&
    whole.every(({ cells }) => cells[start] && !isEntry(cells[start])) &&
    isSquare(whole, start + 1)
  ) {
    const cells = [...new Array(start + 1).fill(undefined), ...whole.map((row) => row.cells[start])];
    return {
      header: { number: header.number - 1, cells },
      body: whole,
      side: start,
      shared: whole.length,
      unnamed: 'columns',
    };
  }
  // Too few or too many rows for their names to be told, which the reader refuses.
  const nameless = body.every(({ cells }) => cells.every((cell) => cell === undefined || isEntry(cell)));
  if (bare && nameless && body.length > 0 && isIdle(body[0].cells[start]) && !header.cells.some(isNumeric))
    return { header, body, side: start - 1, shared: 0, unnamed: 'rows' };
  return undefined;
}

function captionsOf({ rows }: Sheet, { header, body, side }: Frame): Matrix['captions'] {
  const captions: Matrix['captions'] = [];
  const names = new Set(header.cells.slice(side + 1).map(textOf));
  const inBody = new Set(body.map(({ number }) => number));
  for (const row of rows) {
    const isData = row.number === header.number || (inBody.has(row.number) && row.cells.length > side + 1);
    for (const [column, cell] of (isData ? row.cells.slice(0, Math.max(0, side)) : row.cells).entries()) {
      if (typeof cell === 'string' && !names.has(cell))
        captions.push({ text: cell, row: row.number, column });
      if (captions.length === MOST_CAPTIONS) return captions;
    }
  }
  return captions;
}

const END_WORD = /^\p{sc=Latin}+(?=[\s:]+\S)|^[从從由到至]|(?:から|へ)$/u;

function commonEnd(cells: Cell[]): string | undefined {
  const words = new Set(cells.filter(Boolean).map((cell) => END_WORD.exec(textOf(cell))?.[0]));
  const [word] = words;
  return words.size === 1 && word && endNamedBy(word) ? word : undefined;
}

/** A name without its "from" or "to". */
export const withoutEnd = (name: string): string => name.replace(END_WORD, '').replace(/^[\s:：]+/, '');

/** Gives an entry that is merged across cells to each of them. */
export function spreadEntries({ sheet, header, body, side }: Matrix): void {
  const allowance = new Allowance();
  for (const range of sheet.merged ?? []) {
    const right = Math.min(range.right, header.cells.length - 1);
    if (range.top > header.number && range.left > side && right > range.left)
      spread(body, { ...range, right }, allowance);
  }
}
