import {
  ArrowDown,
  ArrowUp,
  Combine,
  Crosshair,
  type LucideIcon,
  PaintBucket,
  Palette,
  Redo2,
  Scissors,
  Undo2,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { IconButton } from '../../ui/button.tsx';
import { applyEdit, colourAround, type Edit, rangeOf } from './arrangement.ts';
import type { EditorState } from './editor-state.ts';
import type { Command } from './keys.ts';

interface EditToolbarProps {
  state: EditorState;
  isPlan: boolean;
  onCommand: (command: Command) => void;
}

/** Everything that the keys do, for a pointer or a finger. */
export function EditToolbar({
  state: { past, present, future },
  isPlan,
  onCommand,
}: EditToolbarProps): ReactElement {
  const t = useTranslations('adjust.command');
  const applies = (edit: Edit): boolean => applyEdit(present, edit) !== present;
  const button = (
    icon: LucideIcon,
    name: Parameters<typeof t>[0],
    command: Command,
    enabled: boolean,
  ): ReactElement => (
    <IconButton icon={icon} label={t(name)} disabled={!enabled} onClick={() => onCommand(command)} />
  );
  const editButton = (icon: LucideIcon, name: Parameters<typeof t>[0], edit: Edit): ReactElement =>
    button(icon, name, edit, applies(edit));
  const isMovable = rangeOf(present.selection).start >= present.fixed;
  return (
    <>
      <div className="-ml-2 flex">
        {button(
          Palette,
          'selectColour',
          { type: 'select', selection: colourAround(present, present.selection.focus) },
          isMovable,
        )}
        {editButton(ArrowUp, 'up', { type: 'moveBy', blocks: -1 })}
        {editButton(ArrowDown, 'down', { type: 'moveBy', blocks: 1 })}
        {button(Crosshair, 'position', { type: 'ask', about: 'position' }, isMovable)}
        {button(Scissors, 'split', { type: 'ask', about: 'split' }, applies({ type: 'split', skids: 1 }))}
        {editButton(Combine, 'join', { type: 'join' })}
        {isPlan && editButton(PaintBucket, 'swapFill', { type: 'swapFill' })}
      </div>
      <div className="-mr-2 ml-auto flex">
        {button(Undo2, 'undo', { type: 'undo' }, past.length > 0)}
        {button(Redo2, 'redo', { type: 'redo' }, future.length > 0)}
      </div>
    </>
  );
}
