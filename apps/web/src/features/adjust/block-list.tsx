import {
  type Announcements,
  DndContext,
  type DragMoveEvent,
  DragOverlay,
  type DragStartEvent,
  PointerSensor,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import type { Problem } from '@paintloop/model';
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { useTranslations } from 'next-intl';
import { type ReactElement, type RefObject, useEffect, useId, useMemo, useState } from 'react';
import { BlockColour, referenceOf } from '../results/block-label.tsx';
import { blockIndexAt } from '../results/drawing/layout.ts';
import type { Scene } from '../results/drawing/scene.ts';
import { type Arrangement, rangeOf } from './arrangement.ts';
import { BlockRow, ROW_HEIGHT } from './block-row.tsx';
import { type Command, commandFor } from './keys.ts';

/** Dragging is for pointers. The keyboard has its own commands, and the figures announce the outcome of both. */
const SILENT: Announcements = {
  onDragStart: () => undefined,
  onDragOver: () => undefined,
  onDragEnd: () => undefined,
  onDragCancel: () => undefined,
};
const DRAG_AFTER = { activationConstraint: { distance: 5 } };

interface BlockListProps {
  ref: RefObject<HTMLDivElement | null>;
  problem: Problem;
  arrangement: Arrangement;
  scene: Scene;
  onCommand: (command: Command) => void;
}

export function BlockList({ ref, problem, arrangement, scene, onCommand }: BlockListProps): ReactElement {
  const t = useTranslations('adjust');
  const id = useId();
  const { blocks, fixed, selection } = arrangement;
  const { start, end } = rangeOf(selection);
  const [drag, setDrag] = useState<{ index: number; gap: number }>();
  const changes = useMemo(() => new Set(scene.colourChanges), [scene]);
  const atFault = useMemo(
    () => new Set(scene.faults.map((position) => blockIndexAt(scene.layout, position))),
    [scene],
  );

  const virtualiser = useVirtualizer({
    count: blocks.length,
    getScrollElement: () => ref.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    scrollPaddingStart: ROW_HEIGHT,
    scrollPaddingEnd: ROW_HEIGHT,
    useFlushSync: false,
    // The focused row and the dragged row must exist even when they are scrolled out of sight.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), selection.focus, drag?.index ?? selection.focus])].sort(
        (a, b) => a - b,
      ),
  });
  useEffect(() => virtualiser.scrollToIndex(selection.focus), [virtualiser, selection]);

  function pickUp({ active }: DragStartEvent): void {
    const index = Number(active.id);
    if (index < start || index >= end || start < fixed)
      onCommand({ type: 'select', selection: { anchor: index, focus: index } });
    setDrag({ index, gap: index });
  }

  /** Rows are of one height, so the gap follows from the distance, which includes any scrolling. */
  function gapAt({ active, delta }: DragMoveEvent): number {
    return Math.max(
      fixed,
      Math.min(Math.round(Number(active.id) + 0.5 + delta.y / ROW_HEIGHT), blocks.length),
    );
  }

  return (
    <DndContext
      sensors={useSensors(useSensor(PointerSensor, DRAG_AFTER))}
      accessibility={{ announcements: SILENT, screenReaderInstructions: { draggable: '' } }}
      autoScroll={{ canScroll: (element) => element === ref.current, threshold: { x: 0, y: 0.12 } }}
      onDragStart={pickUp}
      onDragMove={(event) => setDrag({ index: Number(event.active.id), gap: gapAt(event) })}
      onDragEnd={(event) => {
        setDrag(undefined);
        onCommand({ type: 'moveToGap', gap: gapAt(event) });
      }}
      onDragCancel={() => setDrag(undefined)}
    >
      <div
        ref={ref}
        role="listbox"
        aria-label={t('blocks')}
        aria-multiselectable
        aria-activedescendant={`${id}-${selection.focus}`}
        tabIndex={0}
        className="group/list h-[50vh] overflow-y-auto outline-none lg:h-[calc(100vh-16rem)] lg:min-h-96"
        onKeyDown={(event) => {
          const command = drag ? undefined : commandFor(event, arrangement);
          if (!command) return;
          event.preventDefault();
          onCommand(command);
        }}
      >
        <div className="relative -mt-px" style={{ height: blocks.length * ROW_HEIGHT }}>
          {virtualiser.getVirtualItems().map(({ index }) => (
            <BlockRow
              key={index}
              id={`${id}-${index}`}
              index={index}
              count={blocks.length}
              block={blocks[index]}
              reference={referenceOf(problem, blocks[index])}
              start={scene.layout.starts[index]}
              loadedAt={scene.timetable?.loadedAt(scene.layout.starts[index])}
              isFrozen={index < fixed}
              isSelected={index >= start && index < end}
              isFocused={index === selection.focus}
              isColourChange={changes.has(scene.layout.starts[index])}
              isAtFault={atFault.has(index)}
              onClick={({ shiftKey }) =>
                onCommand({
                  type: 'select',
                  selection: { anchor: shiftKey ? selection.anchor : index, focus: index },
                })
              }
            />
          ))}
          {drag && (drag.gap < start || drag.gap > end) && (
            <div
              className="absolute inset-x-0 h-0.75 bg-accent"
              style={{ top: Math.max(1, drag.gap * ROW_HEIGHT - 3) }}
            />
          )}
        </div>
      </div>
      <DragOverlay dropAnimation={null}>
        {drag && (
          <div className="ml-auto flex h-full w-fit cursor-grabbing items-center gap-3 rounded-md border bg-surface px-3 shadow-overlay">
            <BlockColour block={blocks[drag.index]} />
            <span className="text-muted">{t('blockCount', { count: end - start })}</span>
          </div>
        )}
      </DragOverlay>
    </DndContext>
  );
}
