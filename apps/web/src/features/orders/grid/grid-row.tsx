// biome-ignore-all lint/a11y/useSemanticElements: a virtual grid places its rows itself, which a table cannot.
// biome-ignore-all lint/a11y/useFocusableInteractive: only the active cell is a tab stop.
import { ROW_FIELDS, type RowField } from '@paintloop/model';
import { CircleAlert, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { ColourName } from '../../../shell/swatches.tsx';
import { cn } from '../../../ui/cn.ts';
import type { Dictionary } from '../../editing/names.ts';
import { BLANK_ROW, cellFault, isCount, type Row, type Settings, TICKED, trackOf } from '../rows.ts';
import { useFieldName } from '../use-field-name.ts';
import { DayPicker, TickBox } from './cell-controls.tsx';
import type { Range } from './cells.ts';

export const ROW_HEIGHT = 34;

const tracksOf = (fields: readonly RowField[]): string => `3.5rem ${fields.map(trackOf).join(' ')}`;
const CELL = 'relative flex min-w-0 items-center gap-1.5 border-b border-l px-3';

export function GridHeader({
  kind,
  fields,
}: Pick<Settings, 'kind'> & Pick<GridRowProps, 'fields'>): ReactElement {
  const t = useTranslations('orders.grid');
  const fieldName = useFieldName(kind);
  return (
    <div
      role="row"
      aria-rowindex={1}
      className="sticky top-0 z-2 grid whitespace-nowrap bg-page font-medium text-muted text-xs"
      style={{ height: ROW_HEIGHT, gridTemplateColumns: tracksOf(fields) }}
    >
      <div role="columnheader" className={cn(CELL, 'justify-end border-l-0 px-2')}>
        {t('row')}
      </div>
      {fields.map((field) => (
        <div
          key={field}
          role="columnheader"
          className={cn(
            CELL,
            isCount(field) && 'justify-end',
            ROW_FIELDS[field].type === 'flag' && 'justify-center px-0',
          )}
        >
          {fieldName(field)}
        </div>
      ))}
    </div>
  );
}

interface GridRowProps {
  index: number;
  /** Absent for the empty row at the end, where typing adds an item. */
  row: Row | undefined;
  fields: readonly RowField[];
  /** Absent for someone who may not edit. */
  onSet: ((column: number, text: string) => void) | undefined;
  settings: Settings;
  dictionary: Dictionary;
  isAtFault: boolean;
  range: Range;
  /** The active cell's column and what takes the keys there, if it is in this row. */
  active: { column: number; control: ReactNode } | undefined;
}

export function GridRow({
  index,
  row,
  fields,
  onSet,
  settings,
  dictionary,
  isAtFault,
  range,
  active,
}: GridRowProps): ReactElement {
  const t = useTranslations('orders');
  const fieldName = useFieldName(settings.kind);
  const isInRange = index >= range.top && index <= range.bottom;
  return (
    <div
      role="row"
      aria-rowindex={index + 2}
      data-row={index}
      className={cn('absolute inset-x-0 grid', isAtFault && 'bg-warning-soft')}
      style={{
        height: ROW_HEIGHT,
        top: (index + 1) * ROW_HEIGHT,
        gridTemplateColumns: tracksOf(fields),
      }}
    >
      <div
        role="rowheader"
        className={cn(
          CELL,
          'cursor-default justify-end gap-1 border-l-0 px-2 text-muted text-xs tabular-nums',
          !isAtFault && 'bg-page',
          isInRange && 'text-ink',
        )}
      >
        {isAtFault && (
          <TriangleAlert
            role="img"
            aria-label={t('grid.atFault')}
            className="size-3.5 shrink-0 text-warning"
          />
        )}
        {index + 1}
      </div>
      {fields.map((field, column) => {
        const text = row?.[field] ?? '';
        const found = cellFault(row ?? BLANK_ROW, field, settings);
        // The row being typed is not yet missing anything.
        const fault = found === 'missing' && active ? undefined : found;
        const isActive = active?.column === column;
        const isSelected = isInRange && column >= range.left && column <= range.right;
        const names = field === 'colour' || field === 'category' ? dictionary[field] : undefined;
        const spelt = names?.isKnown(text) ? names.spell(text) : text;
        const { type } = ROW_FIELDS[field];
        const onChange = onSet && ((next: string) => onSet(column, next));
        return (
          <div
            key={field}
            role="gridcell"
            data-column={column}
            aria-selected={isSelected}
            title={fault && t(`fault.${fault}`)}
            className={cn(
              CELL,
              'cursor-cell',
              isCount(field) && 'justify-end tabular-nums',
              fault && 'bg-danger-soft text-danger',
              isSelected && !isActive && 'bg-accent-soft',
              isActive &&
                'after:pointer-events-none after:absolute after:inset-0 after:border-2 after:border-border-strong focus-within:after:border-accent',
            )}
          >
            {fault && (
              <CircleAlert role="img" aria-label={t(`fault.${fault}`)} className="size-3.5 shrink-0" />
            )}
            {field === 'colour' && text ? (
              <ColourName name={text} />
            ) : type === 'flag' && row && (text === '' || text === TICKED) ? (
              <TickBox label={fieldName(field)} text={text} onChange={onChange} />
            ) : (
              <span className="truncate">{text}</span>
            )}
            {spelt !== text && <span className="truncate text-muted text-xs">{spelt}</span>}
            {!row && column === 0 && <span className="truncate text-muted">{t('grid.newRow')}</span>}
            {isActive && active.control}
            {isActive && onChange && type === 'time' && <DayPicker text={text} onChange={onChange} />}
          </div>
        );
      })}
    </div>
  );
}
