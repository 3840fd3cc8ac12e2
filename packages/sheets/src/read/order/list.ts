import { type Due, dueOnly, grouped, LIMITS } from '@paintloop/model';
import { type Row, textOf } from '../../files/sheet.ts';
import type { Unit } from '../../options.ts';
import { quote, rowsNamed } from '../../report.ts';
import { CellReader } from '../../tables/cell-reader.ts';
import { isDash } from '../../tables/data-rows.ts';
import { type Field, labelOf } from '../../tables/headers.ts';
import { readingsOf } from '../../tables/numbers.ts';
import { nameColumns } from '../../tables/table.ts';
import { AMOUNTS, type Amount, sayOtherAmounts } from './amounts.ts';
import type { OrderContext, WrittenItem, WrittenOrder } from './context.ts';
import { dueDaysOf } from './day-columns.ts';
import { itemRows } from './item-rows.ts';
import { freeColumns, namesOf, type OrderTable, setAside } from './order-table.ts';
import { detailColumns, leaveOutTerms, readDetails } from './row-details.ts';
import { nameReader, partFinder } from './row-names.ts';
import { unitOfRows } from './row-units.ts';
import { rowsOfOtherStatus } from './statuses.ts';
import { sumOf } from './units.ts';

/** Reads an order that has a row for each item, or for an item on each of several days. */
export function readList(table: OrderTable, context: OrderContext): WrittenOrder {
  const { columns, sheet, days } = table;
  const { options, report } = context;
  const field = quantityField(table, context);
  const amount = field && columns[field];
  const amounts = amount === undefined ? days : [amount];
  const { reference, partsPerSkid } = columns;
  const named = nameColumns(table);
  const numbers = [...amounts, partsPerSkid, ...detailColumns(table, 'number')];
  const texts = [...named, ...detailColumns(table, 'text')];
  const cells = new CellReader(
    sheet,
    { numbers: (column) => numbers.includes(column), texts: (column) => texts.includes(column) },
    options,
    report,
  );
  const found = itemRows(table, { names: named.length > 0 ? named : [reference ?? 0], amounts }, context);
  const skipped = rowsOfOtherStatus(table, found.rows, context);
  const rows = found.rows.filter((row) => !skipped.has(row));
  const unit = unitOf(table, field, rows, cells, context);
  const isPlan = (options.unit ?? unit) === 'parts';
  if (!isPlan) leaveOutTerms(table, report);
  const partOf = partFinder(table, context);
  const categories = nameReader('category', table, found.rows, cells, partOf, context);
  const colours = nameReader('colour', table, found.rows, cells, partOf, context);
  const detailsOf = readDetails(table, rows, cells, context);
  const quantitiesOf =
    days.length > 0
      ? dayReader(table, isPlan, cells, context)
      : (row: Row): Quantity[] => [{ quantity: field ? quantityOf(row, amounts[0], field, cells) : 1 }];
  const items: WrittenItem[] = [];
  const nothingOrdered: number[] = [];
  let index = 0;
  for (const row of found.rows) {
    if (skipped.has(row)) {
      categories.pass(row);
      colours.pass(row);
      continue;
    }
    const [category, colour] = [categories.read(row), colours.read(row)];
    const quantities = quantitiesOf(row);
    const details = detailsOf(index++);
    const room = cells.count(row, partsPerSkid, 1, LIMITS.parts);
    if (quantities.every(({ quantity }) => quantity === 0)) nothingOrdered.push(row.number);
    for (const each of quantities) {
      if (!category || !colour || !each.quantity) continue;
      const load = table.rowsAreSkids && field ? each.quantity : room;
      const item = { row: row.number, category, colour, quantity: each.quantity, partsPerSkid: load };
      items.push(Object.assign(item, details, each));
    }
  }
  categories.finish();
  colours.finish();
  if (nothingOrdered.length > 0) {
    const where = rowsNamed(nothingOrdered);
    report.notice('zeroQuantity', {
      en: `Left out because the quantity is 0: ${where.en}.`,
      zh: `因数量为 0 而略过：${where.zh}。`,
    });
  }
  const rounded = items.find((item) => /^\d[.,]\d+E\+\d\d$/.test(item.reference ?? ''));
  if (rounded) {
    report.notice('roundedReference', {
      en: `The reference in row ${rounded.row}, ${rounded.reference}, looks like a long number that Excel has rounded. Format the column as text to keep its digits.`,
      zh: `第 ${rounded.row} 行的参考号 ${rounded.reference} 像是被 Excel 舍入的长数字。请将该列设为文本格式以保留全部位数。`,
    });
  }
  if (amounts.length === 0 && !table.rowsAreSkids) sayRowsAreSkids(table, context);
  if (amount !== undefined && !report.failed && skipped.size === 0)
    checkTotal(found.totals, amount, items, context);
  if (field) sayOtherAmounts(table, field, context);
  return { items, unit };
}

