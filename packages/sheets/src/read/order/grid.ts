import { LIMITS, ROW_DETAILS, type RuleSubject } from '@paintloop/model';
import { type Row, type Sheet, textOf } from '../../files/sheet.ts';
import { quote } from '../../report.ts';
import { CellReader } from '../../tables/cell-reader.ts';
import { isAside, isDash } from '../../tables/data-rows.ts';
import { fieldsMeantBy, labelOf } from '../../tables/headers.ts';
import { sayHiddenColumns } from '../../tables/hidden.ts';
import { isNumeric } from '../../tables/numbers.ts';
import { announce, HEADER_SEARCH_ROWS, markQuantities, repeats, type Table } from '../../tables/table.ts';
import type { OrderContext, WrittenItem, WrittenOrder } from './context.ts';
import { weighAcross } from './grid-columns.ts';
import { itemRows } from './item-rows.ts';
import { SUM_CHOICES } from './sum-rows.ts';

/** An order as a cross table: one kind of name down the side, the other along the top. */
export interface Grid {
  sheet: Sheet;
  header: Row;
  body: Row[];
  side: number;
  across: number[];
  /** Beside its columns of numbers it has one that only a list has, such as a quantity that is no total. */
  hasListColumns: boolean;
  /** Why it may be a list all the same: this column's header or values are unlike those of a name. */
  odd?: number;
  /** A column that is the sum of the others, under a header that does not say so. */
  bareSum?: number;
}

