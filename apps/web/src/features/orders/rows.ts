import { LIMITS } from '@paintloop/model';
import { mapSides, mergeFields, mergeLists, type Sides } from '../editing/merge.ts';

export type Kind = 'SEQUENCE' | 'PLAN';
export type RowField = 'category' | 'colour' | 'quantity' | 'dueLap' | 'reference';

/** An item as it is typed, so that a half-finished row can be kept. */
export type Row = Record<RowField, string> & {
  /** Its place in the saved order, which a run's conflict refers to. */
  saved?: number;
};

export interface Item {
  category: string;
  colour: string;
  quantity: number;
  dueLap: number | null;
  reference: string | null;
}

export interface Settings {
  kind: Kind;
  laps: number | null;
  lineId: string | null;
  ruleSetId: string | null;
}

export type OrderContent = Settings & { name: string; rows: readonly Row[] };

export const BLANK_ROW: Row = { category: '', colour: '', quantity: '', dueLap: '', reference: '' };

/** The grid's columns. A sequence hides its due laps but keeps them, until it is saved. */
export const FIELDS: Record<Kind, readonly RowField[]> = {
  SEQUENCE: ['category', 'colour', 'quantity', 'reference'],
  PLAN: ['category', 'colour', 'quantity', 'dueLap', 'reference'],
};

export function isCount(field: RowField): boolean {
  return field === 'quantity' || field === 'dueLap';
}

/** Digits alone, of any width. `1.200` means two things, and is left to the importer, which asks. */
export function countIn(text: string): number | undefined {
  const digits = text.normalize('NFKC').trim();
  return /^\d+$/.test(digits) ? Number(digits) : undefined;
}

export function rowOf({ category, colour, quantity, dueLap, reference }: Item): Row {
  return {
    category,
    colour,
    quantity: String(quantity),
    dueLap: String(dueLap ?? ''),
    reference: reference ?? '',
  };
}

function isBlank(row: Row, kind: Kind): boolean {
  return FIELDS[kind].every((field) => row[field] === '');
}

export type CellFault = 'missing' | 'notCount' | 'tooMany' | 'tooLong' | 'dueAfterPlan';

export function cellFault(row: Row, field: RowField, { kind, laps }: Settings): CellFault | undefined {
  const text = row[field];
  if (text === '')
    return field === 'dueLap' || field === 'reference' || isBlank(row, kind) ? undefined : 'missing';
  if (!isCount(field)) return text.length > LIMITS.nameLength ? 'tooLong' : undefined;
  const count = countIn(text);
  if (!count) return 'notCount';
  if (field === 'dueLap' && laps !== null && count > laps) return 'dueAfterPlan';
  return count > (field === 'quantity' && kind === 'PLAN' ? LIMITS.parts : LIMITS.skids)
    ? 'tooMany'
    : undefined;
}

export interface RowFault {
  row: number;
  field: RowField;
  fault: CellFault;
}

/** The items of the rows that are complete, and what is wrong with the others. Blank rows are passed over. */
export function readRows(order: Settings & { rows: readonly Row[] }): { items: Item[]; faults: RowFault[] } {
  const items: Item[] = [];
  const faults: RowFault[] = [];
  for (const [index, row] of order.rows.entries()) {
    if (isBlank(row, order.kind)) continue;
    const before = faults.length;
    for (const field of FIELDS[order.kind]) {
      const fault = cellFault(row, field, order);
      if (fault) faults.push({ row: index, field, fault });
    }
    if (faults.length > before) continue;
    items.push({
      category: row.category,
      colour: row.colour,
      quantity: countIn(row.quantity) ?? 0,
      dueLap: order.kind === 'PLAN' ? (countIn(row.dueLap) ?? null) : null,
      reference: row.reference || null,
    });
  }
  return { items, faults };
}

export function inputOf(order: OrderContent, items: Item[]): Settings & { name: string; items: Item[] } {
  const { name, kind, laps, lineId, ruleSetId } = order;
  return { name, kind, laps: kind === 'PLAN' ? laps : null, lineId, ruleSetId, items };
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
