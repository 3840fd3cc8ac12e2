import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { KeyHelp } from '../../ui/key-help.tsx';

const KEYS = [
  ['↑ ↓', 'select'],
  ['Shift ↑ ↓', 'extend'],
  ['Alt ↑ ↓', 'move'],
  ['C', 'selectColour'],
  ['M', 'position'],
  ['S', 'split'],
  ['J', 'join'],
  ['P', 'swapFill'],
  ['Ctrl Z', 'undo'],
] as const;

export function EditorKeys({ isPlan }: { isPlan: boolean }): ReactElement {
  const t = useTranslations('adjust.command');
  const offered = KEYS.filter(([, name]) => isPlan || name !== 'swapFill');
  return <KeyHelp keys={offered.map(([keys, name]) => [keys, t(name)])} />;
}
