import { Redo2, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { KeyboardEvent, ReactElement } from 'react';
import { IconButton } from '../../ui/button.tsx';

export interface Undoing {
  undo?: () => void;
  redo?: () => void;
}

export function UndoButtons({ undo, redo }: Undoing): ReactElement {
  const t = useTranslations();
  return (
    <span className="flex">
      <IconButton icon={Undo2} label={t('common.undo')} disabled={!undo} onClick={undo} />
      <IconButton icon={Redo2} label={t('editing.redo')} disabled={!redo} onClick={redo} />
    </span>
  );
}

/** Undoes or redoes if the key asks for it, and says whether it did. */
export function undoByKey(event: KeyboardEvent, { undo, redo }: Undoing): boolean {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return false;
  event.preventDefault();
  (key === 'y' || event.shiftKey ? redo : undo)?.();
  return true;
}
