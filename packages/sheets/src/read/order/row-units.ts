import { type Row, textOf } from '../../files/sheet.ts';
import type { Unit } from '../../options.ts';
import type { CellReader } from '../../tables/cell-reader.ts';
import { headerKey } from '../../tables/headers.ts';
import { unitNamedBy } from '../../tables/numbers.ts';
import type { Table } from '../../tables/table.ts';

const UNIT_HEADER = /^(?:unit|uom|unitofmeasure|me|einheit|mengeneinheit|单位|计量单位|單位)$/;

/** What a plain quantity counts, where the rows say so: in the cell, as in "12 pcs", or in a column of units. */
export function unitOfRows(
  { header }: Table,
  rows: Row[],
  amount: number,
  cells: CellReader,
): Unit | undefined {
  const unitColumn = header?.cells.findIndex((cell) => UNIT_HEADER.test(headerKey(textOf(cell)))) ?? -1;
  let first: { unit: Unit; row: number } | undefined;
  for (const row of rows) {
    const unit = unitNamedBy(row.cells[amount]) ?? unitNamedBy(row.cells[unitColumn]);
    if (!unit) continue;
    first ??= { unit, row: row.number };
    if (unit === first.unit) continue;
    const [here, there] = unit === 'skids' ? ['滑橇数', '件数'] : ['件数', '滑橇数'];
    cells.fault(row, amount, 'mixedUnits', {
      en: `This row counts ${unit}, and row ${first.row} counts ${first.unit}. Use one unit for the whole order.`,
      zh: `此行是${here}，而第 ${first.row} 行是${there}。整个订单请使用同一种单位。`,
    });
  }
  return first?.unit;
}
