import type { Locale } from '@paintloop/model';
import type { CsvDelimiter } from './csv.ts';

export const FILE_FORMATS = ['csv', 'xlsx'] as const;
export type FileFormat = (typeof FILE_FORMATS)[number];

export const CONTENT_TYPES: Record<FileFormat, string> = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

export interface WriteOptions {
  format: FileFormat;
  /** The language of headers and sheet names. English by default. */
  locale?: Locale;
  delimiter?: CsvDelimiter;
  /** In which a result's times are shown. By default, the offset of its clock's start. */
  timeZone?: string;
}

export type OutputValue = string | number | undefined;
export type OutputCell = OutputValue | StyledCell;

export interface StyledCell {
  value: OutputValue;
  fill?: string;
  bold?: boolean;
  /** The value is `2027-03-01`, perhaps with a time of day, and a workbook holds it as a date. */
  isDate?: boolean;
}

export interface OutputSheet {
  name: string;
  /** Stays in view, and is printed on every page. */
  header?: string[];
  rows: OutputCell[][];
}

export const plain = (cell: OutputCell): OutputValue => (typeof cell === 'object' ? cell.value : cell);
