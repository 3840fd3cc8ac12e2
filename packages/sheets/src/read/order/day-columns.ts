import { type Cell, textOf } from '../../files/sheet.ts';
import type { Place } from '../../report.ts';
import { addDays, isSerial, weekdayNamed, writtenDate } from '../../tables/dates.ts';
import { fieldsMeantBy } from '../../tables/headers.ts';
import { PIECES, QUANTITY, SKIDS } from '../../tables/vocabulary.ts';
import type { OrderContext } from './context.ts';
import { dueTimes } from './due-dates.ts';
import { type Column, freeColumns, namesOf, type OrderTable } from './order-table.ts';

/** Any leap year serves to tell a date from other text. */
const SOME_DAY = '2028-06-01';
const NUMBERED =
  /^(?:(?:day|tag|jour|d[ií]a|den|dzie[nń]|week|wk|cw|kw|w|woche|semaine|semana|sem|t[yý]den|tydzie[nń])[ .]?\d\d?(?:[/.]\d{2,4})?|[dnjt] ?\+ ?\d\d?|第?\d\d?[日号天周週])$/i;

/** "Mon" of "Qty (Mon)". */
function withoutQuantity(cell: Cell): Cell {
  if (typeof cell !== 'string') return cell;
  const isQuantity = (word: string): boolean => [QUANTITY, PIECES, SKIDS].some((words) => words.has(word));
  const rest = cell.replace(/数量|需求量?|计划|\p{L}+/gu, (word) =>
    word === '计划' || isQuantity(word) ? '' : word,
  );
  return rest === cell ? cell : rest.replace(/^[\s()（）_:.-]+|[\s()（）_:-]+$/g, '');
}

export const isDate = (cell: Cell): boolean =>
  /^\d{5}$/.test(textOf(cell)) ? isSerial(Number(textOf(cell))) : writtenDate(cell, SOME_DAY) !== undefined;

/** Whether a header names a day or a week, and so will be another tomorrow. */
export function isPeriod(header: Cell): boolean {
  // The names of days and months are slow to load, and most orders can do without them.
  if ([...fieldsMeantBy(textOf(header)).values()].some(Number.isInteger)) return false;
  const cell = withoutQuantity(header);
  return NUMBERED.test(textOf(cell)) || isDate(cell) || weekdayNamed(textOf(cell)) !== undefined;
}

/** The columns that hold a quantity for a day each. Days of the month may stand bare: 9, 10, 11. */
export function dayColumnsOf(table: OrderTable): Column[] {
  const numbers = freeColumns(table).filter(
    ({ header, values }) => header !== '' && (values.areNumbers || values.cells.length === 0),
  );
  if (!numbers.some(({ values }) => values.areNumbers)) return [];
  const named = numbers.filter(({ index }) => isPeriod(table.header?.cells[index]));
  // A grid may have a colour called Sunday, or W09.
  if (table.columns.colour === undefined && named.length * 2 <= numbers.length) return [];
  if (named.length > 0) return named.some(({ values }) => values.areNumbers) ? named : [];
  const bare = numbers.filter(({ header }) => /^\d\d?$/.test(header) && Number(header) <= 31);
  return bare.length > 2 && table.columns.colour !== undefined ? bare : [];
}

const weekdaysOf = (headers: Cell[]): (number | undefined)[] =>
  headers.map((header) => weekdayNamed(textOf(header)));

const headersOf = ({ header }: OrderTable, days: number[]): Cell[] =>
  days.map((column) => withoutQuantity(header?.cells[column]));

const haveDates = (headers: Cell[]): boolean =>
  headers.every(isDate) || !weekdaysOf(headers).includes(undefined);

/** Takes the days as the quantities, in the way that the planner chose, or asks for the way. */
export function takeDays(table: OrderTable, days: Column[], { options }: OrderContext): void {
  const indexes = days.map(({ index }) => index);
  const datable = haveDates(headersOf(table, indexes));
  table.days = options.dayColumns === 'first' ? indexes.slice(0, 1) : indexes;
  if (options.dayColumns && (options.dayColumns !== 'due' || datable)) return;
  const names = namesOf(days);
  const choices = [
    { value: 'due', label: { en: 'Each is due on its day', zh: '各列数量在当天到期' } },
    { value: 'sum', label: { en: 'Add them up', zh: '各列相加' } },
    { value: 'first', label: { en: 'Read only the first', zh: '只读取第一列' } },
  ];
  table.remarks.push({
    code: 'dayColumns',
    wording: {
      en: `The quantities stand in a column for each day or week: ${names.en}. ${datable ? 'Are they due on those days, added up,' : 'These give no dates. Are they added up,'} or is only the first read?`,
      zh: `数量按日或按周分列：${names.zh}。${datable ? '是作为各日的交期、相加，' : '这些表头无法确定日期。是相加，'}还是只读取第一列？`,
    },
    answer: { option: 'dayColumns', choices: choices.slice(datable ? 0 : 1) },
  });
}

/** The due date of each day column. Weekdays are those of the first week whose last is not past. */
export function dueDaysOf(table: OrderTable, context: OrderContext): (string | undefined)[] {
  const { header, days, sheet } = table;
  const headers = headersOf(table, days);
  const weekdays = weekdaysOf(headers).filter((weekday) => weekday !== undefined);
  if (weekdays.length < days.length) {
    const place = (index: number): Place => ({ sheet: sheet.name, row: header?.number, column: days[index] });
    return dueTimes(headers, place, sheet, context);
  }
  const offsets = [0];
  for (const [index, weekday] of weekdays.slice(1).entries())
    offsets.push(offsets[index] + ((weekday - weekdays[index] + 7) % 7 || 7));
  const span = offsets[offsets.length - 1];
  const since = (new Date(context.today).getUTCDay() - weekdays[0] + 7) % 7;
  const dates = offsets.map((offset) => addDays(context.today, offset - since + (since > span ? 7 : 0)));
  context.report.notice('weekdaysDated', {
    en: `The weekdays were taken to be those from ${dates[0]} to ${dates.at(-1)}.`,
    zh: `星期已按 ${dates[0]} 至 ${dates.at(-1)} 处理。`,
  });
  return dates;
}
