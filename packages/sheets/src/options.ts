import type { RuleSubject } from '@paintloop/model';
import type { Field } from './tables/headers.ts';

export const DELIMITERS = { comma: ',', semicolon: ';', tab: '\t', pipe: '|' } as const;
export type Delimiter = keyof typeof DELIMITERS;
export type DecimalMark = 'point' | 'comma';
export type Unit = 'skids' | 'parts';

/** The bytes of a file, or cells pasted from a sheet. */
export type Source = Uint8Array | string;

/** What a reader works out for itself unless it is told. Every question is answered by one of these. */
export interface ReadOptions {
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
  /** What the names of a matrix are. */
  subject?: RuleSubject;
  /** Whether a diagonal of crosses is decoration, or says that nothing may follow itself. */
  diagonal?: 'ignore' | 'forbid';
}
