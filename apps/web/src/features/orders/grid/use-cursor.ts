import { type KeyboardEvent, useRef, useState } from 'react';
import { type Cell, type Range, rangeBetween } from './cells.ts';

const PAGE_ROWS = 10;

export interface Cursor {
  /** Where typing goes. */
  active: Cell;
  /** The far corner of the selection. */
  extent: Cell;
  range: Range;
  select: (active: Cell, extent?: Cell) => void;
  /** Moves as a spreadsheet does, and says whether the key was one that moves. */
  moveByKey: (event: KeyboardEvent) => boolean;
}

/** `onMove` is told of each deliberate move. The last cell may be passed, as a row may be about to be added. */
export function useCursor(last: Cell, onMove: () => void): Cursor {
  const [chosen, setChosen] = useState({ active: { row: 0, column: 0 }, extent: { row: 0, column: 0 } });
  /** Enter goes back to the column in which a row of Tabs began. */
  const tabbedFrom = useRef<number>(undefined);
  const isReleased = useRef(false);

  const within = ({ row, column }: Cell): Cell => ({
    row: Math.max(0, Math.min(row, last.row)),
    column: Math.max(0, Math.min(column, last.column)),
  });
  const [active, extent] = [within(chosen.active), within(chosen.extent)];

  function select(next: Cell, corner = next): void {
    tabbedFrom.current = undefined;
    isReleased.current = false;
    setChosen({ active: next, extent: corner });
    onMove();
  }

  function tab(step: number): boolean {
    const width = last.column + 1;
    const place = active.row * width + active.column + step;
    if (isReleased.current || place < 0 || place >= (last.row + 1) * width) return false;
    const began = tabbedFrom.current ?? active.column;
    select({ row: Math.floor(place / width), column: place % width });
    if (place % width !== 0) tabbedFrom.current = began;
    return true;
  }

  function moveByKey({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const isFar = ctrlKey || metaKey;
    // Tab walks through the cells, so Escape is the keyboard's way out of a long order.
    if (key === 'Escape') isReleased.current = true;
    if (key === 'Tab') return tab(shiftKey ? -1 : 1);
    if (key === 'Enter') {
      select({ row: active.row + (shiftKey ? -1 : 1), column: tabbedFrom.current ?? active.column });
      return true;
    }
    if (isFar && key.toLowerCase() === 'a') {
      select({ row: 0, column: 0 }, last);
      return true;
    }
    const { row, column } = shiftKey ? extent : active;
    const step = isFar ? Infinity : 1;
    const target: Cell | undefined = {
      ArrowUp: { row: row - step, column },
      ArrowDown: { row: row + step, column },
      ArrowLeft: { row, column: column - step },
      ArrowRight: { row, column: column + step },
      PageUp: { row: row - PAGE_ROWS, column },
      PageDown: { row: row + PAGE_ROWS, column },
      Home: { row: isFar ? 0 : row, column: 0 },
      End: { row: isFar ? last.row : row, column: last.column },
    }[key];
    if (target) select(shiftKey ? active : within(target), within(target));
    return target !== undefined;
  }

  return { active, extent, range: rangeBetween(active, extent), select, moveByKey };
}
