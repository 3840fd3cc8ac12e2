import { grouped, InputError, LIMITS, limitFaults, RULE_SUBJECTS } from '@paintloop/model';
import { type Catalogue, dictionaryOf, EMPTY_CATALOGUE } from '../../catalogue.ts';
import { openSheets } from '../../files/open.ts';
import { type Sheet, textOf } from '../../files/sheet.ts';
import type { Source, Unit } from '../../options.ts';
import { type Reading, Report, refusal } from '../../report.ts';
import type { Field } from '../../tables/headers.ts';
import { isNumeric } from '../../tables/numbers.ts';
import {
  askForColumn,
  chooseSheet,
  confirmColumns,
  findTable,
  HEADER_SEARCH_ROWS,
  type Table,
} from '../../tables/table.ts';
import { findGrid, type Grid, readGrid } from './grid.ts';
import type { OrderContext, OrderItem, OrderLines, OrderOptions } from './lines.ts';
import { readList } from './list.ts';
import { fitItemLimit } from './merge.ts';
import { convertUnits, sumOf } from './units.ts';

export const ORDER_FIELDS = [
  'category',
  'colour',
  'skids',
  'parts',
  'quantity',
  'reference',
  'dueLap',
  'partsPerSkid',
] as const satisfies Field[];

export interface OrderSheet {
  /** What the items' quantities count. */
  unit: Unit;
  items: OrderItem[];
  /** Each is present when the file or the items count it. */
  totals: Partial<Record<Unit, number>>;
}

export function readOrder(
  source: Source,
  options: OrderOptions = {},
  catalogue: Catalogue = EMPTY_CATALOGUE,
): Promise<Reading<OrderSheet>> {
  const report = new Report();
  const context = { options, catalogue, dictionary: dictionaryOf(catalogue), report };
  return report.of(async () => {
    const sheets = await openSheets(source, options, report);
    const found = chooseSheet(
      sheets.map((sheet) => layoutOf(sheet, context)),
      fitOf,
      report,
    );
    const read = found && ('across' in found ? readGrid(found, context) : readTable(found, context));
    return read && !report.failed ? finish(read, context) : undefined;
  });
}

const hasAmounts = ({ columns }: Table): boolean =>
  (columns.skids ?? columns.parts ?? columns.quantity) !== undefined;

function layoutOf(sheet: Sheet, context: OrderContext): Table | Grid {
  const { layout, columns: given = {} } = context.options;
  const headed = findTable(sheet, ORDER_FIELDS, context.options);
  const table = headed.header ? headed : withColumnsFromNames(headed, context);
  const { category, colour } = table.columns;
  if (layout === 'list') return table;
  const isList =
    Object.keys(given).length > 0 || (colour !== undefined && (category !== undefined || hasAmounts(table)));
  if (layout === undefined && isList) return table;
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
  const ownHeader = grid?.header === table.header;
  const sides = grid?.body.map(({ cells }) => cells[grid.side]) ?? [];
  // Columns that we know, or a colour that recurs, mark a list that merely has many columns of numbers.
  const listLike =
    ownHeader &&
    (hasAmounts(table) ||
      (colour !== undefined && (colour !== grid?.side || new Set(sides).size < sides.length)));
  return grid && !listLike ? grid : table;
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
  if (!hasAmounts(table)) suggest('quantity', columnsWhere(isNumeric));
  return { ...table, columns };
}

function fitOf(found: Table | Grid): number {
  if ('across' in found) return 2.5;
  if (found.body.length === 0) return 0;
  const { category, colour } = found.columns;
  return [category !== undefined, colour !== undefined, hasAmounts(found)].filter(Boolean).length;
}

function readTable(table: Table, context: OrderContext): OrderLines | undefined {
  const { options, catalogue, report } = context;
  confirmColumns(table, ORDER_FIELDS, options, report);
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
  return report.failed ? undefined : readList(table, context);
}

function finish({ lines, unit: stated }: OrderLines, context: OrderContext): OrderSheet {
  const { options, report } = context;
  if (lines.length === 0) {
    throw refusal(
      'noItems',
      { en: 'The order has no items.', zh: '订单中没有任何订单行。' },
      { sheet: report.found.sheet },
    );
  }
  const counts = stated ?? options.quantityUnit ?? options.unit ?? 'skids';
  if (!stated && !options.quantityUnit) {
    report.notice('unitAssumed', {
      en: `The file does not say whether its quantities are skids or parts. They were taken as ${counts}.`,
      zh: `文件未说明数量是滑橇数还是件数，已按${counts === 'skids' ? '滑橇数' : '件数'}处理。`,
    });
  }
  const unit = options.unit ?? counts;
  if (unit === 'skids' && lines.some(({ dueLap }) => dueLap !== undefined)) {
    report.notice('dueLapsIgnored', {
      en: 'Due laps were left out: they apply to plans, not to sequences.',
      zh: '已略过截止圈：它只适用于多圈计划，不适用于单个序列。',
    });
    for (const line of lines) line.dueLap = undefined;
  }
  const items = fitItemLimit(convertUnits(lines, counts, unit, context), report);
  assertWithinLimits(items, unit, report.found.sheet);
  return { unit, items, totals: { [counts]: sumOf(lines), [unit]: sumOf(items) } };
}

function assertWithinLimits(items: OrderItem[], unit: Unit, sheet: string | undefined): void {
  const faults = [
    ...limitFaults('', 'items', items.length),
    ...limitFaults('', 'colours', new Set(items.map(({ colour }) => colour)).size),
    ...limitFaults('', 'categories', new Set(items.map(({ category }) => category)).size),
    ...limitFaults('', 'skids', unit === 'skids' ? sumOf(items) : 0),
  ];
  if (faults.length > 0) throw new InputError(faults);
  const huge = items.find(({ quantity }) => quantity > LIMITS.parts);
  if (!huge) return;
  const limit = grouped(LIMITS.parts);
  throw refusal(
    'pastLimit',
    { en: `The item is past the limit of ${limit} parts.`, zh: `此订单行超过了 ${limit} 件的上限。` },
    { sheet, row: huge.row },
  );
}