type Quantity = Due & { quantity?: number };

function dayReader(
  table: OrderTable,
  isPlan: boolean,
  cells: CellReader,
  context: OrderContext,
): (row: Row) => Quantity[] {
  const { options, report } = context;
  const isDated = options.dayColumns === 'due' && isPlan && !options.withoutClock;
  const dues = isDated ? dueDaysOf(table, context) : [];
  if (options.dayColumns === 'due' && !isDated) {
    report.notice('daysAdded', {
      en: 'The days were added up: due dates need a plan on a line with a clock.',
      zh: '各日数量已相加：交期只适用于设有时钟的产线上的多圈计划。',
    });
  }
  return (row) => {
    const counts = table.days.map((day) =>
      isDash(row.cells[day]) ? 0 : (cells.count(row, day, 0, LIMITS.parts) ?? 0),
    );
    if (isDated) return counts.map((quantity, day) => ({ quantity, ...dueOnly({ due: dues[day] }) }));
    return [{ quantity: counts.reduce((sum, count) => sum + count, 0) }];
  };
}

/** What the quantities count, where the user or the file says. */
function unitOf(
  table: OrderTable,
  field: Amount | undefined,
  rows: Row[],
  cells: CellReader,
  { options, report }: OrderContext,
): Unit | undefined {
  const amount = field ? table.columns[field] : table.days.at(0);
  if (field === 'skids' || amount === undefined) {
    setAside(table, 'unit', report);
    return 'skids';
  }
  const ofRows = unitOfRows(table, rows, amount, cells, report);
  if (field === 'parts' || table.rowsAreSkids) return 'parts';
  // Nobody says how many parts fit on a skid of quantities that are skids already.
  return options.quantityUnit ?? ofRows ?? ('partsPerSkid' in table.columns ? 'parts' : undefined);
}

/** Of several columns of amounts, one that the user named, or else the one that needs no conversion. */
function quantityField(table: OrderTable, { options, report }: OrderContext): Amount | undefined {
  const present = [options.unit ?? 'skids', ...AMOUNTS].filter((field) => field in table.columns);
  const chosen = present.find((field) => options.columns?.[field]) ?? present.at(0);
  for (const field of present) if (field !== chosen) setAside(table, field, report);
  return chosen;
}

function quantityOf(row: Row, column: number, field: Field, cells: CellReader): number | undefined {
  const cell = row.cells[column];
  if (cell === undefined) return cells.missing(row, column, labelOf(field));
  // The accounting format shows zero as a dash.
  if (isDash(cell)) return 0;
  if (typeof cell === 'object' && cell.kind === 'merged') {
    return cells.fault(row, column, 'mergedQuantity', {
      en: 'This quantity is merged with the one above. Give each row its own.',
      zh: '此数量与上一行合并了。请为每行单独填写数量。',
    });
  }
  return cells.count(row, column, 0, field === 'skids' ? LIMITS.skids : LIMITS.parts);
}

function sayRowsAreSkids(table: OrderTable, { report }: OrderContext): void {
  const unread = freeColumns(table).filter(({ values }) => values.cells.length > 0);
  const names = namesOf(unread);
  report.notice('oneSkidPerRow', {
    en: `There is no quantity column, so each row is one skid.${unread.length > 0 ? ` Not read: ${names.en}.` : ''}`,
    zh: `没有数量列，因此每行按一个滑橇计。${unread.length > 0 ? `未读取的列：${names.zh}。` : ''}`,
  });
}

/** A total that the rows do not add up to means that some are missing, or were misread. */
function checkTotal(totals: Row[], column: number, items: WrittenItem[], { report }: OrderContext): void {
  const stated = textOf(totals.at(0)?.cells[column]);
  if (totals.length !== 1 || stated === '') return;
  const sum = sumOf(items);
  if (Object.values(readingsOf(stated)).includes(sum)) return;
  report.notice('totalDiffers', {
    en: `The total in row ${totals[0].number} is ${quote(stated)}, but the rows add up to ${grouped(sum)}.`,
    zh: `第 ${totals[0].number} 行的合计为 ${quote(stated)}，而各行之和为 ${grouped(sum)}。`,
  });
}
