import { nameKey } from '@paintloop/model';
import { type Cell, type Row, textOf } from '../../files/sheet.ts';
import { type DataRows, dataRows, type SortedRows } from '../../tables/data-rows.ts';
import { fieldsMeantBy } from '../../tables/headers.ts';
import { isNumeric } from '../../tables/numbers.ts';
import type { Table } from '../../tables/table.ts';
import { COLOUR, PAGE } from '../../tables/vocabulary.ts';
import type { OrderContext } from './context.ts';
import { type RowRoles, withoutSums } from './sum-rows.ts';

/** The rows of an order that are items, and not titles, headings or totals. */
export function itemRows(table: Table, roles: RowRoles, context: OrderContext): DataRows {
  return dataRows(table, roles.names, context.report, {
    amounts: roles.amounts,
    refine: (sorted) =>
      withNamesOfHeadings(
        withoutSums(withoutTitles(sorted, table, roles), table, roles, context),
        table,
        roles,
      ),
  });
}

const textsOf = ({ cells }: Row): string[] => [...new Set(cells.map(textOf).filter(Boolean))];

/** A page's title differs from the first page's only in its numbers. */
const titleKey = (row: Row): string => textsOf(row).join(' ').replace(/\d+/g, '');

/** Sets aside page titles, and the headings of groups that have no quantity. */
function withoutTitles(
  sorted: SortedRows,
  { sheet, header }: Table,
  { names, amounts }: RowRoles,
): SortedRows {
  if (!header) return sorted;
  const { rows } = sorted;
  const above = sheet.rows.filter(({ number }) => number < header.number);
  const titles = new Set(above.map(titleKey));
  const openings = new Set(above.map(({ cells }) => cells[0]));
  const isBare = (row: Row): boolean =>
    amounts.length > 0
      ? !amounts.some((column) => isNumeric(row.cells[column]))
      : names.some((column) => row.cells[column] === undefined);
  // A page's number may stand where the quantities do.
  const isPageTitle = (row: Row): boolean =>
    openings.has(row.cells[0]) && titles.has(titleKey(row)) && PAGE.foundIn(titleKey(row));
  const bare = new Set(rows.filter((row) => isBare(row) || isPageTitle(row)));
  if (bare.size === 0) return sorted;
  const beforeHeader = new Set<Row>();
  const headerKey = titleKey(header);
  for (const [index, row] of sheet.rows.entries()) {
    if (textOf(row.cells.at(-1)) !== textOf(header.cells.at(-1)) || titleKey(row) !== headerKey) continue;
    for (let at = index - 1; bare.has(sheet.rows[at]); at--) beforeHeader.add(sheet.rows[at]);
  }
  const isTitle = (row: Row): boolean => {
    const text = textsOf(row).join(' ');
    const isLone = textsOf(row).length === 1;
    return (
      titles.has(titleKey(row)) ||
      // "Made by: Wang" beside "Checked by: Li".
      (!isLone && textsOf(row).every((each) => /\p{L}\s?[:：]/u.test(each))) ||
      (isLone && beforeHeader.has(row)) ||
      (PAGE.foundIn(text) && /\d/.test(text))
    );
  };
  const notes = new Set([...bare].filter(isTitle));
  const rest = rows.filter((row) => !notes.has(row));
  // In a grid, or with one name to a row, a lone name is a row with nothing ordered.
  const lone = rest.flatMap((row, index) => {
    const next = rest[index + 1];
    const isLone = names.length > 1 && bare.has(row) && textsOf(row).length === 1;
    return isLone && next && !bare.has(next) ? [{ row, next }] : [];
  });
  // One short row may be a line left unfinished. Several, from the very top, divide the list.
  const divide = amounts.length > 0 && lone.length > 1 && lone[0].row === rest[0];
  const headings = new Set(
    lone.filter(({ row, next }) => divide || introduces(row, next, names, amounts)).map(({ row }) => row),
  );
  return {
    ...sorted,
    rows: rest.filter((row) => !headings.has(row)),
    headings: [...headings],
    notes: [...sorted.notes, ...notes],
  };
}

/** As "Colour: White" does, or "White" over white rows, or any text that stands where no name does. */
function introduces(row: Row, next: Row, names: number[], amounts: number[]): boolean {
  const [text] = textsOf(row);
  const column = row.cells.findIndex((cell) => cell !== undefined);
  if (amounts.includes(column)) return false;
  if (/[:：]|\(\d+\)$|^[-=*#]{2}|^[[【]/.test(text)) return true;
  if (amounts.length === 0) return false;
  if (!names.includes(column) || next.cells[column] === undefined) return true;
  const isOverBlank = names.some((other) => next.cells[other] === undefined);
  if (isOverBlank && COLOUR.has(text)) return true;
  return names.some(
    (other) =>
      other !== column && next.cells[other] && nameKey(text).includes(nameKey(textOf(next.cells[other]))),
  );
}

/** Moves "Colour: White" or "White" to the colours' column, wherever it stands, if the next row leaves that blank. */
function underItsField(heading: Row, next: Row | undefined, { columns }: Table): Cell[] {
  const cells = [...heading.cells];
  const at = cells.findIndex((cell) => cell !== undefined);
  const text = textOf(cells[at]);
  const meant = fieldsMeantBy(/^(.*?)[:：]/.exec(text)?.[1] ?? '');
  const isColour = meant.has('colour') || (meant.size === 0 && COLOUR.foundIn(text));
  const column = isColour ? columns.colour : meant.has('category') ? columns.category : undefined;
  if (column === undefined || (cells[column] ?? next?.cells[column]) !== undefined) return cells;
  return Object.assign(cells, { [at]: undefined, [column]: text });
}

/** In an outline, the heading has the name that the rows under it leave blank. */
function withNamesOfHeadings(sorted: SortedRows, table: Table, { names }: RowRoles): SortedRows {
  const headings = new Set(sorted.headings);
  if (headings.size === 0) return sorted;
  const carried = new Map<number, Cell>();
  const rows = [...sorted.rows, ...headings]
    .sort((a, b) => a.number - b.number)
    .flatMap((row, index, all) => {
      const cells = headings.has(row) ? underItsField(row, all.at(index + 1), table) : [...row.cells];
      for (const column of names) {
        if (cells[column] === undefined) cells[column] = carried.get(column);
        else if (headings.has(row))
          carried.set(column, textOf(cells[column]).replace(/^.*[:：]\s*|\s*\(\d+\)$/g, ''));
        else carried.delete(column);
      }
      return headings.has(row) ? [] : [{ ...row, cells }];
    });
  return { ...sorted, rows };
}
