import { LIMITS, type RowField } from '@paintloop/model';
import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/react-virtual';
import { useTranslations } from 'next-intl';
import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type Ref,
  useCallback,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
} from 'react';
import { usePlant } from '../../../shell/plant.tsx';
import { Card } from '../../../ui/card.tsx';
import { Checkbox } from '../../../ui/input.tsx';
import { KeyHelp } from '../../../ui/key-help.tsx';
import type { Dictionary } from '../../editing/names.ts';
import type { Edit } from '../../editing/use-edit.ts';
import { BLANK_ROW, cellFault, isCount, type OrderContent } from '../rows.ts';
import { useFieldName } from '../use-field-name.ts';
import { CellEditor, type Suggesting } from './cell-editor.tsx';
import type { Cell } from './cells.ts';
import { GridHeader, GridRow, ROW_HEIGHT } from './grid-row.tsx';
import { EditButtons, FindRow } from './grid-toolbar.tsx';
import type { Columns } from './use-columns.ts';
import { useCommands } from './use-commands.ts';
import { useCursor } from './use-cursor.ts';

const KEYS = [
  ['F2', 'edit'],
  ['Ctrl V', 'paste'],
  ['Ctrl D', 'fill'],
  ['Ctrl I', 'insert'],
  ['Ctrl Del', 'remove'],
  ['Esc Tab', 'leave'],
] as const;

export type ShowCell = (row: number, field?: RowField) => void;

interface OrderGridProps {
  ref: Ref<ShowCell>;
  edit: Edit<OrderContent>;
  canEdit: boolean;
  columns: Columns;
  dictionary: Dictionary;
  /** Places in the saved order. */
  atFault: ReadonlySet<number>;
  onImport: (pasted?: string) => void;
}

