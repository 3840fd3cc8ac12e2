import {
  CHOICES,
  flagIn,
  isDetail,
  isDueTwice,
  isPlantTime,
  LIMITS,
  type NullableRow,
  ROW_FIELDS,
  ROW_FIELDS_OF,
  type RowField,
  type RowValueType,
} from '@paintloop/model';
import { mapSides, mergeFields, mergeLists, type Sides } from '../editing/merge.ts';

export type Kind = 'SEQUENCE' | 'PLAN';

/** An item as it is typed, so that a half-finished row can be kept. */
export type Row = Record<RowField, string> & {
  /** Its place in the saved order, which a run's conflict refers to. */
  saved?: number;
};

export interface Settings {
  kind: Kind;
  laps: number | null;
  /** A plant time. */
  start: string | null;
  lineId: string | null;
  ruleSetId: string | null;
}

export type OrderContent = Settings & { name: string; rows: readonly Row[] };

export type CellFault =
  | 'missing'
  | 'notCount'
  | 'notAmount'
  | 'notWeight'
  | 'notDate'
  | 'notFlag'
  | 'tooMany'
  | 'tooLong'
  | 'dueAfterPlan'
  | 'dueTwice';

/** How the grid treats one type of value. */
interface CellType {
  isCount: boolean;
  /** The column's width, as a track of a CSS grid. */
  track: string;
  /** Of a cell that is not empty. */
  fault(text: string, settings: Settings): CellFault | undefined;
  /** Of a cell that has no fault; by default its text. */
  value?(text: string): string | number | boolean | undefined;
  /** Puts what was typed or pasted in the form that the grid shows. */
  tidy?(text: string): string;
}

const lengthFault: CellType['fault'] = (text) => (text.length > LIMITS.nameLength ? 'tooLong' : undefined);

function countFault(text: string, most: number): CellFault | undefined {
  const count = countIn(text);
  if (!count) return 'notCount';
  return count > most ? 'tooMany' : undefined;
}

function amountType(like: RowField, fault: CellFault): CellType {
  const value = (text: string): number => Number(text.normalize('NFKC'));
  return {
    isCount: true,
    track: '6rem',
    fault: (text) => (ROW_FIELDS[like].schema.safeParse(value(text)).success ? undefined : fault),
    value,
  };
}

/** The text of a choice that is made. */
export const TICKED = '✓';

const CELL_TYPES: Record<RowValueType, CellType> = {
  name: { isCount: false, track: 'minmax(9rem,3fr)', fault: lengthFault },
  text: { isCount: false, track: 'minmax(5.5rem,2fr)', fault: lengthFault },
  time: {
    isCount: false,
    track: '9.5rem',
    fault: (text) => (isPlantTime(plantTimeIn(text)) ? undefined : 'notDate'),
    value: plantTimeIn,
    tidy: (text) => (isPlantTime(plantTimeIn(text)) ? plantTimeIn(text).replace('T', ' ') : text),
  },
  cost: amountType('lateCost', 'notAmount'),
  weight: amountType('priority', 'notWeight'),
  flag: {
    isCount: false,
    track: '5.5rem',
    fault: (text) => (flagIn(text) === undefined ? 'notFlag' : undefined),
    value: flagIn,
    tidy: (text) => (flagIn(text) === undefined ? text : flagIn(text) ? TICKED : ''),
  },
  quantity: {
    isCount: true,
    track: '5rem',
    value: countIn,
    fault: (text, { kind }) => countFault(text, kind === 'PLAN' ? LIMITS.parts : LIMITS.skids),
  },
  lap: {
    isCount: true,
    track: '5rem',
    value: countIn,
    fault: (text, { laps }) =>
      (countIn(text) ?? 0) > (laps ?? Infinity) ? 'dueAfterPlan' : countFault(text, LIMITS.skids),
  },
};

const cellTypeOf = (field: RowField): CellType => CELL_TYPES[ROW_FIELDS[field].type];

export const isCount = (field: RowField): boolean => cellTypeOf(field).isCount;

export const trackOf = (field: RowField): string => cellTypeOf(field).track;

export const tidied = (field: RowField, text: string): string => cellTypeOf(field).tidy?.(text) ?? text;

/** An order's fields, with the reference last. A sequence hides a plan's terms but keeps them, until it is saved. */
export const FIELDS: Record<Kind, readonly RowField[]> = {
  SEQUENCE: ROW_FIELDS_OF.sequence,
  PLAN: [...ROW_FIELDS_OF.plan.filter((field) => field !== 'reference'), 'reference'],
};

/** The columns that the grid of a plan has only when they are asked for, or in use. */
export const DATE_FIELDS: readonly RowField[] = ['due', ...CHOICES];

/** The grid's columns: those that an order needs, and any other that is among `used`. */
export function columnsOf(
  kind: Kind,
  used: ReadonlySet<RowField>,
  shows: { dates: boolean; laps: boolean },
): RowField[] {
  return FIELDS[kind].filter((field) => {
    if (used.has(field) || FIELDS.SEQUENCE.includes(field)) return true;
    return DATE_FIELDS.includes(field) ? shows.dates : ROW_FIELDS[field].type === 'lap' && shows.laps;
  });
}

