import { type Row, textOf } from '../../files/sheet.ts';
import type { Unit } from '../../options.ts';
import { quote, type Report, someOf } from '../../report.ts';
import type { CellReader } from '../../tables/cell-reader.ts';
import { unitNamedBy } from '../../tables/numbers.ts';
import type { Table } from '../../tables/table.ts';
import { MEASURE, OTHER_UNIT, PACKAGING, PIECES } from '../../tables/vocabulary.ts';

/** What one of a unit is: a skid, a part, or something else such as a box or a pair. */
export function unitKindOf(text: string): Unit | 'other' | undefined {
  if ([OTHER_UNIT, PACKAGING, MEASURE].some((words) => words.has(text))) return 'other';
  return (
    unitNamedBy(text) ??
    (PIECES.has(text) || /^(?:unit\(?s?\)?|un?|台|本|枚|根|片|支)$/i.test(text) ? 'parts' : undefined)
  );
}

interface RowUnit {
  text: string;
  row: Row;
  kind: ReturnType<typeof unitKindOf>;
}

/** What a plain quantity counts, where the rows say so: in the cell, as in "12 pcs", or in a column of units. */
export function unitOfRows(
  { columns }: Table,
  rows: Row[],
  amount: number,
  cells: CellReader,
  report: Report,
): Unit | undefined {
  if (columns.unit === undefined && !rows.some((row) => unitNamedBy(row.cells[amount]))) return undefined;
  const seen = new Map<string, RowUnit>();
  let first: RowUnit | undefined;
  const identity = ({ kind, text }: RowUnit): string =>
    kind === 'parts' || kind === 'skids' ? kind : text.toLowerCase();
  const units = rows.flatMap((row) => {
    const text = unitNamedBy(row.cells[amount]) ?? textOf(row.cells[columns.unit ?? -1]);
    if (text === '') return [];
    const unit = seen.get(text) ?? { text, row, kind: unitKindOf(text) };
    seen.set(text, unit);
    if (unit.kind) first ??= unit;
    return [{ ...unit, row }];
  });
  // With no unit that we know, "Unit" may be a department.
  if (!first) {
    if (seen.size > 1) sayUnitsUnread([...seen.keys()], report);
    return undefined;
  }
  for (const unit of units) {
    if (identity(unit) === identity(first)) continue;
    const [here, there] = [unit, first].map(({ text }) => quote(text));
    cells.fault(unit.row, amount, 'mixedUnits', {
      en: `This row counts in ${here}, and row ${first.row.number} in ${there}. Use one unit for the whole order.`,
      zh: `此行的单位是 ${here}，而第 ${first.row.number} 行是 ${there}。整个订单请使用同一种单位。`,
    });
  }
  if (first.kind === 'other' && !report.failed) sayUnitsUnread([first.text], report);
  // 个 may count either, and a set is painted as one part.
  if (/^[个個]$/.test(first.text)) return [...seen.keys()].map(unitNamedBy).find(Boolean);
  return first.kind === 'other' ? unitNamedBy(first.text) : first.kind;
}

function sayUnitsUnread(units: string[], report: Report): void {
  const names = someOf(units.map(quote));
  report.notice('unitsNotConverted', {
    en: `The rows count in ${names.en}. Their quantities were not converted: check that one of them is one part or skid.`,
    zh: `各行的单位为 ${names.zh}。数量未作换算：请确认一个单位就是一件或一个滑橇。`,
  });
}
