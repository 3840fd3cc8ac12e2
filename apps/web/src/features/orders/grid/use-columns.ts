import type { RowField } from '@paintloop/model';
import { useState } from 'react';
import { columnsOf, DATE_FIELDS, fieldsInUse, type OrderContent } from '../rows.ts';

export interface Columns {
  fields: readonly RowField[];
  showsDates: boolean;
  /** Absent while a row has a date or a choice: what is hidden must be empty. */
  setShowsDates?: (shows: boolean) => void;
}

/** A line with a clock starts with the columns for dates, in place of the one for laps. */
export function useColumns({ kind, rows }: OrderContent, hasClock: boolean): Columns {
  const [asked, setAsked] = useState<boolean>();
  // A column stays when its last cell is emptied, or the cursor would find itself in another.
  const [seen, setSeen] = useState<ReadonlySet<RowField>>(new Set());
  const used = fieldsInUse(kind, rows);
  if (used.some((field) => !seen.has(field))) setSeen(new Set([...seen, ...used]));
  const dates = DATE_FIELDS.some((field) => seen.has(field)) || (asked ?? hasClock);

  function setShowsDates(shows: boolean): void {
    setAsked(shows);
    setSeen(new Set(used));
  }

  return {
    fields: columnsOf(kind, seen, { dates, laps: !(dates && hasClock) }),
    showsDates: dates,
    setShowsDates: DATE_FIELDS.some((field) => used.includes(field)) ? undefined : setShowsDates,
  };
}
