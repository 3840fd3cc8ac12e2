import {
  ArrowDown,
  ArrowUp,
  Crosshair,
  type LucideIcon,
  Merge,
  PaintBucket,
  Palette,
  Redo2,
  Scissors,
  Undo2,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { Button } from '../../ui/button.tsx';
import { cn } from '../../ui/cn.ts';
import { applyEdit, colourAround, type Edit, rangeOf } from './arrangement.ts';
import type { EditorState } from './editor-state.ts';
import type { Command } from './keys.ts';

/** Icons that need no word beside them. */
const PLAIN = ['up', 'down', 'undo', 'redo'];

interface EditToolbarProps {
  state: EditorState;
  onCommand: (command: Command) => void;
}

/** Everything that the keys do, for a pointer or a finger. */
export function EditToolbar({ state: { past, present, future }, onCommand }: EditToolbarProps): ReactElement {
  const t = useTranslations('adjust.command');
  const applies = (edit: Edit): boolean => applyEdit(present, edit) !== present;
  const button = (
    icon: LucideIcon,
    name: Parameters<typeof t>[0],
    command: Command,
    enabled: boolean,
  ): ReactElement => (
    <Button
      variant="ghost"
      size="sm"
      icon={icon}
      title={t(name)}
      className="gap-1 px-1.5 pointer-coarse:px-2.5"
      disabled={!enabled}
      onClick={() => onCommand(command)}
    >
      <span className={cn(PLAIN.includes(name) && 'sr-only')}>{t(name)}</span>
    </Button>
  );
  const editButton = (icon: LucideIcon, name: Parameters<typeof t>[0], edit: Edit): ReactElement =>
    button(icon, name, edit, applies(edit));
  const isMovable = rangeOf(present.selection).start >= present.fixed;
  return (
    <div className="-mx-2 flex flex-1 flex-wrap">
      {editButton(ArrowUp, 'up', { type: 'moveBy', blocks: -1 })}
      {editButton(ArrowDown, 'down', { type: 'moveBy', blocks: 1 })}
      {button(Crosshair, 'position', { type: 'ask', about: 'position' }, isMovable)}
      {button(Scissors, 'split', { type: 'ask', about: 'split' }, applies({ type: 'split', skids: 1 }))}
      {editButton(Merge, 'join', { type: 'join' })}
      {applies({ type: 'swapFill' })
        ? editButton(PaintBucket, 'swapFill', { type: 'swapFill' })
        : button(
            Palette,
            'selectColour',
            { type: 'select', selection: colourAround(present, present.selection.focus) },
            isMovable,
          )}
      <span className="ml-auto flex">
        {button(Undo2, 'undo', { type: 'undo' }, past.length > 0)}
        {button(Redo2, 'redo', { type: 'redo' }, future.length > 0)}
      </span>
    </div>
  );
}
