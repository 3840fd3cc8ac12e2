import type { ReactElement } from 'react';

/** The keys of an editor, along the foot of its card. */
export function KeyHelp({
  keys,
}: {
  keys: readonly (readonly [keys: string, meaning: string])[];
}): ReactElement {
  return (
    <dl className="flex flex-wrap gap-x-4 gap-y-1.5 border-t bg-page px-4 py-2.5 text-muted text-xs pointer-coarse:hidden">
      {keys.map(([key, meaning]) => (
        <div key={key} className="flex items-center gap-1.5">
          <dt>
            <kbd className="rounded border border-border-strong bg-surface px-1 font-sans text-ink">
              {key}
            </kbd>
          </dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}
