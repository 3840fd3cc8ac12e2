import { grouped, LIMITS } from '@paintloop/model';
import { type Row, textOf } from '../../files/sheet.ts';
import { quote, rowsNamed, someOf } from '../../report.ts';
import { CellReader } from '../../tables/cell-reader.ts';
import { dataRows, isDash } from '../../tables/data-rows.ts';
import { type Field, fieldsMeantBy, labelOf } from '../../tables/headers.ts';
import { readingsOf } from '../../tables/numbers.ts';
import type { Table } from '../../tables/table.ts';
import type { OrderContext, OrderLine, OrderLines } from './lines.ts';
import { detailColumns, readDetails } from './row-details.ts';
import { nameReader, partFinder } from './row-names.ts';
import { unitOfRows } from './row-units.ts';

/** Reads an order that has a row for each item. */
export function readList(table: Table, context: OrderContext): OrderLines {
  const { columns, sheet } = table;
  const { options, report } = context;
  const field = quantityField(table, context);
  const amount = field && columns[field];
  const { category, colour, reference, partsPerSkid } = columns;
  const numbers = [amount, partsPerSkid, ...detailColumns(table, 'number')];
  const texts = [category, colour, ...detailColumns(table, 'text')];
  const cells = new CellReader(
    sheet,
    { numbers: (column) => numbers.includes(column), texts: (column) => texts.includes(column) },
    options,
    report,
  );
  const named = [category, colour].filter((column) => column !== undefined);
  const { rows, totals } = dataRows(table, named.length > 0 ? named : [reference ?? 0], report);
  const partOf = partFinder(table, context);
  const categories = nameReader('category', table, rows, cells, partOf, context);
  const colours = nameReader('colour', table, rows, cells, partOf, context);
  const lines: OrderLine[] = [];
  const nothingOrdered: number[] = [];
  for (const row of rows) {
    const line = {
      row: row.number,
      category: categories.read(row),
      colour: colours.read(row),
      quantity: amount === undefined ? 1 : quantityOf(row, amount, field ?? 'quantity', cells),
      ...readDetails(table, row, cells, options),
      partsPerSkid: cells.count(row, partsPerSkid, 1, LIMITS.parts),
    };
    if (line.quantity === 0) nothingOrdered.push(row.number);
    else if (line.category && line.colour && line.quantity) lines.push(line as OrderLine);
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
  const rounded = lines.find((line) => /^\d[.,]\d+E\+\d\d$/.test(line.reference ?? ''));
  if (rounded) {
    report.notice('roundedReference', {
      en: `The reference in row ${rounded.row}, ${rounded.reference}, looks like a long number that Excel has rounded. Format the column as text to keep its digits.`,
      zh: `第 ${rounded.row} 行的参考号 ${rounded.reference} 像是被 Excel 舍入的长数字。请将该列设为文本格式以保留全部位数。`,
    });
  }
  if (!field || amount === undefined) {
    sayRowsAreSkids(context);
    return { lines, unit: 'skids' };
  }
  if (!report.failed) checkTotal(totals, amount, lines, context);
  sayWhichAmounts(field, context);
  if (field !== 'quantity') return { lines, unit: field };
  const unit = unitOfRows(table, rows, amount, cells);
  return { lines, unit: options.quantityUnit ?? unit };
}

/** Of several columns of amounts, one that the user named, or else the one that needs no conversion. */
function quantityField(
  { columns }: Table,
  { options, report }: OrderContext,
): 'skids' | 'parts' | 'quantity' | undefined {
  const present = ([options.unit ?? 'skids', 'skids', 'parts', 'quantity'] as const).filter(
    (field) => field in columns,
  );
  const chosen = present.find((field) => options.columns?.[field]) ?? present.at(0);
  for (const column of report.found.columns) {
    if (column.field !== chosen && present.some((field) => field === column.field)) column.field = undefined;
  }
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

function sayRowsAreSkids({ report }: OrderContext): void {
  const unread = report.found.columns
    .filter(({ field }) => !field)
    .map(({ header, letter }) => (header ? quote(header) : letter));
  const names = someOf(unread);
  report.notice('oneSkidPerRow', {
    en: `There is no quantity column, so each row is one skid.${unread.length > 0 ? ` Not read: ${names.en}.` : ''}`,
    zh: `没有数量列，因此每行按一个滑橇计。${unread.length > 0 ? `未读取的列：${names.zh}。` : ''}`,
  });
}

/** An ERP export often has the ordered quantity beside the open one. */
function sayWhichAmounts(field: Field, { options, report }: OrderContext): void {
  const { columns } = report.found;
  const chosen = columns.find((column) => column.field === field);
  const others = columns.filter((column) => !column.field && fieldsMeantBy(column.header).has(field));
  if (!chosen || others.length === 0 || options.columns?.[field]) return;
  const names = someOf(others.map(({ header }) => quote(header)));
  report.notice('quantityChosen', {
    en: `The quantities are those of ${quote(chosen.header)}. Not read: ${names.en}.`,
    zh: `数量取自 ${quote(chosen.header)} 列。未读取的列：${names.zh}。`,
  });
}

/** A total that the rows do not add up to means that some are missing, or were misread. */
function checkTotal(totals: Row[], column: number, lines: OrderLine[], { report }: OrderContext): void {
  const stated = textOf(totals.at(0)?.cells[column]);
  if (totals.length !== 1 || stated === '') return;
  const sum = lines.reduce((total, { quantity }) => total + quantity, 0);
  if (Object.values(readingsOf(stated)).includes(sum)) return;
  report.notice('totalDiffers', {
    en: `The total in row ${totals[0].number} is ${quote(stated)}, but the rows add up to ${grouped(sum)}.`,
    zh: `第 ${totals[0].number} 行的合计为 ${quote(stated)}，而各行之和为 ${grouped(sum)}。`,
  });
}
