import type { Cell } from '../files/sheet.ts';
import { withoutAccents } from './words.ts';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** A date as it is written, before the column has said which number is the day. */
export interface WrittenDate {
  /** The day, as ISO 8601, under each order that gives a real one. */
  days: Partial<Record<DateOrder, string>>;
  /** `T14:30`, perhaps with seconds and an offset; or empty. */
  time: string;
  /** Written as 9.3. or 9.3.2027, which is not done with the month first. A bare 3.9 is, in China. */
  dotted?: boolean;
  yearless?: boolean;
}

const DAY_MS = 86_400_000;
const LONGEST_DATE = 60;
const LANGUAGES = ['en', 'de', 'fr', 'es', 'cs', 'pl', 'it', 'pt', 'nl', 'zh', 'ja'];

export const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / DAY_MS;

export const addDays = (day: string, count: number): string =>
  new Date(Date.parse(day) + count * DAY_MS).toISOString().slice(0, 10);

const plain = (text: string): string => withoutAccents(text.normalize('NFKC').toLowerCase());

/** Names in all our languages, and their first letters, each with the index of its sample. Of two, the earlier language wins. */
function namesOf(part: 'month' | 'weekday', samples: number[]): Map<string, number> {
  const names = new Map<string, number>();
  for (const locale of LANGUAGES) {
    // Slavic months change their ending after a day.
    for (const format of [
      { [part]: 'long' },
      { [part]: 'short' },
      { [part]: 'long', day: 'numeric' },
    ] as const) {
      const formatter = new Intl.DateTimeFormat(locale, { ...format, timeZone: 'UTC' });
      for (const [index, sample] of samples.entries()) {
        const written = formatter.formatToParts(sample).find(({ type }) => type === part)?.value ?? '';
        const name = plain(written).replace('.', '');
        for (const key of /^[a-z]/.test(name) ? [name, name.slice(0, 3), name.slice(0, 4)] : [name])
          if (!names.has(key)) names.set(key, index);
      }
    }
  }
  return names;
}

let months: Map<string, number> | undefined;
let weekdays: Map<string, number> | undefined;

function monthNamed(name: string): number | undefined {
  months ??= namesOf(
    'month',
    Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month)),
  ).set('mrz', 2);
  const index = months.get(name);
  return index === undefined ? undefined : index + 1;
}

/** 0 is Sunday. */
export function weekdayNamed(text: string): number | undefined {
  weekdays ??= namesOf(
    'weekday',
    Array.from({ length: 7 }, (_, day) => Date.UTC(2023, 0, 1 + day)),
  );
  return weekdays.get(plain(text).replace(/\.$/, '').replace('礼拜', '星期').replace('星期天', '星期日'));
}

