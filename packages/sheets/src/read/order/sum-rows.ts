import { nameKey } from '@paintloop/model';
import { type Cell, type Row, textOf } from '../../files/sheet.ts';
import { rowsNamed } from '../../report.ts';
import { isDash, isTotalLabel, mentionsTotal, type SortedRows } from '../../tables/data-rows.ts';
import type { Table } from '../../tables/table.ts';
import { COLOUR, PAINTED_PART } from '../../tables/vocabulary.ts';
import { roughValue } from './column-values.ts';
import type { OrderContext } from './context.ts';

export interface RowRoles {
  /** The columns that say what a row is about. */
  names: number[];
  amounts: number[];
}

interface Entry {
  row: Row;
  amount: number;
  /** Which of the naming cells are filled, a bit for each. Totals of one level share a shape. */
  shape: number;
  isTotal: boolean;
}

/** The rows that one adds up: `size` of them, the nearest being `nearest`. */
interface Group {
  size: number;
  nearest: Entry;
}

/** The bit of a shape that says that the row has a word such as "total", or SAP's stars. */
const LABELLED = 8;

/** A row of this name is an item, whatever it adds up to. */
const isItemName = (label: string, { dictionary }: OrderContext): boolean =>
  Boolean(dictionary.category.find(label) ?? dictionary.colour.find(label)) ||
  COLOUR.foundIn(label) ||
  PAINTED_PART.foundIn(label);

const isLabel = (cell: Cell): boolean =>
  typeof cell === 'string' && (mentionsTotal(cell) || /^\*+$/.test(cell));

const isBlank = ({ cells }: Row, column: number): boolean =>
  cells[column] === undefined || isDash(cells[column]);

/**
 * Sets aside the subtotals and group headings that no plain label gives away. A row that lacks a name may
 * be one, or may stand under a merged cell; it is one if the rows of its shape equal the sums beside them.
 */
export function withoutSums(
  sorted: SortedRows,
  table: Table,
  roles: RowRoles,
  context: OrderContext,
): SortedRows {
  const { names, amounts } = roles;
  const { reference } = table.columns;
  const naming = reference === undefined || names.includes(reference) ? names : [...names, reference];
  const full = 2 ** naming.length - 1;
  const labelColumns = [...new Set([0, ...naming])];
  const entryOf = (row: Row, isTotal: boolean): Entry => {
    const shape = naming.reduce((bits, column, bit) => (isBlank(row, column) ? bits : bits | (1 << bit)), 0);
    const labelled =
      shape === full ? labelColumns.some((column) => isLabel(row.cells[column])) : row.cells.some(isLabel);
    return {
      row,
      amount: amounts.reduce((sum, column) => sum + (roughValue(row.cells[column]) ?? 0), 0),
      shape: labelled ? shape | LABELLED : shape,
      isTotal:
        isTotal ||
        (labelled &&
          (shape === full ? isTotalLabel(row.cells[reference ?? -1]) : row.cells.some(isTotalLabel))),
    };
  };
  const entries = [
    ...sorted.rows.map((row) => entryOf(row, false)),
    ...sorted.totals.map((row) => entryOf(row, true)),
  ];
  entries.sort((a, b) => a.row.number - b.row.number);
  const shapes = new Set(entries.flatMap(({ shape, isTotal }) => (isTotal || shape === full ? [] : shape)));
  const headings = new Set<Row>();
  for (const shape of [...shapes].sort((a, b) => b - a)) {
    const suspects = entries.filter((entry) => entry.shape === shape && !entry.isTotal && entry.amount > 0);
    const [above, below] = [entries, entries.toReversed()].map((order) => groupsBefore(order, shape));
    const groups = below.size > above.size ? below : above;
    const found = [...groups.keys()];
    const verdict = verdictOn(suspects, groups, names, shape);
    if (
      verdict === 'items' ||
      !areTotals(verdict, found[groups === below ? found.length - 1 : 0].row, table, context)
    )
      continue;
    for (const entry of found) entry.isTotal = true;
    if (groups === below) for (const { row } of found) headings.add(row);
  }
  const closing = rowsClosingRuns(
    entries.filter(({ isTotal }) => !isTotal),
    names,
    context,
  );
  if (closing.length > 0 && areTotals('doubt', closing[0].row, table, context))
    for (const entry of closing) entry.isTotal = true;
  const items = entries.filter(({ isTotal }) => !isTotal);
  const last = lastIfSum(items, roles, context);
  if (last && !entries.some(({ isTotal, row }) => isTotal && row.number > last.entry.row.number))
    last.entry.isTotal = areTotals(last.verdict, last.entry.row, table, context);
  const rowsWhere = (test: (entry: Entry) => boolean): Row[] => entries.filter(test).map(({ row }) => row);
  return {
    rows: rowsWhere(({ isTotal }) => !isTotal),
    totals: rowsWhere(({ isTotal, row }) => isTotal && !headings.has(row)),
    headings: [...sorted.headings, ...headings],
    notes: sorted.notes,
  };
}

