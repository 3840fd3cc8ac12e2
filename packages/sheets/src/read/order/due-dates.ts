import { isPlantTime } from '@paintloop/model';
import { type Cell, type Sheet, textOf } from '../../files/sheet.ts';
import { choice, type Place, quote } from '../../report.ts';
import { isDash } from '../../tables/data-rows.ts';
import {
  type DateOrder,
  daysBetween,
  isSerial,
  LIKELY_DAYS,
  ordersFitting,
  serialDate,
  type WrittenDate,
  writtenDate,
} from '../../tables/dates.ts';
import type { OrderContext } from './context.ts';

/** What SAP writes for no date. */
const NO_DATE = /^0[0./-]*$/;

function serialOf(cell: Cell): number | undefined {
  const serial = /^\d{5}(?:[.,]\d+)?$/.test(textOf(cell)) ? Number(textOf(cell).replace(',', '.')) : 0;
  return isSerial(serial) ? serial : undefined;
}

const keyOf = (cell: Cell): string =>
  typeof cell === 'object' && cell.kind === 'date' ? `${cell.text}T${cell.time}` : textOf(cell);

/** Reads a whole column of dates as plant times, since one date may settle how the others are written. */
export function dueTimes(
  cells: readonly Cell[],
  placeOf: (index: number) => Place,
  sheet: Sheet,
  context: OrderContext,
): (string | undefined)[] {
  const { options, report, today } = context;
  // Thousands of rows share a few dates.
  const firsts = new Map<string, number>();
  for (const [index, cell] of cells.entries()) {
    const key = keyOf(cell);
    if (!firsts.has(key) && cell !== undefined && !isDash(cell) && !NO_DATE.test(key)) firsts.set(key, index);
  }
  const serials = [...firsts.values()].filter((index) => serialOf(cells[index]));
  const from1904 =
    serials.length > 0 &&
    countsFrom1904(serialOf(cells[serials[0]]) ?? 0, placeOf(serials[0]), sheet, context);
  const dates = new Map<number, WrittenDate>();
  for (const index of firsts.values()) {
    const serial = serialOf(cells[index]);
    const date = serial ? serialDate(serial, from1904) : writtenDate(cells[index], today);
    if (date) dates.set(index, date);
  }
  const orders = options.dateOrder ? [options.dateOrder] : ordersFitting([...dates.values()], today);
  const [order] = orders;
  const open = [...dates].find(([, { days }]) => orders.some((other) => days[other] !== days[order]));
  if (open) {
    askForOrder(textOf(cells[open[0]]), open[1], orders, placeOf(open[0]), context);
    return [];
  }
  const assumed = [...dates].find(([, { days, yearless }]) => yearless || days.dmy !== days.mdy);
  if (assumed) {
    const [text, day] = [quote(textOf(cells[assumed[0]])), assumed[1].days[order]];
    report.notice('dateForm', {
      en: `Dates such as ${text} were read as ${day}.`,
      zh: `${text} 这样的日期已读作 ${day}。`,
    });
  }
  // Databases write a plain date as its midnight.
  const hasTimes = [...dates.values()].some(({ time }) => time !== '' && time !== 'T00:00');
  return cells.map((cell, index) => {
    const first = firsts.get(keyOf(cell));
    if (first === undefined) return undefined;
    const { days, time } = dates.get(first) ?? {};
    const due = `${days?.[order]}${hasTimes ? time : ''}`;
    if (days?.[order] && (first < index || isPlantTime(due))) return due;
    const text = quote(textOf(cell));
    report.fault(placeOf(index), 'notADate', {
      en: `${text} is not a date${days ? ' in the form of the others' : ''}. Write it as 2027-03-09 or 2027-03-09 14:00.`,
      zh: `${text} 不是${days ? '与其他行格式一致的' : ''}日期。请写成 2027-03-09 或 2027-03-09 14:00。`,
    });
    return undefined;
  });
}

function askForOrder(
  text: string,
  { days }: WrittenDate,
  orders: DateOrder[],
  place: Place,
  { report }: OrderContext,
): void {
  const readings = orders.map((order) => days[order] ?? '?');
  report.ask(
    place,
    'ambiguousDate',
    {
      en: `The date ${quote(text)} may be ${readings.join(' or ')}, and the other dates do not settle which is the day and which the month. Which is it?`,
      zh: `日期 ${quote(text)} 可能是 ${readings.join(' 或 ')}，其他日期也无法确定日和月的顺序。请问是哪一个？`,
    },
    { option: 'dateOrder', choices: orders.map((order, index) => choice(order, readings[index])) },
  );
}

/** A workbook says which system it uses. Text does not, but a date four years ago is suspect. */
function countsFrom1904(serial: number, place: Place, sheet: Sheet, context: OrderContext): boolean {
  const { options, report, today } = context;
  if (options.dateSystem) return options.dateSystem === 'from1904';
  if (report.found.format === 'xlsx') return sheet.from1904 ?? false;
  const [usual, other] = [false, true].map((from1904) => serialDate(serial, from1904).days.ymd ?? '');
  if (Math.abs(daysBetween(today, other)) > LIKELY_DAYS) return false;
  report.ask(
    place,
    'ambiguousDateSystem',
    {
      en: `The date ${serial} is ${usual} in Excel's 1900 date system, and ${other} in its 1904 system. Which is it?`,
      zh: `日期 ${serial} 在 Excel 的 1900 日期系统中为 ${usual}，在 1904 日期系统中为 ${other}。请问是哪一个？`,
    },
    { option: 'dateSystem', choices: [choice('from1900', usual), choice('from1904', other)] },
  );
  return false;
}
