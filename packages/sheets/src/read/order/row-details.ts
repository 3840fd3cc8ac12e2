import {
  isDueTwice,
  LIMITS,
  type OrderRow,
  PLAN_DETAILS,
  ROW_DETAILS,
  ROW_FIELDS,
  type RowDetail,
  type Wording,
} from '@paintloop/model';
import type { Row } from '../../files/sheet.ts';
import type { Report } from '../../report.ts';
import type { CellReader } from '../../tables/cell-reader.ts';
import type { Table } from '../../tables/table.ts';
import type { OrderContext } from './context.ts';
import { dueTimes } from './due-dates.ts';
import { type ColumnToRead, nameOf, type OrderTable, setAside } from './order-table.ts';
import { readFlag, readPriorities } from './priorities.ts';

interface ColumnReader {
  /** Numbers are evidence of the sheet's decimal mark, and text is not. */
  holds: 'number' | 'text';
  /** A value for each row. A column is read whole, since one cell may settle how to read the others. */
  read(column: ColumnToRead, context: OrderContext): OrderRow[RowDetail][];
}

const READERS: Record<(typeof ROW_FIELDS)[RowDetail]['type'], ColumnReader> = {
  text: { holds: 'text', read: ({ rows, index, cells }) => rows.map((row) => cells.text(row, index)) },
  time: {
    holds: 'text',
    read: ({ rows, index, cells, sheet }, context) =>
      dueTimes(
        rows.map((row) => row.cells[index]),
        (at) => cells.place(rows[at], index),
        sheet,
        context,
      ),
  },
  cost: { holds: 'number', read: ({ rows, index, cells }) => rows.map((row) => cells.cost(row, index)) },
  weight: { holds: 'number', read: readPriorities },
  flag: { holds: 'text', read: ({ rows, index, cells }) => rows.map((row) => readFlag(row, index, cells)) },
  lap: {
    holds: 'number',
    read: ({ rows, index, cells }, { options: { laps = Infinity } }) =>
      rows.map((row) => {
        const lap = cells.count(row, index, 1, LIMITS.skids);
        if (lap === undefined || lap <= laps) return lap;
        return cells.fault(row, index, 'dueAfterPlan', {
          en: `Lap ${lap} is past the end of the plan, whose last lap is ${laps}.`,
          zh: `第 ${lap} 圈超出了计划范围，计划共 ${laps} 圈。`,
        });
      }),
  },
};

const readerOf = (field: RowDetail): ColumnReader => READERS[ROW_FIELDS[field].type];

export function detailColumns({ columns }: Table, holds: ColumnReader['holds']): (number | undefined)[] {
  return ROW_DETAILS.filter((field) => readerOf(field).holds === holds).map((field) => columns[field]);
}

/** What each of the rows says beside its names and its quantity. */
export function readDetails(
  { columns, all, sheet }: OrderTable,
  rows: Row[],
  cells: CellReader,
  context: OrderContext,
): (index: number) => Pick<OrderRow, RowDetail> {
  const read = ROW_DETAILS.flatMap((field) => {
    const index = columns[field];
    if (index === undefined) return [];
    const column = { index, header: all.at(index)?.header ?? '', rows, cells, sheet };
    return [{ field, values: readerOf(field).read(column, context) }];
  });
  return (index) => {
    const details: Record<string, OrderRow[RowDetail]> = {};
    for (const { field, values } of read) details[field] = values[index];
    if (details.priority === true) Object.assign(details, { priority: undefined, rush: true });
    // A row has one or the other, and the lap is the paint shop's own.
    if (isDueTwice(details)) details.due = undefined;
    return details;
  };
}

/** Before they are read, so that a cell which would not be used is no fault. */
export function leaveOutTerms(table: OrderTable, report: Report): void {
  const reason = { en: 'they apply to plans, not to sequences', zh: '它只适用于多圈计划，不适用于序列' };
  for (const term of PLAN_DETAILS) leaveOut(table, term, reason, report);
}

export function leaveOutDates(table: OrderTable, report: Report): void {
  leaveOut(
    table,
    'due',
    { en: 'the line has no clock', zh: '产线未设置时钟' },
    report,
    'dueDatesWithoutClock',
  );
}

function leaveOut(
  table: OrderTable,
  term: (typeof PLAN_DETAILS)[number],
  reason: Wording,
  report: Report,
  code = ROW_FIELDS[term].codes.leftOut as string,
): void {
  const column = table.all[table.columns[term] ?? -1];
  if (!column) return;
  setAside(table, term, report);
  if (table.body.every(({ cells }) => cells[column.index] === undefined)) return;
  const { label, plural } = ROW_FIELDS[term];
  report.notice(code, {
    en: `${plural} were left out: ${reason.en}. Not read: ${nameOf(column)}.`,
    zh: `已略过${label.zh}：${reason.zh}。未读取的列：${nameOf(column)}。`,
  });
}
