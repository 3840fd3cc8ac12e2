import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';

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

export function KeyHelp({ isPlan }: { isPlan: boolean }): ReactElement {
  const t = useTranslations('adjust.command');
  return (
    <dl className="flex flex-wrap gap-x-4 gap-y-1.5 border-t bg-page px-4 py-2.5 text-muted text-xs pointer-coarse:hidden">
      {KEYS.filter(([, name]) => isPlan || name !== 'swapFill').map(([keys, name]) => (
        <div key={name} className="flex items-center gap-1.5">
          <dt>
            <kbd className="rounded border border-border-strong bg-surface px-1 font-sans text-ink">
              {keys}
            </kbd>
          </dt>
          <dd>{t(name)}</dd>
        </div>
      ))}
    </dl>
  );
}
