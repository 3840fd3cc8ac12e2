import { LIMITS, ROW_FIELDS, type RowField } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ClipboardEvent, KeyboardEvent } from 'react';
import { toast } from '../../../ui/toast.tsx';
import { undoByKey } from '../../editing/undo-buttons.tsx';
import type { Edit } from '../../editing/use-edit.ts';
import { BLANK_ROW, type OrderContent, type Row, TICKED } from '../rows.ts';
import { type Cell, cellsIn, fromClipboard, rangeBetween, toClipboard, writeCells } from './cells.ts';
import type { Cursor } from './use-cursor.ts';

export interface Commands {
  set: (cell: Cell, text: string) => void;
  insertRow: () => void;
  removeRows: () => void;
  copy: (event: ClipboardEvent) => void;
  cut: (event: ClipboardEvent) => void;
  paste: (event: ClipboardEvent) => void;
  /** Says whether the key was one that edits. */
  editByKey: (event: KeyboardEvent) => boolean;
}

/** Stores the rows unless they are too many, and says whether it did. */
export function useSetRows(edit: Edit<OrderContent>): (rows: readonly Row[]) => boolean {
  const t = useTranslations('orders.grid');
  return (rows) => {
    const fits = rows.length <= LIMITS.items;
    if (fits) edit.update({ rows });
    else toast(t('tooManyRows', { count: rows.length, limit: LIMITS.items }), { tone: 'danger' });
    return fits;
  };
}

/** What can be done to the selected cells. A pasted table that needs interpreting goes to `onImport`. */
export function useCommands(
  edit: Edit<OrderContent>,
  fields: readonly RowField[],
  cursor: Cursor,
  onImport: (pasted: string) => void,
): Commands {
  const { rows } = edit.content;
  const { active, range } = cursor;
  const setRows = useSetRows(edit);
  const write = (cells: string[][], where = range): boolean =>
    setRows(writeCells(rows, fields, where, cells));

  function insertRow(): void {
    const row = Math.min(range.bottom + 1, rows.length);
    // The empty row at the end is there already, unless the order is full.
    if ((row === rows.length && row < LIMITS.items) || setRows(rows.toSpliced(row, 0, BLANK_ROW)))
      cursor.select({ row, column: 0 });
  }

  function removeRows(): void {
    setRows(rows.toSpliced(range.top, range.bottom - range.top + 1));
    cursor.select({ row: range.top, column: active.column });
  }

  function fillDown(): void {
    const row = range.top === range.bottom ? range.top - 1 : range.top;
    if (row >= 0) write(cellsIn(rows, fields, { ...range, top: row, bottom: row }));
  }

  /** Every selected row follows the active one. */
  function toggle(): void {
    const { row, column } = active;
    if (row < rows.length)
      write([[rows[row][fields[column]] ? '' : TICKED]], { ...range, left: column, right: column });
  }

  function copy(event: ClipboardEvent): void {
    event.preventDefault();
    event.clipboardData.setData('text/plain', toClipboard(cellsIn(rows, fields, range)));
  }

  return {
    insertRow,
    removeRows,
    copy,
    set: (cell, text) => write([[text]], rangeBetween(cell, cell)),
    cut(event) {
      copy(event);
      write([['']]);
    },
    paste(event) {
      event.preventDefault();
      const text = event.clipboardData.getData('text/plain');
      if (!text) return;
      const cells = fromClipboard(text, fields, range.left);
      if (!cells) return onImport(text);
      if (!write(cells) || cells.length === 1) return;
      const corner = { row: range.top + cells.length - 1, column: range.left + cells[0].length - 1 };
      cursor.select({ row: range.top, column: range.left }, corner);
    },
    editByKey(event) {
      const { key } = event;
      const isErasing = key === 'Delete' || key === 'Backspace';
      const hasControl = event.ctrlKey || event.metaKey;
      if (isErasing && hasControl) removeRows();
      else if (isErasing) write([['']]);
      else if (key === ' ' && ROW_FIELDS[fields[active.column]].type === 'flag') toggle();
      else if (hasControl && key.toLowerCase() === 'd') fillDown();
      else if (hasControl && key.toLowerCase() === 'i') insertRow();
      else return undoByKey(event, edit);
      return true;
    },
  };
}
