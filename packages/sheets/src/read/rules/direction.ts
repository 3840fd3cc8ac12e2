import { nameKey } from '@paintloop/model';
import { textOf } from '../../files/sheet.ts';
import type { ReadOptions } from '../../options.ts';
import { quote, type Report } from '../../report.ts';
import type { Matrix } from './find-matrix.ts';
import type { RulesContext } from './rule-sheet.ts';
import { type End, endNamedBy, labelIn, type Side } from './step-words.ts';

type Direction = NonNullable<ReadOptions['direction']>;

interface Clue {
  direction: Direction;
  /** An unsure clue cannot turn the matrix alone. */
  sure: boolean;
  text: string;
}

const clue = (side: Side, end: End, text: string, sure = true): Clue => ({
  direction: (side === 'rows') === (end === 'from') ? 'fromRows' : 'fromColumns',
  sure,
  text,
});

/** Rows are "from" unless the labels say otherwise. Returns undefined, having asked, when they are unclear. */
export function directionOf(
  matrix: Matrix,
  { options, report }: RulesContext,
): { direction: Direction; label?: string } | undefined {
  if (options.direction) return { direction: options.direction };
  const all = cluesOf(matrix);
  const clues = all.some(({ sure }) => sure) ? all.filter(({ sure }) => sure) : all;
  const turning = clues.find(({ direction }) => direction === 'fromColumns');
  if (all.length === 0) sayCornerUnread(matrix, report);
  if (!turning) return { direction: 'fromRows' };
  if (turning.sure && clues.every(({ direction }) => direction === 'fromColumns'))
    return { direction: 'fromColumns', label: turning.text };
  const label = quote(turning.text);
  report.ask(
    { sheet: matrix.sheet.name, row: matrix.header.number },
    'ambiguousDirection',
    {
      en: `The label ${label} may mean that the columns are "from" and the rows "to". Which way does the matrix run?`,
      zh: `标注 ${label} 可能表示列是“从”、行是“到”。此矩阵的方向是哪一种？`,
    },
    {
      option: 'direction',
      choices: [
        { value: 'fromRows', label: { en: 'From a row to a column', zh: '从行到列' } },
        { value: 'fromColumns', label: { en: 'From a column to a row', zh: '从列到行' } },
      ],
    },
  );
  return undefined;
}

/** "A \ B" labels the two sides, even in words that we do not know. */
function sayCornerUnread({ header, side }: Matrix, report: Report): void {
  const corner = textOf(header.cells[side]);
  const halves = corner.split(/[\\＼╲]/).map(nameKey);
  if (halves.length !== 2 || halves[0] === halves[1] || labelIn(corner).plain) return;
  report.notice('cornerNotRead', {
    en: `The label ${quote(corner)} was not understood. Check that it does not say that the columns are "from".`,
    zh: `无法识别标注 ${quote(corner)}。请确认它不是指列为“从”。`,
  });
}

function cluesOf({ sheet, header, side, namesAt, captions, prefixes }: Matrix): Clue[] {
  const clues = [...cornerClues(textOf(header.cells[side])), ...statedClues(sheet.name ?? '')];
  const overNames = sheet.rows.find(({ number }) => number === header.number)?.cells[namesAt ?? -1];
  clues.push(...captionClues('rows', textOf(overNames)));
  for (const [along, text] of prefixes) clues.push(...captionClues(along, text));
  for (const { text, row, column } of captions) {
    const stated = statedClues(text);
    if (stated.length > 0) clues.push(...stated);
    else if (column > side) clues.push(...captionClues('columns', text));
    else if (row >= header.number) clues.push(...captionClues('rows', text));
    else if (text.includes('\\') || labelIn(text).plain) clues.push(...cornerClues(text, false));
  }
  return clues;
}

/** A caption that stands over the columns or beside the rows. */
function captionClues(side: Side, text: string): Clue[] {
  const end = endNamedBy(text);
  if (end) return [clue(side, end, text)];
  const { ends } = labelIn(text);
  return ends.length === 1 && text.length <= 30 ? [clue(side, ends[0], text, false)] : [];
}

/** A label that names a side outright: "To ↓ From →", "Rows = to, columns = from". */
function statedClues(text: string): Clue[] {
  const paired = (piece: string): Clue[] => {
    const { ends, sides, plain } = labelIn(piece);
    if (ends.length === sides.length) return ends.map((end, index) => clue(sides[index], end, text, plain));
    // "Column → row" has its arrow for a "to".
    const [first, second] = piece.split(/→|->/, 2).map(labelIn);
    const isArrow = ends.length === 0 && plain && first.sides.length === 1 && second?.sides.length === 1;
    return isArrow ? [clue(first.sides[0], 'from', text)] : [];
  };
  const byClause = text.split(/[\\/|;,.\n；，。、]/, 20).flatMap(paired);
  const clues = byClause.length > 0 ? byClause : paired(text);
  // Prose is believed when it says the same of both sides.
  return clues.length > 1 ? clues.map((each) => ({ ...each, sure: true })) : clues;
}

/** In "A \ B", A labels the rows. Split by a diagonal line, the cell has the columns' label first. */
function cornerClues(text: string, besideNames = true): Clue[] {
  const stated = statedClues(text);
  if (stated.length > 0) return stated;
  const halves = text.split(/[\\/|＼／╲]+/);
  if (halves.length === 2) {
    const [rows, columns] = halves.map((half) => endNamedBy(half) ?? labelIn(half).ends.at(-1));
    return [
      ...(rows ? [clue('rows', rows, text)] : []),
      ...(columns ? [clue('columns', columns, text)] : []),
    ];
  }
  const { ends, plain } = labelIn(text);
  if (ends.length === 2 && plain && text.includes('\n')) return [clue('columns', ends[0], text, false)];
  return ends.length > 0 && plain && besideNames ? [clue('rows', ends[0], text, false)] : [];
}