const ROW_NUMBER = /^(?:no\.?|nr\.?|#|pos\.?|序号)$/i;
const DETAILS = [...ROW_DETAILS, 'partsPerSkid', 'code', 'status', 'unit'] as const;

/** Finds a row of names that has nothing but numbers and blanks beneath it. */
export function findGrid(sheet: Sheet, context: OrderContext): Grid | undefined {
  const { options } = context;
  const grids = sheet.rows.slice(0, HEADER_SEARCH_ROWS).flatMap((header, index) => {
    if (options.headerRow !== undefined && header.number !== options.headerRow) return [];
    const sample = sheet.rows.slice(index + 1, index + 1 + HEADER_SEARCH_ROWS);
    const meanings = header.cells.map((cell) => fieldsMeantBy(textOf(cell)));
    const numbered = ROW_NUMBER.test(textOf(header.cells[0])) ? 1 : 0;
    const labelled = meanings.findIndex((fields) => fields.get('category') === 0);
    const first = sample.at(0)?.cells.findIndex((cell, column) => column >= numbered && cell !== undefined);
    const side = Math.max(labelled, first ?? -1);
    const across = [...header.cells.keys()].filter((column) => {
      const cell = header.cells[column];
      return (
        column > side &&
        cell !== undefined &&
        !isAside(cell) &&
        !DETAILS.some((field) => meanings[column].has(field))
      );
    });
    const told = options.layout !== undefined;
    if (side < 0 || across.length < (told ? 1 : 2)) return [];
    // Colours may be numbers, but without a label so may the cells of any row of data.
    if (!told && side !== labelled && across.some((column) => isNumeric(header.cells[column]))) return [];
    const amountsIn = (rows: Row[]): boolean[] =>
      rows
        .flatMap(({ cells }) => across.map((column) => cells[column]))
        .filter((cell) => cell !== undefined && !isDash(cell))
        .map(isNumeric);
    const amounts = amountsIn(sample);
    const mostlyNumbers = amounts.filter(Boolean).length > amounts.length * 0.6;
    // Under a title stands the real header, which is all text.
    const next = amountsIn(sample.slice(0, 1));
    return mostlyNumbers && (next.length === 0 || next.includes(true))
      ? [{ header, side, across, index }]
      : [];
  });
  const grid = grids.at(0);
  if (!grid) return undefined;
  const { header, side, across, index } = grid;
  const body = sheet.rows.slice(index + 1).filter((row) => !repeats(row, header));
  const weighed = weighAcross(header, body.slice(0, HEADER_SEARCH_ROWS), side, across, context);
  return weighed.across.length < (options.layout ? 1 : 2)
    ? undefined
    : { sheet, header, body, side, ...weighed };
}

/** What stands down the side, by the catalogue's names or else by the corner's label. */
function sideOf(
  { header, body, side, across }: Grid,
  { options, dictionary }: OrderContext,
): RuleSubject | undefined {
  if (options.layout) return options.layout === 'colourRows' ? 'colour' : 'category';
  const along = (subject: RuleSubject): number =>
    across.filter((column) => dictionary[subject].find(textOf(header.cells[column]))).length;
  if (along('colour') !== along('category'))
    return along('colour') > along('category') ? 'category' : 'colour';
  const [first, second] = textOf(header.cells[side]).split(/[\\/|×]/);
  if (!fieldsMeantBy(first).has('colour')) return 'category';
  // "Colour" over columns of numbers may as well be a list with columns that we do not know.
  const names = body.map(({ cells }) => textOf(cells[side]));
  return second !== undefined && new Set(names).size === names.length ? 'colour' : undefined;
}

export function readGrid(grid: Grid, context: OrderContext): WrittenOrder | undefined {
  const { sheet, header, body, side, across } = grid;
  const { options, dictionary, report } = context;
  const down = sideOf(grid, context);
  const table: Table = { sheet, header, body, columns: { [down ?? 'colour']: side }, rivals: {} };
  announce(table, report);
  if (!down || (grid.odd !== undefined && !options.layout))
    return askForLayout(grid, down ?? 'colour', context);
  if (grid.bareSum !== undefined) askAboutSum(grid, grid.bareSum, context);
  const along = down === 'colour' ? 'category' : 'colour';
  markQuantities(across, along, report);
  sayHiddenColumns(table.sheet, across, report);
  const cells = new CellReader(
    sheet,
    { numbers: (column) => column > side, texts: (column) => column <= side },
    options,
    report,
  );
  const heads = across.map((column) => cells.text(header, column));
  const unheaded = (row: Row): number =>
    row.cells.findIndex(
      (cell, column) => column > side && isNumeric(cell) && header.cells[column] === undefined,
    );
  const items: WrittenItem[] = [];
  for (const row of itemRows(table, { names: [side], amounts: across }, context).rows) {
    const name =
      row.cells[side] === undefined ? cells.missing(row, side, labelOf(down)) : cells.text(row, side);
    if (unheaded(row) >= 0) cells.missing(header, unheaded(row), labelOf(along));
    for (const [index, column] of across.entries()) {
      if (column >= row.cells.length) break;
      const quantity = isDash(row.cells[column]) ? 0 : cells.count(row, column, 0, LIMITS.parts);
      const head = heads[index];
      if (!quantity || !name || !head) continue;
      const [category, colour] = down === 'category' ? [name, head] : [head, name];
      items.push({
        row: row.number,
        category: dictionary.category.spell(category),
        colour: dictionary.colour.spell(colour),
        quantity,
      });
    }
  }
  const example = quote(heads[0] ?? '');
  report.notice('grid', {
    en: `The order was read as a grid: each row is a ${down}, and each column, such as ${example}, is a ${along}.`,
    zh: `订单按交叉表读取：每行是一个${labelOf(down).zh}，每列（如 ${example}）是一个${labelOf(along).zh}。`,
  });
  return { items };
}

function askAboutSum({ sheet, header }: Grid, column: number, { report }: OrderContext): void {
  const name = quote(textOf(header.cells[column]));
  report.ask(
    { sheet: sheet.name, row: header.number, column },
    'possibleTotal',
    {
      en: `${name} is the sum of the other columns. Is it a total, or parts to paint?`,
      zh: `${name} 列等于其他各列之和。它是合计，还是待喷涂的零件？`,
    },
    { option: 'bareSums', choices: SUM_CHOICES },
  );
}

function askForLayout(
  { sheet, header, across, odd }: Grid,
  down: RuleSubject,
  { report }: OrderContext,
): undefined {
  const example = quote(textOf(header.cells[odd ?? across[0]]));
  const along = down === 'colour' ? 'category' : 'colour';
  const [rows, columns] = [labelOf(down).zh, labelOf(along).zh];
  report.ask(
    { sheet: sheet.name, row: header.number },
    'ambiguousLayout',
    {
      en: `Is this a grid, in which ${example} is a ${along}, or a list with one item to a row?`,
      zh: `这是交叉表（${example} 是一个${columns}），还是每行一个订单行的列表？`,
    },
    {
      option: 'layout',
      choices: [
        {
          value: `${down}Rows`,
          label: {
            en: down === 'colour' ? 'A grid of colours by categories' : 'A grid of categories by colours',
            zh: `${rows} × ${columns}的交叉表`,
          },
        },
        { value: 'list', label: { en: 'A list', zh: '列表' } },
      ],
    },
  );
  return undefined;
}
