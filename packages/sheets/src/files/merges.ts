import { leastThat } from '@paintloop/model';
import type { Allowance } from './allowance.ts';
import { type Cell, type Range, type Row, textOf } from './sheet.ts';

/** Repeats a merged cell down its first column. Sideways it is a title, except in a matrix. */
export function fillMerged(rows: Row[], range: Range, allowance: Allowance): void {
  spread(rows, { ...range, right: range.left }, allowance);
}

/** Repeats the first cell of a range in all its others, in the rows that are not blank. */
export function spread(rows: Row[], { top, bottom, left, right }: Range, allowance: Allowance): void {
  allowance.takeCells(1);
  const first = leastThat((index) => rows[index].number >= top, 0, rows.length);
  const cell = rows[first]?.number === top ? rows[first].cells[left] : undefined;
  if (cell === undefined) return;
  const repeat: Cell = typeof cell === 'object' ? cell : { kind: 'merged', text: textOf(cell) };
  const { struck } = rows[first];
  for (let index = first; index < rows.length && rows[index].number <= bottom; index++) {
    const row = rows[index];
    allowance.takeCells(Math.max(1, right + 1 - Math.min(left, row.cells.length)));
    while (row.cells.length < left) row.cells.push(undefined);
    for (let column = index === first ? left + 1 : left; column <= right; column++) {
      row.cells[column] = repeat;
      if (struck?.has(left)) row.struck = (row.struck ?? new Map()).set(column, struck.get(left));
    }
  }
}
