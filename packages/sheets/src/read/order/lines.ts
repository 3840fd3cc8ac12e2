import type { OrderRow } from '@paintloop/model';
import type { Catalogue, Dictionary } from '../../catalogue.ts';
import type { ReadOptions, Unit } from '../../options.ts';
import type { Report } from '../../report.ts';

export interface OrderOptions extends ReadOptions {
  /** What the items count: skids for a sequence, parts for a plan. By default, what the file counts. */
  unit?: Unit;
  /** For rows and categories that have no figure of their own. */
  partsPerSkid?: number;
  /** The length of the plan, which no due lap may pass. */
  laps?: number;
}

export interface OrderItem extends OrderRow {
  /** The first row that it came from. */
  row: number;
}

/** An item as the file has it, before its quantity is converted. */
export interface OrderLine extends OrderItem {
  partsPerSkid?: number;
}

export interface OrderLines {
  lines: OrderLine[];
  /** Absent when the file says only "quantity". */
  unit?: Unit;
}

export interface OrderContext {
  options: OrderOptions;
  catalogue: Catalogue;
  dictionary: Dictionary;
  report: Report;
}
