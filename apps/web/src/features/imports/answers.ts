import type { Answers, SheetField } from './use-sheet.ts';

/** Reads a column as `field`, or leaves it unread, and releases the field that it was read as. */
export function mapColumn(
  { columns }: Answers,
  column: { letter: string; field: SheetField | null },
  field: SheetField | null,
): Answers {
  const mapped = new Map(columns?.map((entry) => [entry.field, entry.column]));
  if (column.field) mapped.set(column.field, '');
  if (field) mapped.set(field, column.letter);
  return { columns: [...mapped].map(([field, column]) => ({ field, column })) };
}

export function answerQuestion(
  given: Answers,
  { option, field }: { option: string; field: SheetField | null },
  value: unknown,
): Answers {
  if (option === 'columns') return mapColumn(given, { letter: String(value), field: null }, field);
  return { [option]: value };
}