export function OrderGrid({
  ref,
  edit,
  canEdit,
  columns: { fields, showsDates, setShowsDates },
  dictionary,
  atFault,
  onImport,
}: OrderGridProps): ReactElement {
  const t = useTranslations('orders.grid');
  const order = edit.content;
  const { rows } = order;
  const { timeZone } = usePlant();
  const fieldName = useFieldName(order.kind);
  const rowCount = canEdit ? Math.min(rows.length + 1, LIMITS.items) : rows.length;
  const lastColumn = fields.length - 1;

  const scroller = useRef<HTMLDivElement>(null);
  const afterMove = useRef<'scroll' | 'focus'>(undefined);
  const isDragging = useRef(false);
  const cursor = useCursor({ row: rowCount - 1, column: lastColumn }, () => {
    afterMove.current = 'focus';
  });
  const { active, extent, range } = cursor;
  const commands = useCommands(edit, fields, cursor, onImport);

  const virtualiser = useVirtualizer({
    count: rowCount,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    overscan: 6,
    useFlushSync: false,
    // These two stay when they scroll out of sight: one has the focus, and the other is scrolled to.
    rangeExtractor: useCallback(
      (inSight: Range) =>
        [...new Set([...defaultRangeExtractor(inSight), active.row, extent.row])].sort((a, b) => a - b),
      [active.row, extent.row],
    ),
  });

  useImperativeHandle(
    ref,
    () =>
      (row, field = 'colour') =>
        cursor.select({ row, column: fields.indexOf(field) }),
  );

  useLayoutEffect(() => {
    const grid = scroller.current;
    const control = grid?.querySelector<HTMLElement>('[data-cursor]');
    if (!afterMove.current || !control) return;
    if (afterMove.current === 'focus') control.focus({ preventScroll: true });
    afterMove.current = undefined;
    grid
      ?.querySelector(`[data-row="${extent.row}"] [data-column="${extent.column}"]`)
      ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  });

  /** The column is absent on a row's number, which stands for the whole row. */
  function cellUnder({ target }: MouseEvent): (Pick<Cell, 'row'> & Partial<Cell>) | undefined {
    const placeOf = (name: string): number | undefined => {
      const place = (target as Element).closest<HTMLElement>(`[data-${name}]`)?.dataset[name];
      return place === undefined ? undefined : Number(place);
    };
    const row = placeOf('row');
    return row === undefined ? undefined : { row, column: placeOf('column') };
  }

  function pressPointer(event: MouseEvent): void {
    const cell = cellUnder(event);
    isDragging.current = cell !== undefined && event.button === 0;
    if (!cell || event.button !== 0) return;
    event.preventDefault();
    // Commits what is being typed, before its input gives way to the next.
    (document.activeElement as HTMLElement | null)?.blur();
    const { row, column } = cell;
    const from = event.shiftKey ? active : { row, column: column ?? 0 };
    cursor.select(column === undefined ? { ...from, column: 0 } : from, {
      row,
      column: column ?? lastColumn,
    });
  }

  function drag(event: MouseEvent): void {
    isDragging.current &&= event.buttons === 1;
    const cell = isDragging.current && cellUnder(event);
    if (!cell) return;
    const column = cell.column ?? extent.column;
    if (cell.row !== extent.row || column !== extent.column) cursor.select(active, { row: cell.row, column });
  }

  function pressKey(event: KeyboardEvent): void {
    if (cursor.moveByKey(event) || (canEdit && commands.editByKey(event))) event.preventDefault();
  }

  function suggestingFor(subject: RowField): Suggesting | undefined {
    if (subject !== 'colour' && subject !== 'category') return undefined;
    const names = dictionary[subject];
    return {
      subject,
      suggest: (typed) =>
        names.suggest(typed, new Set(rows.toSpliced(active.row, 1).map((row) => row[subject]))),
      means: (typed, name) => names.spell(typed) === names.spell(name),
    };
  }

  const field = fields[active.column];
  const activeRow = rows[active.row] ?? BLANK_ROW;
  const label = t('cell', { field: fieldName(field), row: active.row + 1 });
  const control = canEdit ? (
    <CellEditor
      label={label}
      value={activeRow[field]}
      isNumeric={isCount(field)}
      isInvalid={cellFault(activeRow, field, order) !== undefined}
      suggesting={suggestingFor(field)}
      onCommit={(text) => commands.set(active, text)}
    />
  ) : (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a viewer walks the cells by keyboard too.
    <span data-cursor tabIndex={0} className="sr-only">{`${label}: ${activeRow[field]}`}</span>
  );

  return (
    <Card
      flush
      actions={
        <>
          <FindRow
            rows={rows}
            after={active.row}
            onFound={(row) => {
              cursor.select({ row, column: 0 }, { row, column: lastColumn });
              afterMove.current = 'scroll';
            }}
          />
          {canEdit && order.kind === 'PLAN' && (
            <Checkbox
              label={t('showDates')}
              checked={showsDates}
              disabled={!setShowsDates}
              onChange={(shows) => setShowsDates?.(shows)}
            />
          )}
          {canEdit && (
            <EditButtons
              commands={commands}
              undoing={edit}
              selectedRows={Math.min(range.bottom + 1, rows.length) - range.top}
              onImport={() => onImport()}
            />
          )}
        </>
      }
    >
      {/* biome-ignore lint/a11y/useSemanticElements: a virtual grid places its rows itself, which a table cannot. */}
      <div
        ref={scroller}
        role="grid"
        aria-label={t('title')}
        aria-rowcount={rowCount + 1}
        aria-multiselectable
        aria-readonly={!canEdit}
        className="h-[max(20rem,100dvh-34rem)] xl:h-[max(20rem,100dvh-25rem)] select-none overflow-auto [&_[role=gridcell]]:scroll-mb-20"
        style={{ scrollPaddingTop: ROW_HEIGHT }}
        onKeyDown={pressKey}
        onMouseDown={pressPointer}
        onMouseMove={drag}
        onCopy={commands.copy}
        onCut={canEdit ? commands.cut : undefined}
        onPaste={canEdit ? commands.paste : undefined}
      >
        <div className="relative min-w-min" style={{ height: virtualiser.getTotalSize() }}>
          <GridHeader kind={order.kind} fields={fields} />
          {virtualiser.getVirtualItems().map(({ index }) => (
            <GridRow
              key={index}
              index={index}
              row={rows.at(index)}
              fields={fields}
              onSet={canEdit ? (column, text) => commands.set({ row: index, column }, text) : undefined}
              settings={order}
              dictionary={dictionary}
              isAtFault={atFault.has(rows.at(index)?.saved ?? -1)}
              range={range}
              active={index === active.row ? { column: active.column, control } : undefined}
            />
          ))}
        </div>
      </div>
      {order.kind === 'PLAN' && showsDates && (
        <p className="border-t px-4 py-2 text-muted text-xs">{t('datesHint', { timeZone })}</p>
      )}
      {canEdit && <KeyHelp keys={KEYS.map(([keys, name]) => [keys, t(`keys.${name}`)])} />}
    </Card>
  );
}
