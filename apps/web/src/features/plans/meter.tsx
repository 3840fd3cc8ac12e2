import type { ReactElement } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { cn } from '../../ui/cn.ts';

/** A share from 0 to 1, as a bar and in figures. */
export function Meter({ share, isAlarming }: { share: number; isAlarming: boolean }): ReactElement {
  const format = useFormat();
  // 999 parts of 1,000 must not be rounded up to look complete.
  const shown = Math.floor(share * 100 + 1e-9) / 100;
  return (
    <span className="flex items-center gap-2">
      <span className="h-1.5 min-w-12 flex-1 overflow-clip rounded-full bg-border">
        <span
          className={cn('block h-full', isAlarming ? 'bg-warning' : 'bg-accent')}
          style={{ width: `${100 * share}%` }}
        />
      </span>
      <span className="w-10 text-right tabular-nums">{format.percent(shown)}</span>
    </span>
  );
}
