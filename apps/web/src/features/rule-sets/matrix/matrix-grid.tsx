// biome-ignore-all lint/a11y/useSemanticElements: a virtual grid places its cells itself, which a table cannot.
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active cell.
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the grid takes the keys for its cells.
import type { RuleSubject } from '@paintloop/model';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useTranslations } from 'next-intl';
import { type KeyboardEvent, type ReactElement, type ReactNode, type RefObject, useId } from 'react';
import { useSwatches } from '../../../shell/swatches.tsx';
import { cn } from '../../../ui/cn.ts';
import { Swatch } from '../../../ui/swatch.tsx';
import { SubjectName } from '../../editing/subject-name.tsx';
import type { Step } from './steps.ts';

const CELL = { width: 44, height: 32 };
const HEADER = { width: 152, height: 124 };
const PAGE = 10;
const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE, 0],
  PageDown: [PAGE, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

export interface CellLook {
  label: string;
  content: ReactNode;
  className: string;
}

interface MatrixGridProps {
  ref: RefObject<HTMLDivElement | null>;
  subject: RuleSubject;
  froms: readonly string[];
  tos: readonly string[];
  active: Step;
  /** The cell whose row and column are marked. */
  shown: Step;
  lookOf: (from: string, to: string) => CellLook;
  onActive: (step: Step) => void;
  onHover: (step: Step | undefined) => void;
  onClick: (step: Step) => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

/** Draws only the cells in sight: 2,000 categories make four million. */
export function MatrixGrid(props: MatrixGridProps): ReactElement {
  const { ref, subject, froms, tos, active, shown, lookOf, onActive, onHover, onClick, onKeyDown } = props;
  const t = useTranslations('ruleSets.matrix');
  const swatchOf = useSwatches();
  const activeId = useId();
  const shared = { getScrollElement: () => ref.current, overscan: 3, useFlushSync: false };
  const rows = useVirtualizer({
    ...shared,
    count: froms.length,
    estimateSize: () => CELL.height,
    paddingStart: HEADER.height,
    scrollPaddingStart: HEADER.height,
  });
  const columns = useVirtualizer({
    ...shared,
    horizontal: true,
    count: tos.length,
    estimateSize: () => CELL.width,
    paddingStart: HEADER.width,
    scrollPaddingStart: HEADER.width,
  });
  const [rowsInSight, columnsInSight] = [rows.getVirtualItems(), columns.getVirtualItems()];
  const isActiveInSight =
    rowsInSight.some(({ index }) => froms[index] === active.from) &&
    columnsInSight.some(({ index }) => tos[index] === active.to);

  function press(event: KeyboardEvent): void {
    const move = MOVES[event.key];
    onHover(undefined);
    if (move) {
      event.preventDefault();
      const row = Math.max(0, Math.min(froms.indexOf(active.from) + move[0], froms.length - 1));
      const column = Math.max(0, Math.min(tos.indexOf(active.to) + move[1], tos.length - 1));
      onActive({ on: subject, from: froms[row], to: tos[column] });
      rows.scrollToIndex(row);
      columns.scrollToIndex(column);
      ref.current?.scrollIntoView({ block: 'nearest' });
    } else {
      onKeyDown(event);
    }
  }

  return (
    <div
      ref={ref}
      role="grid"
      tabIndex={0}
      aria-label={t(`title.${subject}`)}
      aria-rowcount={froms.length + 1}
      aria-colcount={tos.length + 1}
      aria-activedescendant={isActiveInSight ? activeId : undefined}
      className="group max-h-[max(28rem,100dvh-25rem)] scroll-mb-20 select-none overflow-auto text-xs outline-none"
      onKeyDown={press}
      onMouseLeave={() => onHover(undefined)}
    >
      <div
        className="relative min-w-full"
        style={{ width: columns.getTotalSize(), height: rows.getTotalSize() }}
      >
        <div
          role="row"
          aria-rowindex={1}
          className="sticky top-0 z-2 border-b bg-page"
          style={{ height: HEADER.height }}
        >
          <div
            role="columnheader"
            aria-colindex={1}
            className="sticky left-0 z-1 flex h-full flex-col justify-between border-r bg-page px-4 py-2 font-medium text-muted"
            style={{ width: HEADER.width }}
          >
            <span className="self-end">{t('to')} →</span>
            <span>{t('from')} ↓</span>
          </div>
          {columnsInSight.map(({ index, start }) => (
            <div
              key={index}
              role="columnheader"
              aria-colindex={index + 2}
              title={tos[index]}
              className={cn(
                'absolute inset-y-0 flex flex-col items-center justify-end gap-1.5 border-r py-2',
                tos[index] === shown.to && 'bg-accent-soft',
              )}
              style={{ left: start, width: CELL.width }}
            >
              {/* Chinese stands upright when it runs down a column, and English lies on its side. */}
              <span className="min-h-0 truncate [writing-mode:vertical-rl]">{tos[index]}</span>
              {subject === 'colour' && <Swatch swatch={swatchOf(tos[index])} />}
            </div>
          ))}
        </div>
        {rowsInSight.map(({ index: row, start: top }) => (
          <div
            key={row}
            role="row"
            aria-rowindex={row + 2}
            className="absolute inset-x-0"
            style={{ top, height: CELL.height }}
          >
            <div
              role="rowheader"
              aria-colindex={1}
              title={froms[row]}
              className={cn(
                'sticky left-0 z-1 flex h-full items-center border-r border-b bg-page pr-2 pl-4',
                froms[row] === shown.from && 'bg-accent-soft',
              )}
              style={{ width: HEADER.width }}
            >
              <SubjectName subject={subject} name={froms[row]} />
            </div>
            {columnsInSight.map(({ index: column, start: left }) => {
              const step = { on: subject, from: froms[row], to: tos[column] };
              const { label, content, className } = lookOf(step.from, step.to);
              const isActive = step.from === active.from && step.to === active.to;
              return (
                <div
                  key={column}
                  id={isActive ? activeId : undefined}
                  role="gridcell"
                  aria-colindex={column + 2}
                  aria-label={label}
                  aria-selected={isActive}
                  className={cn(
                    'absolute inset-y-0 grid cursor-pointer place-items-center overflow-hidden border-r border-b tabular-nums -outline-offset-2 hover:outline-2 hover:outline-border-strong',
                    className,
                    isActive && 'outline-2 outline-border-strong group-focus:outline-accent',
                  )}
                  style={{ left, width: CELL.width }}
                  onPointerEnter={({ pointerType }) => pointerType === 'mouse' && onHover(step)}
                  onClick={() => onClick(step)}
                >
                  {content}
                </div>
              );
            })}
          </div>
        ))}
      </div>
    </div>
  );
}
