import { flagIn, LIMITS, type OrderRow, ROW_DETAILS, ROW_FIELDS, type RowDetail } from '@paintloop/model';
import type { Row } from '../../files/sheet.ts';
import type { CellReader } from '../../tables/cell-reader.ts';
import type { Table } from '../../tables/table.ts';
import type { OrderOptions } from './lines.ts';

interface ValueReader {
  /** Numbers are evidence of the sheet's decimal mark, and text is not. */
  holds: 'number' | 'text';
  read(cells: CellReader, row: Row, column: number | undefined, options: OrderOptions): OrderRow[RowDetail];
}

const AMOUNT: ValueReader = {
  holds: 'number',
  read: (cells, row, column) => (column === undefined ? undefined : cells.cost(row, column)),
};

const READERS: Record<(typeof ROW_FIELDS)[RowDetail]['type'], ValueReader> = {
  text: { holds: 'text', read: (cells, row, column) => cells.text(row, column) },
  time: { holds: 'text', read: (cells, row, column) => cells.text(row, column) },
  cost: AMOUNT,
  weight: AMOUNT,
  flag: {
    holds: 'text',
    read(cells, row, column) {
      const text = cells.text(row, column) ?? '';
      const flag = flagIn(text);
      if (flag !== undefined) return flag || undefined;
      return cells.fault(row, column, 'notYesOrNo', {
        en: `“${text}” is neither yes nor no. Write yes, or leave the cell empty.`,
        zh: `无法判断“${text}”是“是”还是“否”。请填写“是”，或留空。`,
      });
    },
  },
  lap: {
    holds: 'number',
    read(cells, row, column, { laps = Infinity }) {
      const lap = cells.count(row, column, 1, LIMITS.skids);
      if (lap === undefined || lap <= laps) return lap;
      return cells.fault(row, column, 'dueAfterPlan', {
        en: `Lap ${lap} is past the end of the plan, whose last lap is ${laps}.`,
        zh: `第 ${lap} 圈超出了计划范围，计划共 ${laps} 圈。`,
      });
    },
  },
};

const readerOf = (field: RowDetail): ValueReader => READERS[ROW_FIELDS[field].type];

export function detailColumns({ columns }: Table, holds: ValueReader['holds']): (number | undefined)[] {
  return ROW_DETAILS.filter((field) => readerOf(field).holds === holds).map((field) => columns[field]);
}

/** What a row says beside its names and its quantity. */
export function readDetails(
  { columns }: Table,
  row: Row,
  cells: CellReader,
  options: OrderOptions,
): Pick<OrderRow, RowDetail> {
  const details: Record<string, OrderRow[RowDetail]> = {};
  for (const field of ROW_DETAILS) details[field] = readerOf(field).read(cells, row, columns[field], options);
  return details;
}
