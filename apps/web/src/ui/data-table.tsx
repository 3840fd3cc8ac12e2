import {
  type ColumnDef,
  createSortedRowModel,
  rowSortingFeature,
  type Row as TableRow,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react';
import { useLocale } from 'next-intl';
import { type MouseEvent, type ReactElement, type ReactNode, useMemo, useRef } from 'react';
import { cn } from './cn.ts';

export interface Column<Row> {
  id: string;
  header: string;
  cell: (row: Row) => ReactNode;
  /** Makes the column sortable. Rows without a value come last. */
  sortBy?: (row: Row) => string | number | null | undefined;
  /** Aligned right, in digits of equal width. */
  numeric?: boolean;
  /** Only screen readers get the header, as for a column of menus. */
  hideHeader?: boolean;
  /** For the header and every cell: a width, or `max-lg:hidden` for a column that a tablet can spare. */
  className?: string;
}

interface DataTableProps<Row> {
  label: string;
  rows: readonly Row[];
  /** `false` stands for a column that these rows have no use for. */
  columns: readonly (Column<Row> | false)[];
  /** By default a row is known by its place in `rows`. */
  rowKey?: (row: Row) => string;
  /** Shown in place of a table with no rows. */
  empty?: ReactNode;
  /** A CSS height past which the rows scroll under the header. Long tables then draw only what is in sight. */
  maxHeight?: number | string;
  /** A larger target for the pointer. Keyboards need a link or a button in the row as well. */
  onRowClick?: (row: Row) => void;
  rowClassName?: (row: Row) => string | false | undefined;
}

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });

/** Shorter tables are drawn whole, so that the browser's own search finds every row. */
const VIRTUAL_FROM_ROWS = 100;
const ROW_HEIGHT = 37;
const SORT_ICONS = { asc: ArrowUp, desc: ArrowDown, none: ChevronsUpDown };
const ARIA_SORT = { asc: 'ascending', desc: 'descending', none: undefined } as const;

export function DataTable<Row extends object>(props: DataTableProps<Row>): ReactNode {
  const { label, rows, rowKey, empty, maxHeight, onRowClick, rowClassName } = props;
  const columns = useMemo(() => props.columns.filter((column) => column !== false), [props.columns]);
  const table = useTable({ features, data: rows, columns: useSortingColumns(columns) });
  const sorted = table.getRowModel().rows;

  const scroller = useRef<HTMLDivElement>(null);
  const isVirtual = maxHeight !== undefined && sorted.length >= VIRTUAL_FROM_ROWS;
  const virtualiser = useVirtualizer({
    enabled: isVirtual,
    count: sorted.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    initialRect: { width: 0, height: 20 * ROW_HEIGHT },
    overscan: 12,
    useFlushSync: false,
  });
  const inSight = virtualiser.getVirtualItems();
  const indices = isVirtual ? inSight.map(({ index }) => index) : sorted.map((_, index) => index);

  if (rows.length === 0 && empty) return empty;

  function clickRow({ target, currentTarget }: MouseEvent, row: Row): void {
    // React also brings clicks here from the menus and dialogs that a cell has opened.
    const isOnRow = target instanceof Element && currentTarget.contains(target);
    if (isOnRow && !target.closest('a, button, input, select, label')) onRowClick?.(row);
  }

  return (
    <div
      ref={scroller}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it.
      tabIndex={0}
      className="relative overflow-auto focus-visible:-outline-offset-2"
      style={{ maxHeight }}
    >
      <table
        aria-label={label}
        aria-rowcount={sorted.length + 1}
        className="w-full border-separate border-spacing-0"
      >
        <thead className="sticky top-0 z-1">
          <tr>
            {columns.map((column) => {
              const sorting = table.getColumn(column.id);
              return (
                <HeaderCell
                  key={column.id}
                  column={column}
                  direction={sorting?.getIsSorted() || 'none'}
                  onSort={() => sorting?.toggleSorting()}
                />
              );
            })}
          </tr>
        </thead>
        <tbody>
          {isVirtual && <Spacer height={inSight[0]?.start ?? 0} />}
          {indices.map((index) => {
            const { id, original: row } = sorted[index];
            return (
              <tr
                key={rowKey?.(row) ?? id}
                ref={isVirtual ? virtualiser.measureElement : undefined}
                data-index={index}
                aria-rowindex={index + 2}
                onClick={onRowClick && ((event) => clickRow(event, row))}
                className={cn(
                  'last:*:border-b-0 hover:bg-page',
                  onRowClick && 'cursor-pointer',
                  rowClassName?.(row),
                )}
              >
                {columns.map((column) => (
                  <td key={column.id} className={cellClasses(column, 'h-[37px] py-1')}>
                    {column.cell(row)}
                  </td>
                ))}
              </tr>
            );
          })}
          {isVirtual && <Spacer height={virtualiser.getTotalSize() - (inSight.at(-1)?.end ?? 0)} />}
        </tbody>
      </table>
    </div>
  );
}

function useSortingColumns<Row extends object>(
  columns: readonly Column<Row>[],
): ColumnDef<typeof features, Row>[] {
  const locale = useLocale();
  return useMemo(() => {
    const collator = new Intl.Collator(locale, { numeric: true });
    function compare(
      a: TableRow<typeof features, Row>,
      b: TableRow<typeof features, Row>,
      id: string,
    ): number {
      const [first, second] = [a.getValue<string | number>(id), b.getValue<string | number>(id)];
      return typeof first === 'number' ? first - Number(second) : collator.compare(first, String(second));
    }
    return columns.map(({ id, sortBy, numeric }) => ({
      id,
      accessorFn: (row: Row) => sortBy?.(row) ?? undefined,
      sortFn: compare,
      sortUndefined: 'last',
      sortDescFirst: Boolean(numeric),
    }));
  }, [columns, locale]);
}

function cellClasses<Row>({ numeric, className }: Column<Row>, own: string): string {
  return cn(
    'border-b px-3 first:pl-4 last:pr-4',
    own,
    numeric ? 'text-right tabular-nums' : 'text-left',
    className,
  );
}

interface HeaderCellProps<Row> {
  column: Column<Row>;
  direction: keyof typeof SORT_ICONS;
  onSort: () => void;
}

function HeaderCell<Row>({ column, direction, onSort }: HeaderCellProps<Row>): ReactElement {
  const Icon = SORT_ICONS[direction];
  return (
    <th
      scope="col"
      aria-sort={ARIA_SORT[direction]}
      className={cn(cellClasses(column, 'h-8 bg-page'), 'whitespace-nowrap font-medium text-muted text-xs')}
    >
      {column.sortBy ? (
        <button
          type="button"
          onClick={onSort}
          className={cn(
            'inline-flex h-7 items-center gap-1 hover:text-ink',
            column.numeric && 'flex-row-reverse',
          )}
        >
          {column.header}
          <Icon className={cn('size-3', direction === 'none' && 'opacity-40')} />
        </button>
      ) : (
        <span className={cn(column.hideHeader && 'sr-only')}>{column.header}</span>
      )}
    </th>
  );
}

/** Stands in for the rows that are out of sight. */
function Spacer({ height }: { height: number }): ReactNode {
  return height > 0 && <tr style={{ height }} />;
}
