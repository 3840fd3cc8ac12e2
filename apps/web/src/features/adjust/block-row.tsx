import { useDraggable } from '@dnd-kit/core';
import { type Block, isPainted } from '@paintloop/model';
import { CircleX, GripVertical, Lock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { MouseEvent, ReactElement } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { cn } from '../../ui/cn.ts';
import { BlockColour, skidRange } from '../results/block-label.tsx';
import { useSkidsBefore } from '../results/skid-numbers.ts';

export const ROW_HEIGHT = 36;

interface BlockRowProps {
  id: string;
  index: number;
  count: number;
  block: Block;
  reference: string | undefined;
  start: number;
  /** When its first skid is loaded, on a line with a clock. */
  loadedAt: number | undefined;
  isFrozen: boolean;
  isSelected: boolean;
  isFocused: boolean;
  isColourChange: boolean;
  isAtFault: boolean;
  onClick: (event: MouseEvent) => void;
}

export function BlockRow(props: BlockRowProps): ReactElement {
  const {
    id,
    index,
    count,
    block,
    reference,
    start,
    loadedAt,
    isFrozen,
    isSelected,
    isFocused,
    isColourChange,
    isAtFault,
    onClick,
  } = props;
  const t = useTranslations('adjust');
  const format = useFormat();
  const before = useSkidsBefore();
  const { setNodeRef, listeners } = useDraggable({ id: index, disabled: isFrozen });
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the list takes the keys.
    // biome-ignore lint/a11y/useFocusableInteractive: the list keeps the focus, and names this row as its active one.
    <div
      ref={setNodeRef}
      id={id}
      role="option"
      aria-selected={isSelected}
      aria-posinset={index + 1}
      aria-setsize={count}
      onClick={onClick}
      {...listeners}
      className={cn(
        'absolute inset-x-0 grid select-none grid-cols-[2rem_4.5rem_1fr_1fr_2.75rem_1.5rem] items-center gap-x-1.5 border-t',
        isColourChange && 'border-muted',
        isFrozen ? 'bg-page text-muted' : 'cursor-grab hover:bg-page',
        isSelected && 'bg-accent-soft hover:bg-accent-soft',
        isFocused && '-outline-offset-2 outline-accent group-focus-visible/list:outline-2',
      )}
      style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT }}
    >
      {/* A finger drags by the grip alone, so that the rest of the row still scrolls the list. */}
      <span
        className={cn(
          'grid h-full place-items-center text-muted',
          !isFrozen && 'touch-none',
          isSelected && 'shadow-[inset_3px_0_var(--color-accent)]',
        )}
      >
        {isFrozen ? (
          <Lock role="img" aria-label={t('frozen')} className="size-3.5" />
        ) : (
          <GripVertical className="size-4" />
        )}
      </span>
      <span className="truncate text-muted text-xs tabular-nums">
        {skidRange(before + start, block.skids)}
        {loadedAt !== undefined && <span className="block">{format.weekdayTime(loadedAt)}</span>}
      </span>
      <span className="min-w-0">
        <BlockColour block={block} />
      </span>
      <span className="truncate">
        {isPainted(block) && block.category}
        {reference && <span className="text-muted"> {reference}</span>}
      </span>
      <span className="text-right tabular-nums">
        {block.skids}
        {isPainted(block) && block.load && <span className="text-muted text-xs"> ×{block.load}</span>}
      </span>
      {isAtFault && <CircleX role="img" aria-label={t('atFault')} className="size-4 text-danger" />}
    </div>
  );
}