/** For a table that only shows rows. */
export function columnsInUse(kind: Kind, rows: readonly Row[]): RowField[] {
  return columnsOf(kind, new Set(fieldsInUse(kind, rows)), { dates: false, laps: false });
}

export function fieldsInUse(kind: Kind, rows: readonly Row[]): RowField[] {
  return FIELDS[kind].filter((field) => rows.some((row) => row[field] !== ''));
}

function byField<Value>(valueFor: (field: RowField) => Value): Record<RowField, Value> {
  return Object.fromEntries(FIELDS.PLAN.map((field) => [field, valueFor(field)])) as Record<RowField, Value>;
}

export const BLANK_ROW: Row = byField(() => '');

/** Digits alone, of any width. `1.200` means two things, and is left to the importer, which asks. */
export function countIn(text: string): number | undefined {
  const digits = text.normalize('NFKC').trim();
  return /^\d+$/.test(digits) ? Number(digits) : undefined;
}

/** Takes 2026/3/7, 2026年3月7日 and 7.3.2026, with or without a time. 3/7/2026 means two things, and stays as it is. */
function plantTimeIn(text: string): string {
  const plain = text
    .normalize('NFKC')
    .trim()
    .replace(/^(\d\d?)\.(\d\d?)\.(\d{4})/, '$3-$2-$1');
  const found = /^(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)日?(?:[ T]+(\d\d?)(:\d\d\S*))?$/.exec(plain);
  if (!found) return text;
  const [, year, month, day, hour, rest] = found;
  const two = (digits: string): string => digits.padStart(2, '0');
  return `${year}-${two(month)}-${two(day)}${hour ? `T${two(hour)}${rest}` : ''}`;
}

/** Gives an edit that an earlier release kept the fields that have come since. */
export function completeOrder(order: OrderContent): OrderContent {
  return { ...order, start: order.start ?? null, rows: order.rows.map((row) => ({ ...BLANK_ROW, ...row })) };
}

export function rowOf(item: NullableRow): Row {
  return byField((field) => tidied(field, String(item[field] ?? '')));
}

/** Of a row that has no fault. */
function itemOf(row: Row, kind: Kind): NullableRow {
  return byField((field) => {
    if (row[field] === '' || !FIELDS[kind].includes(field)) return null;
    return cellTypeOf(field).value?.(row[field]) ?? row[field];
  }) as NullableRow;
}

function isBlank(row: Row, kind: Kind): boolean {
  return FIELDS[kind].every((field) => row[field] === '');
}

export function cellFault(row: Row, field: RowField, settings: Settings): CellFault | undefined {
  if (field === 'due' && isDueTwice(row)) return 'dueTwice';
  if (row[field] !== '') return cellTypeOf(field).fault(row[field], settings);
  return isDetail(field) || isBlank(row, settings.kind) ? undefined : 'missing';
}

export interface RowFault {
  row: number;
  field: RowField;
  fault: CellFault;
}

/** The items of the rows that are complete, and what is wrong with the others. Blank rows are passed over. */
export function readRows(order: Settings & { rows: readonly Row[] }): {
  items: NullableRow[];
  faults: RowFault[];
} {
  const items: NullableRow[] = [];
  const faults: RowFault[] = [];
  for (const [index, row] of order.rows.entries()) {
    if (isBlank(row, order.kind)) continue;
    const before = faults.length;
    for (const field of FIELDS[order.kind]) {
      const fault = cellFault(row, field, order);
      if (fault) faults.push({ row: index, field, fault });
    }
    if (faults.length === before) items.push(itemOf(row, order.kind));
  }
  return { items, faults };
}

export function inputOf(
  order: OrderContent,
  items: NullableRow[],
): Settings & { name: string; items: NullableRow[] } {
  const { name, kind, laps, start, lineId, ruleSetId } = order;
  return { name, kind, laps: kind === 'PLAN' ? laps : null, start, lineId, ruleSetId, items };
}

function keyOf(row: Row): string {
  return JSON.stringify(FIELDS.PLAN.map((field) => row[field]));
}

export function mergeOrders(sides: Sides<OrderContent>): OrderContent | undefined {
  // Skids and parts cannot share a list.
  if (sides.theirs.kind !== sides.mine.kind) return undefined;
  const fields = mergeFields(mapSides(sides, ({ rows: _, ...others }) => others));
  const rows = mergeLists(
    mapSides(sides, (order) => order.rows),
    keyOf,
  );
  return fields && rows && { ...fields, rows };
}

/** The positions of the rows that `others` lacks, each of `others` matching one row at most. */
export function rowsNotIn(rows: readonly Row[], others: readonly Row[]): number[] {
  const unmatched = new Map<string, number>();
  for (const key of others.map(keyOf)) unmatched.set(key, (unmatched.get(key) ?? 0) + 1);
  return rows.flatMap((row, index) => {
    const key = keyOf(row);
    const left = unmatched.get(key) ?? 0;
    unmatched.set(key, left - 1);
    return left > 0 || isBlank(row, 'PLAN') ? [] : index;
  });
}
