import { flagIn, nameKey, ORDER_COLUMNS } from '@paintloop/model';
import { type Cell, type Row, textOf } from '../../files/sheet.ts';
import { type Field, fieldsMeantBy } from '../../tables/headers.ts';
import { isNumeric } from '../../tables/numbers.ts';
import { nameColumns, repeats, type Table, tableUnder } from '../../tables/table.ts';
import { CANCELLED, FINISHED, IDENTIFIER, KIND, REMARK } from '../../tables/vocabulary.ts';
import { weighAmounts } from './amounts.ts';
import { ColumnValues } from './column-values.ts';
import type { OrderContext } from './context.ts';
import { isDate, isPeriod } from './day-columns.ts';
import {
  type Column,
  choiceOf,
  freeColumns,
  nameOf,
  namesOf,
  type OrderTable,
  orderTable,
  unassign,
} from './order-table.ts';
import { unitKindOf } from './row-units.ts';

/** A column of units or statuses has fewer different values than this. */
const FEW_VALUES = 10;

/** Checks what the headers suggest against the values beneath them. */
export function weighColumns(headed: Table, context: OrderContext): OrderTable {
  const table = orderTable(withSecondHeaderRow(headed, context));
  if (!table.header) return table;
  const { columns: given = {} } = context.options;
  const valuesOf = (field: Field): ColumnValues | undefined =>
    given[field] === undefined ? table.all[table.columns[field] ?? -1]?.values : undefined;
  // "Nombre" is a count in French and a name in Spanish; "Unit" may be a number.
  const category = table.all[table.columns.category ?? -1];
  if (valuesOf('category')?.areNumbers && fieldsMeantBy(category.header).has('quantity'))
    unassign(table, 'category');
  if (valuesOf('unit')?.areNumbers) unassign(table, 'unit');
  weighAmounts(table, context);
  if (given.category === undefined) weighCategory(table, context);
  const byValues = (field: Field, test: (texts: string[], column: Column) => boolean): void => {
    if (given[field] !== undefined || (field in table.columns && !table.rivals[field])) return;
    const rivals = table.all.filter(({ index }) => table.rivals[field]?.includes(index));
    const found = [...rivals, ...freeColumns(table)].find(
      (column) =>
        column.values.areNames &&
        !REMARK.foundIn(column.header) &&
        test([...new Set(column.values.cells.map(textOf))], column),
    );
    if (found) table.columns[field] = found.index;
    delete table.rivals[field];
  };
  // Right after the quantities, one word for pieces gives away the units that we do not know.
  byValues(
    'unit',
    (texts, { index, values }) =>
      texts.every(unitKindOf) ||
      (index - 1 === table.columns.quantity &&
        values.cells.length === table.sample.length &&
        texts.length < FEW_VALUES &&
        texts.some((text) => unitKindOf(text) === 'parts')),
  );
  // "Painted" in every row describes the parts: nobody imports an order that is all done.
  byValues(
    'status',
    (texts, { header, values }) =>
      texts.length < FEW_VALUES &&
      (texts.length > 1 ||
        values.cells.length < table.sample.length ||
        fieldsMeantBy(header).has('status')) &&
      texts.some((text) => CANCELLED.has(text) || FINISHED.has(text)),
  );
  if (given.due === undefined && !('due' in table.columns)) sayDatesUnread(table);
  sayCancellationsUnread(table);
  return table;
}

function sayDatesUnread(table: OrderTable): void {
  const dates = freeColumns(table).filter(
    ({ values }) => values.cells.length > 0 && !values.areNumbers && values.cells.slice(0, 20).every(isDate),
  );
  if (dates.length === 0) return;
  const names = namesOf(dates);
  table.remarks.push({
    code: 'datesNotRead',
    wording: {
      en: `The dates in ${names.en} were not read as due dates.`,
      zh: `${names.zh} 列中的日期未作为交期读取。`,
    },
  });
}

function sayCancellationsUnread(table: OrderTable): void {
  const marked = freeColumns(table).filter(({ header, values }) =>
    values.cells.some((cell) =>
      CANCELLED.foundIn(header) ? flagIn(textOf(cell)) !== false : CANCELLED.foundIn(textOf(cell)),
    ),
  );
  if (marked.length === 0) return;
  const names = namesOf(marked);
  table.remarks.push({
    code: 'cancellationsNotRead',
    wording: {
      en: `Some rows seem to be marked as cancelled in ${names.en}. That is no column of statuses, so they were read like the rest.`,
      zh: `${names.zh} 列似乎将某些行标为已取消。该列不是状态列，因此这些行已照常读取。`,
    },
  });
}

