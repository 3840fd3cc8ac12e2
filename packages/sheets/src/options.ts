import type { RuleSubject } from '@paintloop/model';
import type { Field } from './tables/headers.ts';

export const DELIMITERS = { comma: ',', semicolon: ';', tab: '\t', pipe: '|' } as const;
export type Delimiter = keyof typeof DELIMITERS;
export type DecimalMark = 'point' | 'comma';
export type Unit = 'skids' | 'parts';

/** The bytes of a file, or cells pasted from a sheet. */
export type Source = Uint8Array | string;

/** The options of an order that are one of a few words, with what each word says. */
export const ORDER_CHOICES = {
  dayColumns: {
    about: 'What to do with a column of quantities for each day.',
    values: { due: 'Each is due on its day.', sum: 'They are added up.', first: 'Only the first is read.' },
  },
  bareSums: {
    about: 'What a row or column is that has no label of a total, but equals the sum of its neighbours.',
    values: { totals: 'A total, which is left out.', items: 'Parts to paint.' },
  },
  closedRows: {
    about: 'What to do with rows whose status says that they are done, on hold or cancelled.',
    values: { skip: 'They are left out.', read: 'They are painted.' },
  },
  dateOrder: {
    about: 'How to read a date such as 03/04/27.',
    values: { dmy: 'Day, month, year.', mdy: 'Month, day, year.', ymd: 'Year, month, day.' },
  },
  dateSystem: {
    about: "Which of Excel's date systems a date such as 46455 is in.",
    values: { from1900: 'The usual one.', from1904: 'That of older Macs.' },
  },
  priorities: {
    about: 'What the numbers in a column of priorities are.',
    values: { weights: 'The highest is the most urgent.', ranks: 'The lowest is the most urgent.' },
  },
} as const;

/** The same for any sheet, and for sheets of rules. */
export const SHEET_CHOICES = {
  struck: {
    about: 'What is cancelled by a struck-through cell in a row that is not struck.',
    values: {
      skipRows: 'Its row.',
      skipCells: 'Only the cell.',
      read: 'Nothing: struck cells and rows are read.',
    },
  },
  direction: {
    about: 'Which side of a matrix has the names that a step comes from.',
    values: { fromRows: 'The rows.', fromColumns: 'The columns.' },
  },
  blankHalf: {
    about: 'What the blank half of a triangular matrix says.',
    values: { mirror: 'The same as the other half.', default: 'The default cost.' },
  },
  timeUnit: {
    about: 'What a plain number counts among changeover times.',
    values: { seconds: 'Seconds.', minutes: 'Minutes.', hours: 'Hours.' },
  },
  joinedNames: {
    about: 'How to read "Red, Black" in a rule.',
    values: { split: 'As two names.', keep: 'As one name.' },
  },
} as const;

type Chosen<Choices extends Record<string, { values: object }>> = {
  -readonly [Option in keyof Choices]?: keyof Choices[Option]['values'];
};
export type OrderChoices = Chosen<typeof ORDER_CHOICES>;
export type SheetChoices = Chosen<typeof SHEET_CHOICES>;
export type TimeUnit = NonNullable<SheetChoices['timeUnit']>;

/** What a reader works out for itself unless it is told. Every question is answered by one of these. */
export interface ReadOptions extends OrderChoices, SheetChoices {
  /** A sheet's name, or its number counted from 1. */
  sheet?: string;
  /** Any label of the WHATWG Encoding Standard. */
  encoding?: string;
  delimiter?: Delimiter;
  /** Settles numbers that can be read both ways, such as 1.200. */
  decimalMark?: DecimalMark;
  /** Counted from 1; 0 says that there is no header. */
  headerRow?: number;
  /** A column's header or letter for each field. An empty string leaves the field unread. */
  columns?: Partial<Record<Field, string>>;
  /** Whether a blank category or colour repeats the one above. */
  fillDown?: boolean;
  /** An order as a row per item, or as a grid with categories or colours down the side. */
  layout?: 'list' | 'categoryRows' | 'colourRows';
  /** What a column headed only "Quantity", or a grid, counts. */
  quantityUnit?: Unit;
  /** Only an order's rows with one of these statuses are read. */
  keepStatuses?: string[];
  /** What the names of a matrix are. */
  subject?: RuleSubject;
  /** Whether a diagonal of crosses is decoration, or says that nothing may follow itself. */
  diagonal?: 'ignore' | 'forbid';
}
