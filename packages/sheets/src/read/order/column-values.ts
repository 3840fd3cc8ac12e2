import { type Cell, type Row, textOf } from '../../files/sheet.ts';
import { isDash, isTotalLabel } from '../../tables/data-rows.ts';
import { isNumeric, readingsOf } from '../../tables/numbers.ts';
import { nameColumns, type Table } from '../../tables/table.ts';

const SAMPLE_ROWS = 200;
/** No line paints this many of one item, but orders and parts have numbers this long. */
const LONG_NUMBER = 100_000;

/** A cell's number for weighing evidence, where 1.200 counts as the whole number. */
export function roughValue(cell: Cell): number | undefined {
  if (typeof cell === 'number') return cell;
  if (cell === undefined || (typeof cell === 'object' && cell.kind === 'date')) return undefined;
  const { point, comma } = readingsOf(textOf(cell));
  return point === undefined || comma === undefined ? (point ?? comma) : Math.max(point, comma);
}

/** The first rows that look like items: totals and headings would spoil the evidence of a column. */
export function sampleOf(table: Table): Row[] {
  const rows = table.body.slice(0, SAMPLE_ROWS).filter(({ cells }) => !cells.some(isTotalLabel));
  const names = nameColumns(table);
  const named = rows.filter(({ cells }) => names.every((column) => cells[column] !== undefined));
  return named.length > 1 ? named : rows;
}

/** What the values of a column say about it. */
export class ColumnValues {
  readonly cells: Cell[];
  readonly numbers: number[];

  constructor(rows: readonly Row[], column: number) {
    this.cells = rows.map(({ cells }) => cells[column]).filter((cell) => cell !== undefined && !isDash(cell));
    this.numbers = this.cells.flatMap((cell) => roughValue(cell) ?? []);
  }

  get areNumbers(): boolean {
    return this.numbers.length > 0 && this.numbers.length * 2 >= this.cells.length;
  }

  get areNames(): boolean {
    return this.cells.length > 0 && !this.areNumbers && !this.areCodes;
  }

  /** Numbers, or the likes of A-100 and 4711.02. */
  get areCodes(): boolean {
    const isCode = (cell: Cell): boolean =>
      isNumeric(cell) || /^[A-Z]{0,3}[-_./ ]?\d[\dA-Z]*(?:[-_./][\dA-Z]+)*$/.test(textOf(cell));
    return this.cells.length > 0 && this.cells.every(isCode);
  }

  get areWhole(): boolean {
    return this.areNumbers && this.numbers.filter(Number.isInteger).length * 2 > this.numbers.length;
  }

  get areDistinct(): boolean {
    return new Set(this.numbers).size === this.numbers.length;
  }

  /** Nearly every number is one more than the last. */
  get run(): boolean {
    const { numbers } = this;
    const steps = numbers.filter((number, index) => number === numbers[index - 1] + 1).length;
    return steps > 0 && steps >= (numbers.length - 1) * 0.8;
  }

  /** They number the rows, as 1, 2, 3 and 101, 102, 103 do. 3, 4 may well be counts. */
  get numberRows(): boolean {
    const { numbers } = this;
    return this.run && (numbers[0] === 1 || numbers[0] >= 100 || numbers.length > 4);
  }

  /** Long, padded with zeros, or large and all close together. */
  get areLabels(): boolean {
    const { numbers, cells } = this;
    const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
    return (
      least >= LONG_NUMBER ||
      cells.every((cell) => /^0\d+$/.test(textOf(cell))) ||
      (least >= 10_000 && most < least * 1.02)
    );
  }

  /** They could be quantities. A column of ones and zeros marks options. */
  get areCounts(): boolean {
    return this.areWhole && !this.numberRows && !this.areLabels && Math.max(...this.numbers) > 1;
  }
}

/** In how many rows the column is the sum of two or more of `others`; 0 if in any row it is not their sum. */
export function timesSumOf(rows: readonly Row[], column: number, others: readonly number[]): number {
  let times = 0;
  for (const { cells } of rows) {
    const parts = others.map((other) => roughValue(cells[other]) ?? 0).filter(Boolean);
    if ((roughValue(cells[column]) ?? 0) !== parts.reduce((sum, part) => sum + part, 0)) return 0;
    if (parts.length > 1) times++;
  }
  return times;
}
