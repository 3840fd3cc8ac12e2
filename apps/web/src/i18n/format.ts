import type { Locale } from '@paintloop/model';

/** The tags that Intl and `<html lang>` take. English is written the British way throughout. */
export const LANGUAGE_TAGS: Record<Locale, string> = { en: 'en-GB', zh: 'zh-CN' };

type Instant = string | number | Date;

export interface Format {
  /** With thousands marked and at most two decimals, or "–" for no value. */
  number(value: number | null | undefined): string;
  /** 0.125 is "12.5%". */
  percent(share: number): string;
  /** "4.2 ms", "1.5 s" or "2 min 5 s". */
  duration(milliseconds: number): string;
  date(instant: Instant): string;
  time(instant: Instant): string;
  dateTime(instant: Instant): string;
  /** A time on the line: "Mon 1 Mar 06:00". */
  moment(instant: Instant): string;
  /** The same for something that ends then, so that midnight is 24:00 of the day before. */
  until(instant: Instant): string;
  /** Where room is short: "Mon 06:00". */
  weekdayTime(instant: Instant): string;
  /** A day such as "2026-03-01", which is the same day in every time zone. */
  day(isoDate: string, options?: Intl.DateTimeFormatOptions): string;
}

const UNITS: Record<Locale, { ms: string; s: string; min: string }> = {
  en: { ms: 'ms', s: 's', min: 'min' },
  zh: { ms: '毫秒', s: '秒', min: '分' },
};

export function createFormat(locale: Locale, timeZone: string | undefined): Format {
  const tag = LANGUAGE_TAGS[locale];
  const units = UNITS[locale];
  const numbers = new Intl.NumberFormat(tag, { maximumFractionDigits: 2 });
  const tenths = new Intl.NumberFormat(tag, { maximumFractionDigits: 1 });
  const percents = new Intl.NumberFormat(tag, { style: 'percent', maximumFractionDigits: 1 });

  function instants(options: Intl.DateTimeFormatOptions): (instant: Instant) => string {
    const formatter = new Intl.DateTimeFormat(tag, { ...options, timeZone });
    return (instant) => formatter.format(new Date(instant));
  }

  const time = instants({ timeStyle: 'short' });
  const weekday = instants({ weekday: 'short' });
  const dayOfYear = instants({ weekday: 'short', day: 'numeric', month: 'short' });
  const moment = (instant: Instant): string => `${dayOfYear(instant)} ${time(instant)}`;

  return {
    number: (value) => (value == null ? '–' : numbers.format(value)),
    percent: percents.format,
    duration(milliseconds) {
      if (milliseconds < 10) return `${tenths.format(milliseconds)} ${units.ms}`;
      if (milliseconds < 999.5) return `${Math.round(milliseconds)} ${units.ms}`;
      if (milliseconds < 59_950) return `${tenths.format(milliseconds / 1000)} ${units.s}`;
      const seconds = Math.round(milliseconds / 1000);
      return `${numbers.format(Math.floor(seconds / 60))} ${units.min} ${seconds % 60} ${units.s}`;
    },
    date: instants({ dateStyle: 'medium' }),
    time,
    moment,
    until: (instant) =>
      time(instant) === '00:00'
        ? `${dayOfYear(new Date(instant).getTime() - 60_000)} 24:00`
        : moment(instant),
    weekdayTime: (instant) => `${weekday(instant)} ${time(instant)}`,
    dateTime: instants({ dateStyle: 'medium', timeStyle: 'short' }),
    day: (isoDate, options = { dateStyle: 'medium' }) =>
      new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC' }).format(new Date(isoDate)),
  };
}
