import { grouped, type InputError, LIMITS } from '@paintloop/model';
import { refusal } from '../report.ts';

/** Room for the costs between 500 colours as a list, and for a matrix of 2,000 categories. */
const MAX_ROWS = 300_000;
const MAX_CELLS = 5_000_000;
export const MAX_COLUMNS = 16_384;

export const megabytes = (bytes: number): number => bytes / 1024 / 1024;

/** @throws InputError when a file of this size is past the limit */
export function assertFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  const limit = megabytes(LIMITS.fileBytes);
  throw refusal('pastLimit', {
    en: `The file is larger than the limit of ${limit} MB.`,
    zh: `文件超过了 ${limit} MB 的上限。`,
  });
}

export function pastLimit(limit: number, en: string, zh: string): InputError {
  return refusal('pastLimit', {
    en: `The file is past the limit of ${grouped(limit)} ${en}.`,
    zh: `文件超过了 ${grouped(limit)} ${zh}的上限。`,
  });
}

/** Counts what a file makes us hold, since a few bytes can describe a great many cells. */
export class Allowance {
  private rows = 0;
  private cells = 0;

  takeRow(cells: number): void {
    if (++this.rows > MAX_ROWS) throw pastLimit(MAX_ROWS, 'rows', '行');
    this.takeCells(cells);
  }

  takeCells(cells: number): void {
    this.cells += cells;
    if (this.cells > MAX_CELLS) throw pastLimit(MAX_CELLS, 'cells', '个单元格');
  }
}
