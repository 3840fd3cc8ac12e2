import { ORDER_COLUMNS } from '@paintloop/model';
import { type Row, textOf } from '../../files/sheet.ts';
import { isTotalLabel, mentionsTotal } from '../../tables/data-rows.ts';
import { fieldsMeantBy } from '../../tables/headers.ts';
import {
  COLOUR,
  IDENTIFIER,
  MEASURE,
  MONEY,
  NOT_TO_PAINT,
  PIECES,
  QUANTITY,
  REMARK,
  TIME,
} from '../../tables/vocabulary.ts';
import { ColumnValues, timesSumOf } from './column-values.ts';
import type { OrderContext } from './context.ts';
import { isDate } from './day-columns.ts';
import type { Grid } from './grid.ts';

const NO_NAMES = [MEASURE, TIME, IDENTIFIER, NOT_TO_PAINT, REMARK];

/** Which of a grid's columns of numbers are headed by names, and which are totals, prices, dates and the like. */
export function weighAcross(
  header: Row,
  body: Row[],
  side: number,
  numeric: number[],
  { options, dictionary }: OrderContext,
): Pick<Grid, 'across' | 'hasListColumns' | 'odd' | 'bareSum'> {
  const rows = body.filter(({ cells }) => !cells.some(isTotalLabel));
  const textAt = (column: number): string => textOf(header.cells[column]);
  const isKnown = (text: string): boolean =>
    Boolean(dictionary.colour.find(text) ?? dictionary.category.find(text)) || COLOUR.foundIn(text);
  const unknown = numeric.filter((column) => !isKnown(textAt(column)));
  const isNoName = (text: string): boolean =>
    MONEY.foundIn(text) ||
    (/\p{L}/u.test(text) && !/\p{L}/u.test(NO_NAMES.reduce((rest, words) => words.takenFrom(rest), text)));
  const asides = unknown.filter((column) => mentionsTotal(header.cells[column]) || isNoName(textAt(column)));
  let across = numeric.filter((column) => !asides.includes(column));
  const timesSum = (column: number): number =>
    timesSumOf(
      rows,
      column,
      across.filter((other) => other !== column),
    );
  const isOfList = (column: number): boolean =>
    unknown.includes(column) &&
    (ORDER_COLUMNS.some((field) => fieldsMeantBy(textAt(column)).has(field)) ||
      [QUANTITY, PIECES].some((words) => words.has(textAt(column))));
  const sum = [across[across.length - 1], across[0]].find(
    (column) =>
      across.length > 2 &&
      timesSum(column) > 0 &&
      (unknown.includes(column) || mentionsTotal(header.cells[column])),
  );
  const isSure = sum === undefined || timesSum(sum) > 1 || isOfList(sum) || options.bareSums !== undefined;
  if (options.bareSums !== 'items') across = across.filter((column) => column !== sum);
  const hasListColumns = across.some(isOfList);
  const isOdd = (column: number): boolean => {
    const values = new ColumnValues(rows, column);
    const looksOther =
      values.numbers.length > 1 && (values.areLabels || (values.numberRows && values.numbers.length > 4));
    return (
      unknown.includes(column) &&
      (looksOther ||
        isDate(header.cells[column]) ||
        [QUANTITY, TIME].some((words) => words.foundIn(textAt(column))))
    );
  };
  // With no name that we know anywhere, numbers or repeats down the side, or a column of dates, speak for a list.
  const sides = new ColumnValues(rows, side);
  const sideIsOdd =
    fieldsMeantBy(textAt(side)).get('category') !== 0 &&
    across.every((column) => unknown.includes(column)) &&
    !sides.cells.some((cell) => isKnown(textOf(cell))) &&
    ((sides.areNumbers && /^[^\\/|×]+$/.test(textAt(side)) && !fieldsMeantBy(textAt(side)).has('category')) ||
      (across.length < 3 && new Set(sides.cells).size < sides.cells.length) ||
      asides.some((column) => !mentionsTotal(header.cells[column]) && !REMARK.foundIn(textAt(column))));
  return {
    across,
    hasListColumns,
    odd: across.find(isOdd) ?? (sideIsOdd ? across[0] : undefined),
    bareSum: isSure ? undefined : sum,
  };
}