/** The rows of a name such as "All", which only ever closes a run of one colour or category with its sum. */
function rowsClosingRuns(items: Entry[], names: number[], context: OrderContext): Entry[] {
  if (names.length < 2) return [];
  return [names, names.toReversed()].flatMap(([own, shared]) => {
    const sums = new Map<string, number>();
    let run = { name: '', sum: 0, size: 0 };
    for (let index = 0; index < items.length; index++) {
      const { row, amount } = items[index];
      const label = textOf(row.cells[own]);
      const name = textOf(row.cells[shared]);
      if (name !== run.name) run = { name, sum: 0, size: 0 };
      const closes =
        amount > 0 && amount === run.sum && textOf(items.at(index + 1)?.row.cells[shared]) !== name;
      sums.set(label, closes ? (sums.get(label) ?? 0) + Number(run.size > 1) : -Infinity);
      run.sum += amount;
      run.size++;
    }
    const labels = new Set(
      [...sums].flatMap(([label, times]) => (times > 1 && !isItemName(label, context) ? label : [])),
    );
    return labels.size === 0 ? [] : items.filter(({ row }) => labels.has(textOf(row.cells[own])));
  });
}

/** For each row of the shape, the rows before it that it is the sum of: its own group, or several whole groups. */
function groupsBefore(entries: Entry[], shape: number): Map<Entry, Group> {
  const groups = new Map<Entry, Group>();
  /** How many items stand before each total, by their sum. */
  const boundaries = new Map([[0, 0]]);
  let [sum, count, sumBefore, countBefore] = [0, 0, 0, 0];
  let nearest: Entry | undefined;
  for (const entry of entries) {
    // A row that says still less is a total of a higher level, or nothing.
    const isSparser = (entry.shape & shape) === entry.shape && shape < LABELLED;
    if (!entry.isTotal && entry.shape !== shape && !isSparser) {
      [sum, count, nearest] = [sum + entry.amount, count + 1, entry];
      continue;
    }
    if (entry.shape === shape && !entry.isTotal && nearest && entry.amount > 0) {
      const own = entry.amount === sum - sumBefore ? countBefore : undefined;
      const start = count > countBefore ? own : boundaries.get(sum - entry.amount);
      if (start !== undefined) groups.set(entry, { size: count - start, nearest });
    }
    [sumBefore, countBefore] = [sum, count];
    boundaries.set(sum, count);
  }
  return groups;
}

type Verdict = 'totals' | 'items' | 'doubt';

function verdictOn(suspects: Entry[], groups: Map<Entry, Group>, names: number[], shape: number): Verdict {
  if (groups.size === 0) return 'items';
  const found = [...groups];
  // "White (2)" agrees with a group of white rows, and so does a row with no names.
  const agrees = ([{ row }, { nearest }]: [Entry, Group]): boolean =>
    names.every((column) => {
      const text = nameKey(textOf(row.cells[column]));
      const theirs = names.map((other) => nameKey(textOf(nearest.row.cells[other]))).filter(Boolean);
      return (
        isBlank(row, column) || isBlank(nearest.row, column) || theirs.some((name) => text.includes(name))
      );
    });
  const sums = found.filter(([, { size }]) => size > 1).length;
  const nameless = found.every(([{ row }]) => names.every((column) => isBlank(row, column)));
  const complete = found.every(([{ row }]) => names.every((column) => !isBlank(row, column)));
  if (shape >= LABELLED) return sums > 0 || !complete ? 'totals' : 'items';
  if (groups.size * 2 <= suspects.length && !nameless) return 'items';
  if (groups.size < suspects.length) return sums > 0 ? 'doubt' : 'items';
  if (nameless) return 'totals';
  if (found.every(agrees)) return sums > 0 ? 'totals' : complete ? 'items' : 'doubt';
  if (sums === 0) return 'items';
  const isLong = found.some(([, { size }]) => size > 2);
  return (sums > 1 || isLong) && !complete ? 'totals' : 'doubt';
}

/** Where a row has one name, a total under a label that we do not know looks like any other row. */
function lastIfSum(
  items: Entry[],
  { names, amounts }: RowRoles,
  context: OrderContext,
): { entry: Entry; verdict: Verdict } | undefined {
  const entry = items.at(-1);
  if (!entry || items.length < 3) return undefined;
  const labels = new Set(names.map((column) => textOf(entry.row.cells[column])));
  const [label] = labels;
  if (labels.size > 1 || isItemName(label, context)) return undefined;
  const rest = items.slice(0, -1).map(({ row }) => row.cells);
  if (rest.some((cells) => textOf(cells[names[0]]) === label)) return undefined;
  let addends = 0;
  for (const column of amounts) {
    const values = rest.map((cells) => roughValue(cells[column]) ?? 0).filter(Boolean);
    if (values.reduce((sum, value) => sum + value, 0) !== (roughValue(entry.row.cells[column]) ?? 0))
      return undefined;
    if (values.length > 1) addends += values.length;
  }
  if (addends < 3) return undefined;
  return { entry, verdict: amounts.length > 1 && addends > rest.length ? 'totals' : 'doubt' };
}

export const SUM_CHOICES = [
  { value: 'totals', label: { en: 'A total: leave it out', zh: '是合计，略过' } },
  { value: 'items', label: { en: 'Parts to paint', zh: '是待喷涂的零件' } },
];

function areTotals(verdict: Verdict, row: Row, { sheet }: Table, { options, report }: OrderContext): boolean {
  if (options.bareSums) return options.bareSums === 'totals';
  if (verdict === 'doubt') {
    const where = rowsNamed([row.number]);
    report.ask(
      { sheet: sheet.name, row: row.number },
      'possibleTotal',
      {
        en: `The quantity in ${where.en} is the sum of the rows next to it. Is it a total, or parts to paint?`,
        zh: `${where.zh}的数量等于相邻各行之和。它是合计，还是待喷涂的零件？`,
      },
      { option: 'bareSums', choices: SUM_CHOICES },
    );
  }
  return true;
}