/** A missing year is the one that brings the day nearest to `today`. */
function dayOf(year: string | undefined, month: number, day: number, today: string): string | undefined {
  if (year === undefined) {
    const distance = (date: string): number => Math.abs(daysBetween(today, date));
    return [-1, 0, 1]
      .flatMap((step) => dayOf(String(Number(today.slice(0, 4)) + step), month, day, today) ?? [])
      .sort((a, b) => distance(a) - distance(b))[0];
  }
  if (!/^(?:2[01])?\d\d$/.test(year)) return undefined;
  const date = new Date(Date.UTC(Number(year.padStart(4, '20')), month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day
    ? date.toISOString().slice(0, 10)
    : undefined;
}

const TIME =
  /(?:t|[\s,]+|(?<=日))(上午|下午|午前|午後)?\s*(\d{1,2})(?:[:h时時点](\d\d)?分?(?::(\d\d)(?:[.,]\d+)?)?|(?=\s*[ap]\.?m))\s*(?:([ap])\.?m\.?|uhr)?\s*(z|utc|[+-]\d\d(?::?\d\d)?)?$/;

function timeOf([, half, hours, minutes = '00', seconds = '00', meridiem, zone]: string[]):
  | string
  | undefined {
  const halved = meridiem ?? half;
  const hour = halved ? (Number(hours) % 12) + (/p|下|後/.test(halved) ? 12 : 0) : Number(hours);
  if (!zone && `${hour}:${minutes}:${seconds}` === '24:00:00') return '';
  if (Number(hours) > 23 || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const offset = /^[zu]/.test(zone ?? '')
    ? 'Z'
    : zone?.replace(':', '').padEnd(5, '0').replace(/\d\d$/, ':$&');
  return `T${String(hour).padStart(2, '0')}:${minutes}${seconds === '00' ? '' : `:${seconds}`}${offset ?? ''}`;
}

const always = (day: string | undefined): WrittenDate['days'] => ({ dmy: day, mdy: day, ymd: day });

function daysOf(text: string, today: string): Omit<WrittenDate, 'time'> | undefined {
  const yearFirst =
    /^(\d{4})[-/.] ?(\d\d?)[-/.] ?(\d\d?)\.?$/.exec(text) ??
    /^(2\d{3})(\d\d)(\d\d)$/.exec(text) ??
    /^(?:(\d+) ?[年년] ?)?(\d\d?) ?[月월] ?(\d\d?) ?[日号일]?$/.exec(text);
  if (yearFirst) {
    const [, year, month, day] = yearFirst;
    return { days: always(dayOf(year, Number(month), Number(day), today)), yearless: !year };
  }
  const numbers = /^(\d\d?)([-/.]) ?(\d\d?)(?:\2 ?(\d{4}|\d\d?)?)?$/.exec(text);
  if (numbers) {
    const [, first, , second, third] = numbers;
    const [a, b] = [Number(first), Number(second)];
    const mdy = dayOf(third, a, b, today);
    const ymd = third === undefined ? mdy : dayOf(first, b, Number(third), today);
    return {
      days: { dmy: dayOf(third, b, a, today), mdy, ymd },
      dotted: text.split('.').length > 2,
      yearless: !third,
    };
  }
  const named =
    /^(?<day>\d\d?)(?:st|nd|rd|th|er)?[-/. ]*(?:de |of )?(?<name>[a-z]{3,})[-/., ]*(?:de )?(?<year>\d{4}|\d\d)?$/.exec(
      text,
    ) ??
    /^(?<name>[a-z]{3,})[-/. ]*(?<day>\d\d?)(?:st|nd|rd|th)?(?:[-/, ]+(?<year>\d{4}|\d\d))?$/.exec(text) ??
    /^(?<year>\d{4})[-/ ](?<name>[a-z]{3,})[-/ ](?<day>\d\d?)$/.exec(text);
  if (!named?.groups) return undefined;
  const { day, name, year } = named.groups;
  const month = monthNamed(name);
  return month ? { days: always(dayOf(year, month, Number(day), today)), yearless: !year } : undefined;
}

/** Reads a workbook's date, or text such as 9.3.2027, 2027年3月9日 14:30 or Tue 9-Mar. */
export function writtenDate(cell: Cell, today: string): WrittenDate | undefined {
  if (typeof cell === 'object' && cell.kind === 'date')
    return { days: always(cell.text), time: cell.time ? `T${cell.time.replace(/:00$/, '')}` : '' };
  const written = typeof cell === 'object' ? cell.text : String(cell ?? '');
  if (written.length > LONGEST_DATE || !/\p{Nd}/u.test(written)) return undefined;
  const text = plain(written).replace(/^'/, '').replace(/\s+/g, ' ');
  const clock = TIME.exec(text);
  const time = clock ? timeOf(clock) : '';
  const date = text.slice(0, clock?.index).replace(/ r\.$/, '');
  const found = daysOf(date, today) ?? daysOf(withoutWeekday(date), today);
  return found && time !== undefined && Object.values(found.days).some(Boolean)
    ? { ...found, time }
    : undefined;
}

function withoutWeekday(text: string): string {
  const drop = (whole: string, name: string): string => (weekdayNamed(name) === undefined ? whole : '');
  return text.replace(/^(\p{L}+)[., ]*/u, drop).replace(/(?:[ (]+|(?<=日))(\p{L}+)\.?\)?$/u, drop);
}

/** Excel's count of days, for the years 2000 to 2099 in either system. */
export const isSerial = (value: number): boolean => value >= 35_064 && value < 73_051;

export function serialDate(serial: number, from1904: boolean): WrittenDate {
  const minutes = Math.round(serial * 1440);
  const moment = new Date(
    Date.parse(from1904 ? '1904-01-01' : '1899-12-30') + minutes * 60_000,
  ).toISOString();
  return { days: always(moment.slice(0, 10)), time: minutes % 1440 === 0 ? '' : moment.slice(10, 16) };
}

/** How far from today a date may lie and still be a likely reading of an order's. */
export const LIKELY_DAYS = 730;

/** The orders that fit a whole column, less those that read it just as an earlier one does. */
export function ordersFitting(dates: readonly WrittenDate[], today: string): DateOrder[] {
  const all: DateOrder[] = ['dmy', 'mdy', 'ymd'];
  const misfits = all.map((order) => dates.filter(({ days }) => !days[order]).length);
  let orders = all.filter((_, index) => misfits[index] === Math.min(...misfits));
  const prefer = (test: (order: DateOrder) => boolean): void => {
    if (orders.some(test)) orders = orders.filter(test);
  };
  const isNear = (day: string | undefined): boolean =>
    !day || Math.abs(daysBetween(today, day)) <= LIKELY_DAYS;
  const yearsDiffer = dates.some(({ days, yearless }) => !yearless && days.ymd !== (days.dmy ?? days.mdy));
  // 09/03/27 is no day of 2009, nor 27/03/09.
  if (yearsDiffer && orders.includes('ymd')) {
    const yearFirst = dates.every(({ days }) => isNear(days.ymd));
    const yearLast = dates.every(({ days }) => isNear(days.dmy ?? days.mdy));
    if (!yearFirst || !yearLast) prefer((order) => (order === 'ymd') === yearFirst);
  }
  const open = dates.filter(({ days }) => days.dmy !== days.mdy);
  if (orders.includes('dmy') && open.every(({ dotted }) => dotted))
    prefer((order) => order === 'dmy' || (order === 'ymd' && yearsDiffer));
  return orders.filter(
    (order, index) =>
      !orders.slice(0, index).some((earlier) => dates.every(({ days }) => days[earlier] === days[order])),
  );
}
