import { LIMITS, type Wording } from '@paintloop/model';
import { type Cell, type Row, textOf } from '../../files/sheet.ts';
import type { TimeUnit } from '../../options.ts';
import { quote } from '../../report.ts';
import type { CellReader } from '../../tables/cell-reader.ts';
import { isNumeric } from '../../tables/numbers.ts';
import type { RulesContext } from './rule-sheet.ts';

const UNITS: Record<TimeUnit, { seconds: number; label: Wording; written: RegExp }> = {
  seconds: {
    seconds: 1,
    label: { en: 'Seconds', zh: '秒' },
    written: /^(?:s|se[ckg]s?|seconde?s?|sekund(?:en?|[ay])?|segundos?|秒[钟鐘]?|["″]|′′|'')\.?$/i,
  },
  minutes: {
    seconds: 60,
    label: { en: 'Minutes', zh: '分钟' },
    written: /^(?:m|mn|mins?|minut(?:e[ns]?|os?|[ay])?|分[钟鐘間]?|['′’])\.?$/i,
  },
  hours: {
    seconds: 3600,
    label: { en: 'Hours', zh: '小时' },
    written:
      /^(?:h|hrs?|hours?|std|stunden?|heures?|horas?|hod(?:in[ay]?)?|godz(?:in[ay]?)?|小?[时時]|時間)\.?$/i,
  },
};
const TIME_UNITS = Object.keys(UNITS) as TimeUnit[];
const LONGEST_TIME = 40;

export const timeUnitOf = (word: string): TimeUnit | undefined =>
  TIME_UNITS.find((unit) => UNITS[unit].written.test(word));

/** A time as written: "1 h 30" has two terms, and so has the clock 1:30, whose units are open. */
type Time = { terms: { amount: string; unit: TimeUnit }[] } | { clock: number[] } | { seconds: number };

function timeIn(cell: Cell): Time | undefined {
  if (typeof cell === 'object' && cell.kind === 'time') return cell;
  if (cell === undefined || typeof cell === 'number' || textOf(cell).length > LONGEST_TIME) return undefined;
  if (/^[\d.,]*$/.test(textOf(cell))) return undefined;
  const text = textOf(cell).normalize('NFKC');
  const [, clock, suffix] = /^(\d+(?::[0-5]\d){1,2})\s*(\D*)$/.exec(text) ?? [];
  if (clock) {
    const parts = clock.split(':').map(Number);
    const unit = parts.length === 3 ? 'hours' : timeUnitOf(suffix);
    if (suffix && !timeUnitOf(suffix)) return undefined;
    return unit ? { seconds: clockSeconds(parts, unit) } : { clock: parts };
  }
  if (!/^\d/.test(text)) return undefined;
  const terms: { amount: string; unit: TimeUnit }[] = [];
  for (const [, amount, word] of text.matchAll(/(\d[\d.,]*)(\D*)/g)) {
    // The 30 of "1h30" is in the next unit down.
    const implied =
      terms.length > 0 ? TIME_UNITS[TIME_UNITS.indexOf(terms[terms.length - 1].unit) - 1] : undefined;
    const unit = word.trim() === '' ? implied : timeUnitOf(word.trim());
    if (!unit || !isNumeric(amount)) return undefined;
    terms.push({ amount, unit });
  }
  return { terms };
}

const clockSeconds = (parts: number[], first: TimeUnit): number =>
  parts.reduce((sum, part, index) => sum + (part * UNITS[first].seconds) / 60 ** index, 0);

/** Whether a cell is a number or a time. */
export const isCost = (cell: Cell): boolean =>
  isNumeric(typeof cell === 'object' && cell.kind === 'merged' ? cell.text : cell) ||
  timeIn(cell) !== undefined;

/** The unit that a header or title gives, as in "Setup time (s)", "in Minuten" or "mm:ss". */
function unitStatedIn(label: string): TimeUnit | undefined {
  if (/\bh+:mm\b/i.test(label)) return 'hours';
  if (/\bm+:ss\b/i.test(label)) return 'minutes';
  const words = label
    .slice(0, 300)
    .normalize('NFKC')
    .split(/[\s()[\]【】/:,_]+/);
  // 時間 is "time" too.
  return words
    .map((word) => (/^(?:時間|m|['"])$/.test(word) ? undefined : timeUnitOf(word)))
    .findLast(Boolean);
}

/** No changeover takes this many hours, so 20:00 is minutes and seconds. */
const TOO_MANY_HOURS = 8;

/** Reads the costs of one sheet. Plain numbers stay as they are, unless they stand among times: those become minutes. */
export class CostReader {
  private readonly hasTimes: boolean;
  private readonly plainUnit: TimeUnit | undefined;
  private readonly clockUnit: TimeUnit;
  private announced = false;

  /** `entries` are all the cells that will be read, and `labels` the headers and titles over them. */
  constructor(
    private readonly cells: CellReader,
    entries: Cell[],
    labels: string[],
    private readonly context: RulesContext,
  ) {
    const times = [...new Set(entries)].flatMap((cell) => timeIn(cell) ?? []);
    const stated = labels.map(unitStatedIn).find(Boolean);
    const told = context.options.timeUnit;
    const inMinutes = times.every((time) => 'terms' in time && time.terms[0].unit === 'minutes');
    const tooLong = times.some((time) => 'clock' in time && time.clock[0] >= TOO_MANY_HOURS);
    const hasPlain = entries.some((cell) => isNumeric(cell) && Number(cell) !== 0);
    this.hasTimes = times.length > 0;
    this.plainUnit = told ?? stated ?? (inMinutes ? 'minutes' : undefined);
    // Under "min", 0:05 is still what Excel makes of five minutes.
    const clockStated = labels.some((label) => /\bm+:ss\b/i.test(label) && !/h:m/i.test(label));
    this.clockUnit = (hasPlain ? undefined : told) ?? (clockStated || tooLong ? 'minutes' : 'hours');
  }

  /** `unit` is what the row says in a column of its own. */
  read(row: Row, column: number, unit?: TimeUnit): number | undefined {
    if (!this.hasTimes && !unit) return this.cells.cost(row, column);
    const seconds = this.secondsIn(row, column, unit);
    if (seconds === undefined) return undefined;
    const minutes = Number((seconds / 60).toPrecision(12));
    if (!this.announced && minutes > 0) {
      this.announced = true;
      const text = quote(textOf(row.cells[column]));
      const shown = Number(minutes.toPrecision(4));
      this.context.report.notice('timesAsMinutes', {
        en: `Times became costs in minutes, so ${text} in row ${row.number} is ${shown}.`,
        zh: `时间已按分钟换算为成本，因此第 ${row.number} 行的 ${text} 读作 ${shown}。`,
      });
    }
    return minutes >= 0 && minutes <= LIMITS.cost
      ? minutes
      : this.cells.cost(holding(row, column, minutes), column);
  }

  private secondsIn(row: Row, column: number, rowUnit?: TimeUnit): number | undefined {
    const time = timeIn(row.cells[column]);
    if (time && this.cells.text(row, column) === undefined) return undefined;
    if (time && 'seconds' in time) return time.seconds;
    if (time && 'clock' in time) return clockSeconds(time.clock, this.clockUnit);
    if (time) {
      const terms = time.terms.map(
        ({ amount, unit }) =>
          (this.cells.cost(holding(row, column, amount), column) ?? 0) * UNITS[unit].seconds,
      );
      return terms.reduce((sum, term) => sum + term);
    }
    const amount = this.cells.cost(row, column);
    const unit = rowUnit ?? this.plainUnit;
    if (!amount || unit) return amount && unit && amount * UNITS[unit].seconds;
    const text = quote(textOf(row.cells[column]));
    this.context.report.ask(
      this.cells.place(row, column),
      'ambiguousTimeUnit',
      {
        en: `${text} has no unit, and other cells are times. Is it seconds, minutes or hours?`,
        zh: `${text} 没有单位，而其他单元格是时间。它是秒、分钟还是小时？`,
      },
      { option: 'timeUnit', choices: TIME_UNITS.map((value) => ({ value, label: UNITS[value].label })) },
    );
    return undefined;
  }
}

/** The row as if one of its cells held something else. */
function holding({ number }: Row, column: number, cell: Cell): Row {
  return { number, cells: Object.assign([], { [column]: cell }) };
}