/** A row of units, of days or of a second language under the header is part of the header. */
function withSecondHeaderRow(table: Table, { options }: OrderContext): Table {
  const { header, body, columns, sheet } = table;
  const [second, ...rest] = body;
  if (!header || second?.number !== header.number + 1 || rest.length === 0) return table;
  const names = nameColumns(table);
  const isHeading = (column: number): boolean => {
    const [top, text] = [header, second].map(({ cells }) => textOf(cells[column]));
    const isTranslation = [...fieldsMeantBy(text).keys()].some((field) => columns[field] === column);
    return text === '' || text === top || /^(?:[-–—]|[([（].*[)\]）])$/.test(text) || isTranslation;
  };
  if (names.length === 0 || !names.every(isHeading)) return table;
  // "Colour: White" heads a group of rows.
  if (second.cells.some((cell) => /\p{L}\s?[:：]\s*\p{L}/u.test(textOf(cell)))) return table;
  const overNumbers = second.cells.filter(
    (cell, column) => cell !== undefined && new ColumnValues(rest.slice(0, 20), column).areNumbers,
  );
  if (overNumbers.length === 0 || overNumbers.some((cell) => isNumeric(cell) && !isPeriod(cell)))
    return table;
  const joined = (column: number): Cell => {
    const [top, below] = [header.cells[column], second.cells[column]];
    if (below === undefined || names.includes(column) || textOf(top) === textOf(below)) return top;
    if (top === undefined || (isPeriod(below) && !isPeriod(top))) return below;
    return isPeriod(top) ? top : `${textOf(top)} (${textOf(below).replace(/^[([（]|[)\]）]$/g, '')})`;
  };
  const length = Math.max(header.cells.length, second.cells.length);
  const both: Row = { ...header, cells: Array.from({ length }, (_, column) => joined(column)) };
  const under = tableUnder(sheet, both, second.number, ORDER_COLUMNS, options);
  const placed = Object.entries(columns).filter(
    ([field, column]) => options.columns?.[field as Field] && column < length,
  );
  return {
    ...under,
    columns: { ...under.columns, ...Object.fromEntries(placed) },
    body: rest.filter((row) => !repeats(row, second)),
  };
}

/** "Item" often heads a line's number, and "Product" a code, with the name in another column. */
function weighCategory(table: OrderTable, { catalogue, dictionary, options }: OrderContext): void {
  const named = freeColumns(table).filter(({ values }) => values.areNames);
  const doubtOf = ({ header }: Column): number => fieldsMeantBy(header).get('category') ?? Infinity;
  const chosen = table.all[table.columns.category ?? -1];
  if (!chosen) {
    // "Parts" over a column of names.
    const parts = named.find(({ header }) => fieldsMeantBy(header).has('parts'));
    if (parts && !parts.values.cells.every((cell) => unitKindOf(textOf(cell))))
      table.columns.category = parts.index;
    return;
  }
  if (!chosen.values.areCodes || doubtOf(chosen) < 1 || KIND.foundIn(chosen.header)) return;
  const partNumbers = new Set(catalogue.parts.map(({ number }) => nameKey(number)));
  const texts = chosen.values.cells.map(textOf);
  if (texts.some((text) => dictionary.category.find(text) || partNumbers.has(nameKey(text)))) return;
  const [better] = named
    .filter((column) => doubtOf(column) < Infinity)
    .sort((a, b) => doubtOf(a) - doubtOf(b));
  if (better) {
    unassign(table, 'category');
    table.columns.category = better.index;
    if (options.columns?.reference === undefined) table.columns.reference ??= chosen.index;
    table.remarks.push({
      code: 'categoryChosen',
      wording: {
        en: `${nameOf(chosen)} holds numbers or codes, so the categories are those of ${nameOf(better)}.`,
        zh: `${nameOf(chosen)} 列是编号或代码，因此类别取自 ${nameOf(better)} 列。`,
      },
    });
    return;
  }
  const unknown = named.filter(
    ({ header, values }) =>
      fieldsMeantBy(header).size === 0 && !REMARK.foundIn(header) && !values.cells.some(isPeriod),
  );
  if (!chosen.values.areNumbers || unknown.length === 0) return;
  const names = namesOf(unknown);
  // Products are often known by number. The lines of an order count 1, 2, 3 or 10, 20, 30.
  const { numberRows, numbers } = chosen.values;
  if (!numberRows && !numbers.every((number) => number % 10 === 0) && !IDENTIFIER.has(chosen.header)) {
    table.remarks.push({
      code: 'categoryChosen',
      wording: {
        en: `The categories are the numbers in ${nameOf(chosen)}. Not read: the names in ${names.en}.`,
        zh: `类别取自 ${nameOf(chosen)} 列的数字。未读取 ${names.zh} 列中的名称。`,
      },
    });
    return;
  }
  table.remarks.push({
    code: 'numbersAsCategories',
    wording: {
      en: `${nameOf(chosen)} holds numbers, such as ${texts[0]}. Are those the categories, or are the names in ${names.en}?`,
      zh: `${nameOf(chosen)} 列是数字，如 ${texts[0]}。类别是这些数字，还是 ${names.zh} 列中的名称？`,
    },
    answer: { option: 'columns', field: 'category', choices: [...unknown, chosen].map(choiceOf) },
  });
}
