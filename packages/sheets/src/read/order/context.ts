import type { OrderRow } from '@paintloop/model';
import type { Catalogue, Dictionary } from '../../catalogue.ts';
import type { ReadOptions, Unit } from '../../options.ts';
import type { Report } from '../../report.ts';
import type { ImportProfile } from './profile.ts';

export interface OrderOptions extends ReadOptions {
  /** What the items count: skids for a sequence, parts for a plan. By default, what the file counts. */
  unit?: Unit;
  /** For rows and categories that have no figure of their own. */
  partsPerSkid?: number;
  /** The length of the plan, which no due lap may pass. */
  laps?: number;
  /** The line's figure, which yields to `partsPerSkid` and to a profile's. */
  linePartsPerSkid?: number;
  /** Leaves due dates unread, since the line has no clock to meet them by. */
  withoutClock?: boolean;
  /** The day on which the plan starts, as ISO 8601, for dates with no year and for weekdays. By default today. */
  start?: string;
  /** Applied whatever the file's headers are. Any other option overrides it. */
  profile?: ImportProfile;
  /** Failing `profile`, the first of these whose headers are the file's is applied. */
  profiles?: ImportProfile[];
}

export interface OrderItem extends OrderRow {
  /** The first row that it came from. */
  row: number;
}

/** An item as the file has it, before its quantity is converted. */
export interface WrittenItem extends OrderItem {
  partsPerSkid?: number;
}

export interface WrittenOrder {
  items: WrittenItem[];
  /** Absent when the file says only "quantity". */
  unit?: Unit;
}

export interface OrderContext {
  options: OrderOptions;
  catalogue: Catalogue;
  dictionary: Dictionary;
  report: Report;
  /** The day from which dates are judged. */
  today: string;
}
