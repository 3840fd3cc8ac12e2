import { nameKey } from '@paintloop/model';
import type { Answers, SheetField, SheetInput } from './use-sheet.ts';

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

/** Ticks or unticks one of a file's statuses. Those of `kept` that today's file lacks stay, for tomorrow's. */
export function keepStatus(
  kept: readonly string[],
  found: readonly { status: string; isRead: boolean; isClosed: boolean }[],
  changed: string,
  isKept: boolean,
): Answers {
  const read = found.filter(({ status, isRead }) => (status === changed ? isKept : isRead));
  // One of SAP's codes, such as REL, keeps every status that has it.
  const today = new Set(found.flatMap(({ status }) => [status, ...status.split(' ')]).map(nameKey));
  return {
    keepStatuses: [
      ...read.map(({ status }) => status),
      ...kept.filter((status) => !today.has(nameKey(status))),
    ],
    closedRows: read.some(({ isClosed }) => isClosed) ? 'READ' : 'SKIP',
  };
}

/** Whether the planner has said anything that a profile could keep. Renames belong in the catalogue. */
export function hasAnswers({ file, text, renames, ...answers }: SheetInput = {}): boolean {
  return Object.values(answers).some((answer) => answer !== undefined);
}
