import { type Cell, textCell } from './sheet.ts';

/** What a cell's format does to its number: makes it a date or a time, or pads it with zeros. */
export type NumberStyle = 'date' | 'time' | { digits: number } | undefined;

/** Formats 27 to 36 and 50 to 58 are the East Asian ones. */
export function builtInStyle(id: number): NumberStyle {
  if ((id >= 18 && id <= 21) || id === 32 || id === 33 || (id >= 45 && id <= 47)) return 'time';
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'date' : undefined;
}

export function customStyle(formatCode: string): NumberStyle {
  const code = formatCode.slice(0, 255);
  if (/^0{2,}$/.test(code)) return { digits: code.length };
  const letters = code.replace(/"[^"]*"|\[(?![hms]+\])[^\]]*\]|[\\_*].|General|Standard|AM\/PM/gi, '');
  if (/[yd]/i.test(letters)) return 'date';
  // An m is a month unless hours or seconds stand by it, or it is in brackets.
  if (/[hs]|\[m/i.test(letters)) return 'time';
  return /m/i.test(letters) ? 'date' : undefined;
}

const DAY_SECONDS = 86_400;
/** In days. A number above this is a moment, though its format shows only the clock. */
const LONGEST_DURATION = 1_000;

export function numberCell(value: string, style: NumberStyle, from1904: boolean): Cell {
  const stored = Number(value);
  if (!Number.isFinite(stored)) return textCell(value);
  // Excel shows 15 digits, and formulas leave noise beyond them.
  const number = Number.isInteger(stored) ? stored : Number(stored.toPrecision(15));
  if (style === 'date' || style === 'time') {
    const isTime = Math.abs(number) < (style === 'time' ? LONGEST_DURATION : 1);
    return isTime ? timeCell(number * DAY_SECONDS) : dateCell(number, from1904);
  }
  return style && Number.isInteger(number) && number >= 0
    ? String(number).padStart(style.digits, '0')
    : number;
}

function dateCell(days: number, from1904: boolean): Cell {
  // Excel counts a 29 February 1900 that never was.
  const start = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < 60 ? 31 : 30);
  const moment = new Date(start + Math.round(days * DAY_SECONDS) * 1000).toJSON();
  // Excel fills a cell with hashes when its date is out of range.
  return days >= 0 && /^\d{4}-/.test(moment) ? isoCell(moment) : { kind: 'error', text: '#####' };
}

function timeCell(exact: number): Cell {
  const seconds = Math.round(exact * 1000) / 1000;
  const whole = Math.floor(Math.abs(seconds));
  const [minute, second] = [Math.floor(whole / 60) % 60, whole % 60].map((n) => String(n).padStart(2, '0'));
  return {
    kind: 'time',
    text: `${seconds < 0 ? '-' : ''}${Math.floor(whole / 3600)}:${minute}:${second}`,
    seconds,
  };
}

/** Strict workbooks store a date, a time of day or a duration as ISO 8601 text. */
export function isoCell(value: string): Cell {
  const [, day, time] = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d:\d\d))?/.exec(value) ?? [];
  if (day && day >= '1900') return { kind: 'date', text: day, ...(time && time !== '00:00:00' && { time }) };
  const clock =
    /^(?:1899-12-3[01])?T?(\d\d):(\d\d):(\d\d(?:\.\d+)?)/.exec(value) ??
    /^PT(?:(\d{1,6})H)?(?:(\d{1,6})M)?(?:(\d{1,9}(?:\.\d+)?)S)?$/.exec(value);
  if (!clock) return textCell(value);
  return timeCell(clock.slice(1).reduce((sum, part) => sum * 60 + Number(part ?? 0), 0));
}
