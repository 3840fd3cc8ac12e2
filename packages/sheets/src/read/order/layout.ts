import { ORDER_COLUMNS, RULE_SUBJECTS } from '@paintloop/model';
import { type Sheet, textOf } from '../../files/sheet.ts';
import { refusal } from '../../report.ts';
import type { Field } from '../../tables/headers.ts';
import { sayHiddenColumns } from '../../tables/hidden.ts';
import { isNumeric } from '../../tables/numbers.ts';
import {
  askForColumn,
  confirmColumns,
  findTable,
  HEADER_SEARCH_ROWS,
  markQuantities,
  type Table,
} from '../../tables/table.ts';
import { AMOUNTS, hasAmounts } from './amounts.ts';
import type { OrderContext, WrittenOrder } from './context.ts';
import { findGrid, type Grid } from './grid.ts';
import { readList } from './list.ts';
import { type OrderTable, sayRemarks } from './order-table.ts';
import { leaveOutDates, leaveOutTerms } from './row-details.ts';
import { weighColumns } from './weigh-columns.ts';

/** Decides whether a sheet is a list or a grid, and finds its header. */
export function layoutOf(sheet: Sheet, context: OrderContext): OrderTable | Grid {
  const { layout, columns: given = {} } = context.options;
  const headed = findTable(sheet, ORDER_COLUMNS, context.options);
  const table = weighColumns(headed.header ? headed : withColumnsFromNames(headed, context), context);
  const { category, colour } = table.columns;
  if (layout === 'list') return table;
  if (layout === undefined && (Object.keys(given).length > 0 || (colour !== undefined && hasAmounts(table))))
    return table;
  if (layout === undefined && table.days.length > 0 && (category ?? table.columns.reference) !== undefined)
    return table;
  const grid = findGrid(sheet, context);
  if (grid && layout !== undefined) return grid;
  if (layout !== undefined) {
    throw refusal(
      'noGrid',
      {
        en: 'Found no grid: a row of names with quantities beneath them.',
        zh: '未找到交叉表：即一行名称及其下方的数量。',
      },
      { sheet: sheet.name },
    );
  }
  if (!grid) return table;
  const sides = grid.body.map(({ cells }) => cells[grid.side]);
  // "Colour" may be a caption that spans a grid's colours, in the row above them.
  const captioned = grid.header === table.body[0] && grid.across[0] === colour;
  // Columns that we know, or a colour that recurs, mark a list that merely has many columns of numbers.
  const listLike =
    colour !== undefined && category !== undefined
      ? !captioned
      : grid.header === table.header &&
        (grid.hasListColumns ||
          (colour !== undefined && (colour !== grid.side || new Set(sides).size < sides.length)));
  return listLike ? table : grid;
}

/** Cells are often pasted without their header. The catalogue's names then tell the columns apart. */
function withColumnsFromNames(table: Table, { dictionary, options }: OrderContext): Table {
  const rows = table.body.slice(0, HEADER_SEARCH_ROWS);
  const columnsWhere = (test: (text: string) => unknown): number[] =>
    [...(rows.at(0)?.cells.keys() ?? [])].filter(
      (column) => rows.filter(({ cells }) => test(textOf(cells[column]))).length * 2 >= rows.length,
    );
  const columns = { ...table.columns };
  const suggest = (field: Field, candidates: number[]): void => {
    const free = candidates.filter((column) => !Object.values(columns).includes(column));
    if (free.length === 1 && options.columns?.[field] === undefined) columns[field] = free[0];
  };
  for (const subject of RULE_SUBJECTS) {
    suggest(
      subject,
      columnsWhere((text) => !isNumeric(text) && dictionary[subject].find(text)),
    );
  }
  if (!AMOUNTS.some((field) => field in columns)) suggest('quantity', columnsWhere(isNumeric));
  return { ...table, columns };
}

export function fitOf(found: OrderTable | Grid): number {
  if ('across' in found) return 2.5;
  if (found.body.length === 0) return 0;
  const { category, colour } = found.columns;
  return [category !== undefined, colour !== undefined, hasAmounts(found)].filter(Boolean).length;
}

/** Reads a list, once every column that it needs is known. */
export function readTable(table: OrderTable, context: OrderContext): WrittenOrder | undefined {
  const { options, catalogue, report } = context;
  if (options.unit === 'skids') leaveOutTerms(table, report);
  else if (options.withoutClock) leaveOutDates(table, report);
  confirmColumns(table, ORDER_COLUMNS, options, report);
  markQuantities(table.days, 'day', report);
  sayHiddenColumns(table.sheet, table.days, report);
  const { colour, category, reference } = table.columns;
  const partsHaveColours =
    (reference ?? category) !== undefined && catalogue.parts.some((part) => part.colour);
  if (colour === undefined && !partsHaveColours) askForColumn(table, 'colour', report);
  // Without a header, a column left unread is more likely overlooked than meant to be.
  const unread = report.found.columns.some(({ field }) => !field);
  if (
    !table.header &&
    unread &&
    category === undefined &&
    options.columns?.category === undefined &&
    !report.failed
  ) {
    askForColumn(table, 'category', report);
  }
  // What the other columns are may depend on which is the colour.
  if (!report.failed) sayRemarks(table, report);
  return report.failed ? undefined : readList(table, context);
}
